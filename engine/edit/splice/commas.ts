// Adds entries between brackets. Arrays and inline tables are alike here, and keep their shape.

import type { Structure } from "../../decor/structure.js";
import type { Gap } from "../../syntax/gap.js";
import type { Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { LocalStyle } from "../habits/local-style.js";
import { fillRows } from "../habits/rows.js";
import { commentsOf, type EntryText } from "../pieces.js";
import { indentAt, indentedTo } from "../survey/lines.js";
import { OwnLines } from "./own-lines.js";
import type { EntrySpot } from "./spots.js";
import type { Writer } from "./writer.js";

/** Whether entries added in a gap go on the line of a neighbour, as all of the list's do there. */
function staysOnLine({ source, ownership }: Structure, { gap, under }: EntrySpot): boolean {
  const { before, after, hasBreak } = gap;
  // At the start of a row, a new entry would come between the first one and its comments.
  if (hasBreak)
    return !before && !under && !!after?.next && !source.gapAfter(after).hasBreak && !ownership.above(after).length;
  return before ? !!after || !source.gapBefore(before).hasBreak : !after || !source.gapAfter(after).hasBreak;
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
  if (staysOnLine(writer.editor, spot)) {
    addOnSameLine(writer, gap, style, entries);
    return;
  }
  if (!before || isBefore || under || entries.some(({ isApart }) => isApart)) {
    new OwnLines(writer, spot, style).add(entries);
    return;
  }
  const [sameLine = [], ...rows] = fillRows(writer.editor, before, entries);
  if (sameLine.length) addOnSameLine(writer, gap, style, sameLine);
  const asOne = (row: EntryText[]): EntryText =>
    row[1]
      ? { key: "", value: row.map(style.entryWriter(before, true)).join(separatorNear(source, gap, style)) }
      : (row[0] as EntryText);
  if (rows.length) new OwnLines(writer, spot, style).add(rows.map(asOne));
}
