// The lines of entries and sections: where they begin and end, their indentation, and their comments.

import { applyChanges, type Change, type Range } from "../../base/changes.js";
import { isBeside, type OwnedComment } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import { findMark } from "../../syntax/marks.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import type { EntryText } from "../pieces.js";

export const leadingSpaces = (text: string): string => /^[ \t]*/.exec(text)?.[0] ?? "";

/** The indentation of the line that `offset` is in. */
export const indentAt = ({ text }: Source, offset: number): string =>
  leadingSpaces(text.slice(text.lineStart(offset), offset));

/** The indentation of what follows a gap, counting a leading comma as a space. */
export const indentAfter = (gap: Gap): string => gap.lead.replace(",", " ");

export const hasBlankLine = (gap: Gap): boolean => /\n[ \t]*\r?\n/.test(gap.text);

/** The start of the first comment line that an entry owns, else of its own line. */
export function blockStart({ source, ownership }: Structure, entry: Entry): number {
  return (ownership.above(entry)[0]?.line ?? source.gapBefore(entry).lastLine).from;
}

/** The start of the line after an entry and the comments that it owns under it. */
export function blockEnd({ source, ownership }: Structure, entry: Entry): number {
  return (ownership.under(entry).at(-1)?.line ?? source.gapAfter(entry).firstLine).end;
}

/** The start of the line after a section and the comments that it owns. */
export function sectionEnd({ source, ownership }: Structure, section: Section): number {
  return (ownership.below(section).at(-1)?.line ?? source.gapAfter(section.last as Entry).firstLine).end;
}

/** The number of blank lines in a gap that directly precede the line at `offset`. */
export function blanksBefore(gap: Gap, offset: number): number {
  const lines = gap.lines.filter((line) => line.from < offset);
  return lines.length - 1 - lines.findLastIndex((line) => !line.isBlank);
}

/** The gap before the first entry on an entry's line: itself, an earlier neighbour, or one that holds it. */
export function gapAtLineStart(source: Source, entry: Entry): Gap {
  let gap = source.gapBefore(entry);
  while (!gap.opensLine) gap = source.gapBefore(gap.before ?? (gap.list?.entry as Entry));
  return gap;
}

/** Whether nothing but commas shares the line on which an entry ends, so that it would own a comment there. */
export function endsLineAlone(source: Source, entry: Entry): boolean {
  const startsLine = !entry.previous || source.gapBefore(entry).hasBreak || entry.text.includes("\n");
  return startsLine && source.gapAfter(entry).hasBreak;
}

/** The start of the spaces before a comment. */
export const paddingStart = ({ text }: Source, { from, line }: OwnedComment): number =>
  line.from + text.slice(line.from, from).trimEnd().length;

/** The lines of some sections, given by their headers in order, joined where one directly follows another. */
export function blocksOf(structure: Structure, headers: readonly Entry[]): (Range & { headers: Entry[] })[] {
  const blocks: { from: number; to: number; headers: Entry[] }[] = [];
  for (const header of headers) {
    const block = blocks.at(-1);
    const to = sectionEnd(structure, header.section as Section);
    if (block && header.previous?.section?.header === block.headers.at(-1)) {
      block.to = to;
      block.headers.push(header);
    } else blocks.push({ from: blockStart(structure, header), to, headers: [header] });
  }
  return blocks;
}

/** The comments of a gap that some entries own, but for those beside the entry before it. A blank line is "". */
export function ownedLines({ ownership }: Structure, gap: Gap, owners: readonly (Entry | undefined)[]): string[] {
  const texts = new Map<GapLine, string>();
  for (const { owner, line, rule, text } of ownership.in(gap)) {
    if (owners.includes(owner) && rule !== "directive" && !(owner === gap.before && isBeside(line)))
      texts.set(line, text);
  }
  return gap.lines.flatMap((line) => texts.get(line) ?? (line.isBlank ? "" : []));
}

export const trimBlanks = (lines: readonly string[]): string[] => lines.slice(0, lines.findLastIndex(Boolean) + 1);

/** The changes that move each line of a text but the first from one indentation to another. Strings keep theirs. */
function indentChanges(text: string, from: string, to: string, offset = 0): Change[] {
  const changes: Change[] = [];
  for (let at = from === to ? -1 : findMark(text, "\n"); at >= 0; at = findMark(text, "\n", at + 1)) {
    if (!text.startsWith(from, at + 1) || /^[\r\n]?$/.test(text.charAt(at + 1))) continue;
    changes.push({ from: offset + at + 1, to: offset + at + 1 + from.length, insert: to });
  }
  return changes;
}

/** A multi-line value with its later lines moved from one indentation to another. */
const reindent = (value: string, from: string, to: string): string =>
  applyChanges(value, indentChanges(value, from, to));

/** The changes that do the same to the later lines of an entry, where it stands. */
export const reindentEntry = (entry: Entry, from: string, to: string): Change[] =>
  indentChanges(entry.text, from, to, entry.from);

/** The changes that do the same to all of some whole lines. */
export const reindentLines = ({ text }: Source, lines: Range, from: string, to: string): Change[] =>
  indentChanges(`\n${text.slice(lines.from, lines.to)}`, from, to, lines.from - 1);

/** A piece of text with its later lines moved to where a line with this indentation needs them. */
export const indentedTo = (piece: EntryText, indent: string): EntryText =>
  piece.indent === undefined ? piece : { ...piece, value: reindent(piece.value, piece.indent, indent), indent };
