// Adds pairs and sections outside all brackets.

import type { Gap } from "../../syntax/gap.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { commentWriter } from "../habits/alignment.js";
import { LocalStyle } from "../habits/local-style.js";
import { isSpacedOut } from "../habits/rows.js";
import { blanksBetweenFamilies, blanksWithinFamilies, headersOfDepth } from "../habits/sections.js";
import { type Block, type EntryText, type NewText, pairLines } from "../pieces.js";
import { blanksBefore, blockEnd, blockStart, leadingSpaces, sectionEnd } from "../survey/lines.js";
import { nextHeader, outwardFrom, previousHeader } from "../survey/neighbours.js";
import { pairOrNone } from "../survey/pairs.js";
import { SectionLayout } from "../text/section-text.js";
import { startOfBlockAbove } from "./marked-blocks.js";
import type { EntrySpot, SectionSpot } from "./spots.js";
import type { Writer } from "./writer.js";

const leadOf = (source: Source, entry: Entry | undefined): string | undefined => entry && source.gapBefore(entry).lead;

/** For the first pair under a header: a comment's indentation, else that of pairs under a header like this one. */
function firstIndent(source: Source, gap: Gap, header: Entry): string {
  const line = gap.lines[1];
  if (line?.comment) return leadingSpaces(gap.slice(line.from, line.to));
  const own = leadOf(source, header) ?? "";
  const filled = outwardFrom(header, previousHeader, nextHeader).filter((other) => pairOrNone(other.next));
  const like = filled.find((other) => leadOf(source, other) === own) ?? (own ? filled[0] : undefined);
  return own + (leadOf(source, like?.next) ?? "").slice(leadOf(source, like)?.length);
}

/** The blank lines between a section and the next. A comment that touched the next header would become that header's. */
function spacingAfter(text: NewText | undefined, blanks: number): string {
  const last = text?.map((part) => (typeof part === "string" ? part : part.exact)).findLast(Boolean) ?? "";
  return "\n".repeat(blanks || +/(^|\n)[ \t]*#.*\r?\n$/.test(last));
}

/** Places statements. It is asked in the order in which text for one offset should stand. */
export class StatementWriter {
  /** The offsets that have new text already. */
  private readonly filled = new Set<number>();
  /** Where the new pairs of the document itself are, if it had none. No section may go above them. */
  private firstPairsAt = 0;

  constructor(private readonly writer: Writer) {}

  pairs({ gap, isBefore, under }: EntrySpot, pairs: readonly EntryText[]): void {
    const { editor } = this.writer;
    const { source } = editor;
    const { before, after } = gap;
    const startsGroup = isBefore && gap.lines.some((line) => line.isBlank);
    const model = (startsGroup ? undefined : pairOrNone(before)) ?? pairOrNone(after);
    const style = new LocalStyle(source, model ?? before ?? after);
    if (under) {
      const indent = leadingSpaces(source.text.slice(under.from, under.to));
      this.insert(under.end, pairLines(pairs, indent, style.entryWriter(undefined, false, indent)));
      return;
    }
    const indent = leadOf(source, model) ?? (before ? firstIndent(source, gap, before) : "");
    const write = model ? style.entryWriter(model, false, indent) : style.firstPairWriter(indent);
    const comment = commentWriter(source, gap);
    const isSpaced = !!model && isSpacedOut(editor, model, pairs[0]);
    const text = pairs.flatMap((pair, i) => [
      pair.isApart || (isSpaced && (i || !isBefore)) ? "\n" : "",
      ...pairLines([pair], indent, write, comment),
    ]);
    if (before && !isBefore) this.insert(blockEnd(editor, before), text);
    else if (pairOrNone(after)) this.insert(blockStart(editor, after as Entry), [...text, isSpaced ? "\n" : ""]);
    else {
      this.firstPairsAt = after ? (startOfBlockAbove(editor, after) ?? blockStart(editor, after)) : gap.to;
      this.insert(this.firstPairsAt, after ? [...text, "\n"] : [this.setOff(gap, gap.to, 1), ...text]);
    }
  }

  sections(spot: SectionSpot, blocks: readonly Block[]): void {
    const { editor } = this.writer;
    const { source } = editor;
    const { before, after } = spot;
    const layout = new SectionLayout(editor, blocks, spot.sibling ?? after ?? before);
    const laidOut = blocks.map((block) => layout.layOut(block, spot.sibling));
    const joined = laidOut.flatMap(({ text, blanks }, i) => [
      i ? spacingAfter(laidOut[i - 1]?.text, blanks) : "",
      ...text,
    ]);
    const opening = spot.isTopLevel
      ? blanksBetweenFamilies(editor, after ?? before ?? source.statements.last?.section?.header)
      : undefined;
    const blanks = opening ?? laidOut[0]?.blanks ?? 1;
    if (before) {
      const models = spot.sibling ? headersOfDepth(before, before.keys.length) : [before];
      const below = opening ?? blanksWithinFamilies(editor, models) ?? blanks;
      this.insert(Math.max(spot.at ?? blockStart(editor, before), this.firstPairsAt), [
        ...joined,
        spacingAfter(joined, below),
      ]);
      return;
    }
    if (spot.at !== undefined) {
      const at = Math.max(spot.at, this.firstPairsAt);
      const touchesMore = source.text.slice(at, source.text.lineEnd(at)).trim();
      const followsBlank = at === this.firstPairsAt && !!source.statements.first;
      this.insert(at, [followsBlank ? "" : "\n".repeat(blanks || 1), ...joined, touchesMore ? "\n" : ""]);
      return;
    }
    const last = after ? after.section?.last : source.statements.last;
    const gap = source.gap(last, last?.next);
    let at = after ? sectionEnd(editor, after.section as Section) : gap.to;
    if (!gap.after && !gap.slice(at, gap.to).trim()) at = gap.to;
    this.insert(at, [this.setOff(gap, at, blanks), ...joined]);
  }

  /** The blank lines to add at an offset of a gap, so that there are enough before new text. */
  private setOff(gap: Gap, at: number, blanks: number): string {
    if (this.filled.has(at)) return "\n".repeat(blanks);
    const earlier = gap.slice(gap.from, at);
    if (gap.isFileStart && !earlier.trim()) return "";
    const followsComment = gap.lines.some((line) => line.isOwn && line.comment && line.from < at);
    return "\n".repeat(Math.max(0, (blanks || +followsComment) - blanksBefore(gap, at)));
  }

  private insert(at: number, text: NewText): void {
    this.filled.add(at);
    this.writer.insert(at, text);
  }
}
