// Adds entries between brackets. Arrays and inline tables are alike here, and keep their shape.
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { widthOf } from "../habits/alignment.js";
import { LocalStyle } from "../habits/local-style.js";
import { commentLines, commentsOf, type EntryText } from "../text/pieces.js";
import { blockStart, indentAfter, indentAt, leadingSpaces } from "./lines.js";
import type { Writer } from "./writer.js";

/** The gap before the first entry of an entry's row, and how many entries the row has up to that one. */
function rowUpTo(source: Source, entry: Entry): { start: Gap; count: number } {
  let start = source.gapBefore(entry);
  let count = 1;
  for (; !start.hasBreak && start.before; count++) start = source.gapBefore(start.before);
  return { start, count };
}

/** Whether entries added in a gap get lines of their own. */
function wantsOwnLines(source: Source, { before, after, hasBreak }: Gap): boolean {
  if (!hasBreak) {
    return before ? !after && source.gapBefore(before).hasBreak : !!after && source.gapAfter(after).hasBreak;
  }
  if (after || !before) return true;
  // Several to a line: a new row starts once the last is as long as the one before it.
  const { start, count } = rowUpTo(source, before);
  return count === 1 || (!!start.before && rowUpTo(source, start.before).count <= count);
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

function addOnSameLine(writer: Writer, gap: Gap, style: LocalStyle, entries: readonly EntryText[]): void {
  const { source } = writer.editor;
  const { before, after } = gap;
  const list = gap.list as Value;
  const model = before ?? after;
  const neighbours = [before?.previous && source.gapBefore(before), after?.next && source.gapAfter(after)];
  const like = before && after ? gap : neighbours.find((each) => each && !each.hasBreak);
  const separator = like?.text ?? (model || entries[1] ? style.separator(list.kind) : "");
  const text = entries.map(style.entryWriter(model, true)).join(separator);
  if (after) writer.insert(after.from, text + separator);
  else if (before) writer.insert(before.to, separator + text);
  else {
    const padding = gap.text || style.padding(list.kind);
    writer.replace(gap, padding + text + padding);
  }
  writer.hoist(list.entry, entries.flatMap(commentsOf));
}

/** `isBefore` puts them next to the entry after the gap, and not next to the one before it. */
export function addToList(writer: Writer, gap: Gap, isBefore: boolean, entries: readonly EntryText[]): void {
  const { editor } = writer;
  const { source } = editor;
  const { before, after, comma, firstLine, lastLine } = gap;
  const list = gap.list as Value;
  const model = before ?? after;
  const style = new LocalStyle(source, model ?? list.entry);
  if (!wantsOwnLines(source, gap)) {
    addOnSameLine(writer, gap, style, entries);
    return;
  }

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
  const lines = (lastMark: string, firstLead = lead): string =>
    entries
      .map((entry, i) => {
        const text = write(entry) + (i < entries.length - 1 ? mark : lastMark) + (entry.beside ?? "");
        return `${commentLines(entry.above, indent)}${i ? lead : firstLead}${text}\n`;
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
    writer.insert(blockStart(editor, after), lines(mark, isCommaFirst ? indentAfter(gap) : lead));
    if (isCommaFirst) writer.replace(lastLine, lead);
  } else if (before && comma === undefined) {
    if (mark) writer.insert(before.to, mark);
    writer.insert(firstLine.end, lines(""));
  } else {
    const commaLine = (!isCommaFirst && gap.lines.find((line) => line.comma !== undefined)) || firstLine;
    const at = isBefore && after ? Math.max(commaLine.end, blockStart(editor, after)) : commaLine.end;
    writer.insert(at, lines(before ? mark : style.trailingComma));
  }
}
