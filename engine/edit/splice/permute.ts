// Swaps entries or sections among the places that they hold. Their own comments travel; all else stays.

import type { Range } from "../../base/changes.js";
import { textsOf } from "../../decor/policy.js";
import type { Entry } from "../../syntax/nodes.js";
import { alignedColumn, padTo } from "../habits/alignment.js";
import { commentLines } from "../pieces.js";
import { blockEnd, blockStart, endsLineAlone, indentAfter, indentAt, paddingStart } from "../survey/lines.js";
import type { Writer } from "./writer.js";

/** Puts the lines of `blocks[i]` where those of `places[i]` are. */
export function permuteLines(writer: Writer, places: readonly Range[], blocks: readonly Range[]): void {
  const { text } = writer.editor.source;
  places.forEach(({ from, to }, i) => {
    const block = blocks[i] as Range;
    if (block.from !== from) writer.changes.push({ from, to, insert: text.slice(block.from, block.to) });
  });
}

function putInList(writer: Writer, place: Entry, entry: Entry): void {
  const { source, ownership } = writer.editor;
  const before = source.gapBefore(place);
  const after = source.gapAfter(place);
  writer.erase([...ownership.before(place), ...ownership.beside(place), ...ownership.under(place)]);
  const beside = ownership.beside(entry);
  const hasRoom =
    endsLineAlone(source, place) &&
    !ownership.in(after).some(({ owner, line }) => line === after.firstLine && owner !== place);
  const trailing = hasRoom ? beside.pop() : undefined;
  if (trailing) {
    const column = alignedColumn(source.text, trailing.from, "#");
    const comma = after.firstLine.comma === undefined ? "" : after.slice(after.from, after.firstLine.comma + 1);
    const own = source.text.slice(paddingStart(source, trailing), trailing.from);
    writer.insert(after.firstLine.to, (column ? padTo(column, before.lead + entry.text + comma) : own) + trailing.text);
  }
  const under = ownership.under(entry);
  if (after.hasBreak) writer.insert(after.firstLine.end, commentLines(textsOf(under), indentAt(source, place.from)));
  const above = textsOf([...ownership.before(entry), ...beside, ...(after.hasBreak ? [] : under)]);
  if (before.hasBreak || !above.length) {
    writer.insert(before.lastLine.from, commentLines(above, indentAfter(before)));
    writer.replace(place, entry.text);
  } else {
    const indent = indentAt(source, place.from);
    const from = before.from + before.text.trimEnd().length;
    writer.replace({ from, to: place.to }, `\n${commentLines(above, indent)}${indent}${entry.text}`);
  }
}

/** Puts `entries[i]` where `places[i]` is. */
export function permuteEntries(writer: Writer, places: readonly Entry[], entries: readonly Entry[]): void {
  const { editor } = writer;
  const linesOf = (entry: Entry): Range => ({
    from: blockStart(editor, entry),
    to: blockEnd(editor, entry),
  });
  places.forEach((place, i) => {
    const entry = entries[i] as Entry;
    if (entry === place) return;
    if (place.list) putInList(writer, place, entry);
    else permuteLines(writer, [linesOf(place)], [linesOf(entry)]);
  });
}
