// Adds entries between brackets. Arrays and inline tables are alike here, and keep their shape.

import type { Gap } from "../../syntax/gap.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { widthOf } from "../habits/alignment.js";
import { LocalStyle } from "../habits/local-style.js";
import { fillRows, isSpacedOut, rowUpTo } from "../habits/rows.js";
import { commentLines, commentsOf, type EntryText } from "../pieces.js";
import { blockStart, indentAfter, indentAt, indentedTo, leadingSpaces } from "../survey/lines.js";
import type { EntrySpot } from "./spots.js";
import type { Writer } from "./writer.js";

/** Whether entries added in a gap go on the line of a neighbour, as all of the list's do there. */
function staysOnLine(source: Source, { before, after, hasBreak }: Gap): boolean {
  if (hasBreak) return !before && !!after?.next && !source.gapAfter(after).hasBreak;
  return before ? !!after || !source.gapBefore(before).hasBreak : !after || !source.gapAfter(after).hasBreak;
}

/** What stands before an entry on its own line near a gap: its indentation, with a comma if commas come first. */
function leadNear(source: Source, gap: Gap, model: Entry): string {
  const { start } = rowUpTo(source, model);
  const between = gap.before ? (gap.after ? gap : start) : model.next && source.gapAfter(model);
  if (between?.hasBreak && (between.lead.includes(",") || !start.hasBreak)) return between.lead;
  if (start.hasBreak) return start.lead;
  const line = source.text.slice(source.text.lineStart(start.to), start.to);
  return leadingSpaces(line).padEnd(widthOf(line));
}

/** The comma and spaces that part entries on one line near a gap. */
function separatorNear(source: Source, gap: Gap, style: LocalStyle): string {
  const { before, after } = gap;
  const neighbours = [
    before && after && gap,
    before?.previous && source.gapBefore(before),
    after?.next && source.gapAfter(after),
  ];
  const like = neighbours.find((each) => each && !each.hasBreak);
  // Spaces that pad another entry to a column are that entry's own.
  return like?.text.replace(/[ \t]{2,}/g, " ") ?? style.separator((gap.list as Value).kind);
}

function addOnSameLine(writer: Writer, gap: Gap, style: LocalStyle, entries: readonly EntryText[]): void {
  const { source } = writer.editor;
  const { before, after } = gap;
  const list = gap.list as Value;
  const model = before ?? after;
  const separator = model || entries[1] ? separatorNear(source, gap, style) : "";
  const write = style.entryWriter(model, true);
  const text = entries.map((entry) => write(indentedTo(entry, indentAt(source, gap.from)))).join(separator);
  if (before) writer.insert(before.to, separator + text);
  else if (after) writer.insert(after.from, text + separator);
  else {
    const padding = gap.text || style.padding(list.kind);
    writer.replace(gap, padding + text + padding);
  }
  writer.hoist(list.entry, entries.flatMap(commentsOf));
}

export function addToList(writer: Writer, spot: EntrySpot, entries: readonly EntryText[]): void {
  const { source } = writer.editor;
  const { gap, isBefore, under } = spot;
  const { before, after } = gap;
  const style = new LocalStyle(source, before ?? after ?? gap.list?.entry);
  if (staysOnLine(source, gap)) {
    addOnSameLine(writer, gap, style, entries);
    return;
  }
  if (!before || isBefore || under || entries.some(({ isApart }) => isApart)) {
    addLines(writer, spot, style, entries);
    return;
  }
  const [sameLine = [], ...rows] = fillRows(source, before, entries);
  if (sameLine.length) addOnSameLine(writer, gap, style, sameLine);
  const asOne = (row: EntryText[]): EntryText =>
    row[1]
      ? { key: "", value: row.map(style.entryWriter(before, true)).join(separatorNear(source, gap, style)) }
      : (row[0] as EntryText);
  if (rows.length) addLines(writer, spot, style, rows.map(asOne));
}

function addLines(
  writer: Writer,
  { gap, isBefore, under }: EntrySpot,
  style: LocalStyle,
  entries: readonly EntryText[],
): void {
  const { editor } = writer;
  const { source } = editor;
  const { before, after, comma, firstLine, lastLine } = gap;
  const list = gap.list as Value;
  const model = (isBefore && gap.hasBreak && after) || (before ?? after);
  const commentLine = gap.lines.find((line) => line.isOwn && line.comment);
  let lead = model
    ? leadNear(source, gap, model)
    : commentLine
      ? leadingSpaces(gap.slice(commentLine.from, commentLine.to))
      : indentAt(source, list.from) + style.indentStep;
  // Where the gap has its comma already, that decides on which side of an entry the new ones go.
  if (gap.hasBreak && comma !== undefined) lead = comma < lastLine.from ? lead.replace(",", " ") : gap.lead;
  const isCommaFirst = lead.includes(",");
  const indent = isCommaFirst ? leadingSpaces(lead) : lead;
  const write = style.entryWriter(model, true, lead);
  const spaced = before && firstLine.comma !== undefined ? gap.slice(gap.from, firstLine.comma + 1) : ",";
  const mark = isCommaFirst ? "" : spaced;
  const isSpaced = model && !under && isSpacedOut(editor, model, entries[0]);
  const lines = (lastMark: string, firstLead = lead): string =>
    entries
      .map((entry, i) => {
        const text = write(entry) + (i < entries.length - 1 ? mark : lastMark) + (entry.beside ?? "");
        const line = `${commentLines(entry.above, indent)}${i ? lead : firstLead}${text}\n`;
        const blank = isSpaced || entry.isApart ? "\n" : "";
        return isBefore || !before ? line + blank : blank + line;
      })
      .join("");

  if (!gap.hasBreak) {
    // A bracket shares the line, and stays with the first or the last entry.
    const comments = entries.map(commentsOf);
    if (!before) writer.hoist(list.entry, comments.splice(0, 1, [])[0] ?? []);
    const breaks = comments.map((above) => `${mark}\n${commentLines(above, indent)}${lead}`);
    const text = entries.map((entry, i) => (before || i ? breaks[i] : "") + write(entry)).join("");
    writer.insert(before ? before.to : gap.to, before ? text : `${text}${mark}\n${lead}`);
  } else if (!before && after) {
    writer.insert(under?.end ?? blockStart(editor, after), lines(mark, isCommaFirst ? indentAfter(gap) : lead));
    if (isCommaFirst) writer.replace(lastLine, lead);
  } else if (before && comma === undefined) {
    if (mark) writer.insert(before.to, mark);
    writer.insert((under ?? firstLine).end, lines(""));
  } else {
    const commaLine = (!isCommaFirst && gap.lines.find((line) => line.comma !== undefined)) || firstLine;
    const wanted = isBefore && after ? blockStart(editor, after) : (under?.end ?? 0);
    writer.insert(Math.max(commaLine.end, wanted), lines(before ? mark : style.trailingComma));
  }
}
