// Adds pairs and sections outside all brackets.
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { LocalStyle } from "../habits/local-style.js";
import { type Block, commentLines, type EntryText } from "../text/pieces.js";
import { blanksBefore, blockStart, leadingSpaces, sectionEnd } from "./lines.js";
import type { Writer } from "./writer.js";

/** Where new sections go: before a header, after a header's section, or else at the end of the file. */
export interface SectionSpot {
  before?: Entry | undefined;
  after?: Entry | undefined;
  /** The header of a sibling, whose indentation and blank lines they copy. */
  sibling?: Entry | undefined;
}

const pairOrNone = (entry: Entry | undefined): Entry | undefined => (entry?.isHeader ? undefined : entry);

const leadOf = (source: Source, entry: Entry | undefined): string | undefined => entry && source.gapBefore(entry).lead;

function pairLines(source: Source, model: Entry | undefined, near: Entry | undefined, indent: string) {
  const write = new LocalStyle(source, near).entryWriter(model, false, indent);
  return (pair: EntryText): string =>
    `${commentLines(pair.above, indent)}${indent}${write(pair)}${pair.beside ?? ""}\n`;
}

/** For the first pair under a header: a comment's indentation, else that of pairs under a header like this one. */
function firstIndent(source: Source, gap: Gap, header: Entry): string {
  const line = gap.lines[1];
  if (line?.comment) return leadingSpaces(gap.slice(line.from, line.to));
  const own = leadOf(source, header) ?? "";
  const like = [header.previous?.section?.header, header.next].find(
    (other) => pairOrNone(other?.next) && leadOf(source, other) === own,
  );
  return leadOf(source, like?.next) ?? own;
}

/** Places statements. It is asked in the order in which text for one offset should stand. */
export class StatementWriter {
  /** The offsets that have new text already. */
  private readonly filled = new Set<number>();

  constructor(private readonly writer: Writer) {}

  pairs(gap: Gap, isBefore: boolean, pairs: readonly EntryText[]): void {
    const { editor } = this.writer;
    const { source } = editor;
    const { before, after } = gap;
    const startsGroup = isBefore && gap.lines.some((line) => line.isBlank);
    const model = (startsGroup ? undefined : pairOrNone(before)) ?? pairOrNone(after);
    const indent = leadOf(source, model) ?? (before ? firstIndent(source, gap, before) : "");
    const text = pairs.map(pairLines(source, model, model ?? before ?? after, indent)).join("");
    if (before && !isBefore) this.insert(gap.firstLine.end, text);
    else if (after) this.insert(blockStart(editor, after), after.isHeader ? `${text}\n` : text);
    else this.insert(gap.to, this.setOff(gap, gap.to, 1) + text);
  }

  sections({ before, after, sibling }: SectionSpot, blocks: readonly Block[]): void {
    const { editor } = this.writer;
    const { source } = editor;
    const like = sibling ?? after ?? before;
    const model = sibling ?? before;
    const blanks = model?.previous ? blanksBefore(source.gapBefore(model), blockStart(editor, model)) : 1;
    const indent = leadOf(source, like) ?? "";
    const pairIndent = leadOf(source, pairOrNone(like?.next)) ?? indent;
    const write = pairLines(source, undefined, like?.section?.last ?? source.statements.last, pairIndent);
    const texts = blocks.map((block) => {
      if (typeof block === "string") return block;
      const header = `${commentLines(block.above, indent)}${indent}${block.header}${block.beside ?? ""}\n`;
      return header + block.pairs.map(write).join("") + commentLines(block.below, pairIndent);
    });
    // A comment that touched the next header would become that header's.
    const spacing = (text: string): string => "\n".repeat(blanks || +/(^|\n)[ \t]*#.*\r?\n$/.test(text));
    if (before) {
      this.insert(blockStart(editor, before), texts.map((text) => text + spacing(text)).join(""));
      return;
    }
    const last = after ? after.section?.last : source.statements.last;
    const gap = source.gap(last, last?.next);
    let at = after ? sectionEnd(editor, after.section as Section) : gap.to;
    if (!gap.after && !gap.slice(at, gap.to).trim()) at = gap.to;
    const joined = texts.map((text, i) => (i ? spacing(texts[i - 1] ?? "") : "") + text).join("");
    this.insert(at, this.setOff(gap, at, blanks) + joined);
  }

  /** The blank lines to add at an offset of a gap, so that there are enough before new text. */
  private setOff(gap: Gap, at: number, blanks: number): string {
    if (this.filled.has(at)) return "\n".repeat(blanks);
    const earlier = gap.slice(gap.from, at);
    if (gap.isFileStart && !earlier.trim()) return "";
    const followsComment = gap.lines.some((line) => line.isOwn && line.comment && line.from < at);
    return "\n".repeat(Math.max(0, (blanks || +followsComment) - blanksBefore(gap, at)));
  }

  private insert(at: number, text: string): void {
    this.filled.add(at);
    this.writer.insert(at, text);
  }
}
