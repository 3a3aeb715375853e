// Adds entries between brackets on lines of their own. In the examples `x` is new, and `/` ends a line.
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { commentWriter, widthOf } from "../habits/alignment.js";
import type { LocalStyle } from "../habits/local-style.js";
import { isSpacedOut, rowUpTo } from "../habits/rows.js";
import { commentLines, commentsOf, type EntryText } from "../pieces.js";
import { blockEnd, blockStart, indentAfter, indentAt, leadingSpaces } from "../survey/lines.js";
import type { EntrySpot } from "./spots.js";
import type { Writer } from "./writer.js";

/** What stands before an entry on its own line near a gap: its indentation, with a comma if commas come first. */
function leadNear(source: Source, gap: Gap, model: Entry): string {
  const { start } = rowUpTo(source, model);
  const between = gap.before ? (gap.after ? gap : start) : model.next && source.gapAfter(model);
  if (between?.hasBreak && (between.lead.includes(",") || !start.hasBreak)) return between.lead;
  if (start.hasBreak) return start.lead;
  const line = source.text.slice(source.text.lineStart(start.to), start.to);
  return leadingSpaces(line).padEnd(widthOf(line));
}

/** What stands before a new entry on its line. With no entry to copy, a comment line gives the indentation. */
function leadIn(source: Source, gap: Gap, model: Entry | undefined, style: LocalStyle): string {
  if (!model) {
    const line = gap.lines.find(({ isOwn, comment }) => isOwn && comment);
    return line
      ? leadingSpaces(gap.slice(line.from, line.to))
      : indentAt(source, (gap.list as Value).from) + style.indentStep;
  }
  const lead = leadNear(source, gap, model);
  if (!gap.hasBreak || gap.comma === undefined) return lead;
  // Where the gap has its comma already, that decides on which side of an entry the new ones go.
  return gap.comma < gap.lastLine.from ? lead.replace(",", " ") : gap.lead;
}

export class OwnLines {
  private readonly model: Entry | undefined;
  private readonly lead: string;
  private readonly isCommaFirst: boolean;
  private readonly indent: string;
  /** What ends an entry that another follows: its comma, unless commas come first. */
  private readonly comma: string;
  private readonly write: (entry: EntryText) => string;

  constructor(
    private readonly writer: Writer,
    private readonly spot: EntrySpot,
    private readonly style: LocalStyle,
  ) {
    const { gap, isBefore } = spot;
    const { before, after, firstLine } = gap;
    this.model = (isBefore && gap.hasBreak && after) || (before ?? after);
    this.lead = leadIn(writer.editor.source, gap, this.model, style);
    this.isCommaFirst = this.lead.includes(",");
    this.indent = this.isCommaFirst ? leadingSpaces(this.lead) : this.lead;
    const spaced = before && firstLine.comma !== undefined ? gap.slice(gap.from, firstLine.comma + 1) : ",";
    this.comma = this.isCommaFirst ? "" : spaced;
    this.write = style.entryWriter(this.model, true, this.lead);
  }

  add(entries: readonly EntryText[]): void {
    const { before, after, hasBreak, comma } = this.spot.gap;
    if (!hasBreak) this.addAtBracket(entries);
    else if (!before && after) this.addFirst(entries, after);
    else if (before && comma === undefined) this.addAfterBareLast(entries, before);
    else this.addAfterComma(entries);
  }

  /**
   * A bracket shares the line, and stays with the first or the last entry.
   *
   *     before: [1, / 2]
   *     after:  [1, / 2, / x]
   */
  private addAtBracket(entries: readonly EntryText[]): void {
    const { writer, comma, lead } = this;
    const { before, list, to } = this.spot.gap;
    const comments = entries.map(commentsOf);
    if (!before) writer.hoist((list as Value).entry, comments.splice(0, 1, [])[0] ?? []);
    const breaks = comments.map((above) => `${comma}\n${commentLines(above, this.indent)}${lead}`);
    const text = entries.map((entry, i) => (before || i ? breaks[i] : "") + this.write(entry)).join("");
    writer.insert(before ? before.to : to, before ? text : `${text}${comma}\n${lead}`);
  }

  /**
   * Where commas come first, the old first entry gets one.
   *
   *     before: [ /   1 / ]
   *     after:  [ /   x / , 1 / ]
   */
  private addFirst(entries: readonly EntryText[], next: Entry): void {
    const { writer, isCommaFirst, lead } = this;
    const { gap, under } = this.spot;
    writer.insert(
      under?.end ?? blockStart(writer.editor, next),
      this.lines(entries, this.comma, isCommaFirst ? indentAfter(gap) : lead),
    );
    if (isCommaFirst) writer.replace(gap.lastLine, lead);
  }

  /**
   * The old last entry gets a comma before its comment, and the new last goes without.
   *
   *     before: [ / 1 # one / ]
   *     after:  [ / 1, # one / x / ]
   */
  private addAfterBareLast(entries: readonly EntryText[], last: Entry): void {
    const { under } = this.spot;
    if (this.comma) this.writer.insert(last.to, this.comma);
    this.writer.insert(under?.end ?? blockEnd(this.writer.editor, last), this.lines(entries, ""));
  }

  /**
   * No other line changes. An empty list is the same.
   *
   *     before: [ / 1, / 2, / ]
   *     after:  [ / 1, / x, / 2, / ]
   */
  private addAfterComma(entries: readonly EntryText[]): void {
    const { gap, isBefore, under } = this.spot;
    const commaLine = (!this.isCommaFirst && gap.lines.find((line) => line.comma !== undefined)) || gap.firstLine;
    const { editor } = this.writer;
    const afterPrevious = under?.end ?? (gap.before ? blockEnd(editor, gap.before) : 0);
    const wanted = isBefore && gap.after ? blockStart(editor, gap.after) : afterPrevious;
    this.writer.insert(
      Math.max(commaLine.end, wanted),
      this.lines(entries, gap.before ? this.comma : this.style.trailingComma),
    );
  }

  private lines(entries: readonly EntryText[], lastComma: string, firstLead = this.lead): string {
    const { gap, isBefore, under } = this.spot;
    const isSpaced = this.model && !under && isSpacedOut(this.writer.editor, this.model, entries[0]);
    const comment = commentWriter(this.writer.editor.source, gap);
    const lines = entries.map((entry, i) => {
      const code = (i ? this.lead : firstLead) + this.write(entry) + (i < entries.length - 1 ? this.comma : lastComma);
      const line = `${commentLines(entry.above, this.indent)}${code}${comment(code, entry)}\n${commentLines(entry.under, this.indent)}`;
      const blank = isSpaced || entry.isApart ? "\n" : "";
      return isBefore || !gap.before ? line + blank : blank + line;
    });
    return lines.join("");
  }
}
