// The pairs that spell a table's children, and the groups that entries form.
import type { Structure } from "../../decor/structure.js";
import { dottedPairsOf, keyIndex, pairEndsOf, type Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";

/** In source order. */
export function pairsOf(source: Source, table: Table): readonly Entry[] {
  if (table.section) return source.statements.pairsOf(table.section);
  return table.entry ? table.entry.value.entries : dottedPairsOf(table);
}

export function lastPairOf(table: Table): Entry | undefined {
  const last = table.section
    ? table.section.last
    : table.entry
      ? table.entry.value.entries.at(-1)
      : pairEndsOf(table).last;
  return pairOrNone(last);
}

/** Which of the keys of a table's pairs names its child. */
export const childKeyIndex = (table: Table, pair: Entry): number =>
  table.form === "dotted" ? keyIndex(table, pair) + 1 : 0;

/** Whether a new group starts anywhere between an entry and a later one. */
export function isParted({ source, ownership }: Structure, earlier: Entry, later: Entry): boolean {
  for (let entry: Entry | undefined = earlier; entry && entry !== later; entry = entry.next) {
    if (ownership.startsGroup(source.gapAfter(entry))) return true;
  }
  return false;
}

/** The first entry of the last group that `isLater` than a new one. */
export function firstLater(
  structure: Structure,
  entries: readonly Entry[],
  isLater: (entry: Entry) => boolean,
): Entry | undefined {
  const start = entries.findLastIndex((entry, i) => !i || isParted(structure, entries[i - 1] as Entry, entry));
  return entries.slice(start).find(isLater);
}

export const pairOrNone = (entry: Entry | undefined): Entry | undefined => (entry?.isHeader ? undefined : entry);

export const firstPairUnder = (header: Entry | undefined): Entry | undefined => pairOrNone(header?.next);
