// How do the entries of a table or array stand on their lines: several to a row, or with blank lines between?
import type { Structure } from "../../decor/structure.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import type { EntryText } from "../pieces.js";
import { hasBlankLine } from "../survey/lines.js";

/** How many rows or gaps before a place show its habit. A longer row further up a list does not widen a new one. */
const REACH = 4;

/** The entries of a line, up to one of them. */
interface Row {
  /** The gap before the first. */
  start: Gap;
  count: number;
  /** The column at which the last one ends. */
  width: number;
}

export function rowUpTo(source: Source, entry: Entry): Row {
  let start = source.gapBefore(entry);
  let count = 1;
  for (; !start.hasBreak && start.before; count++) start = source.gapBefore(start.before);
  return { start, count, width: entry.to - source.text.lineStart(entry.to) };
}

/** The width at which a list's only row is full: `1, 2, 3,` on a line of its own takes a fourth entry on that line. */
const LONE_ROW_WIDTH = 100;
const SEPARATOR_WIDTH = ", ".length;

/**
 * Deals new entries into rows after the last entry of a list. The first row continues that entry's line, and may be empty.
 * A row is full once it has as many entries as each of those above, or where these differ, is as wide as the widest.
 */
export function fillRows({ source, ownership }: Structure, last: Entry, entries: readonly EntryText[]): EntryText[][] {
  const own = rowUpTo(source, last);
  const above: Row[] = [];
  for (let row = own; row.start.before && above.length < REACH; above.push(row))
    row = rowUpTo(source, row.start.before);
  const models = above.length ? above : [own];
  const isInRows = [own, ...above].filter(({ count }) => count > 1).length * 2 >= above.length + 1;
  const isEven = above.length > 0 && above.every(({ count }) => count === above[0]?.count);
  const mostEntries = !isInRows ? 1 : isEven ? Math.max(own.count, (above[0] as Row).count) : Infinity;
  const widest = above.length
    ? Math.max(own.width, ...models.map(({ width }) => width))
    : Math.max(own.width, LONE_ROW_WIDTH);
  const rows: EntryText[][] = [[]];
  let { count, width } = own;
  // A second entry on its line would take its comment from it.
  let isClosed = last.text.includes("\n") || ownership.beside(last).length > 0;
  for (const entry of entries) {
    const size = entry.key.length + entry.value.length + SEPARATOR_WIDTH;
    const needsLine = !!(entry.above?.length || entry.beside || entry.under?.length) || entry.value.includes("\n");
    if (isClosed || needsLine || count >= mostEntries || (!isEven && width + size > widest)) {
      rows.push([]);
      count = 0;
      width = own.start.lead.length - SEPARATOR_WIDTH;
    }
    rows.at(-1)?.push(entry);
    count++;
    width += size;
    isClosed = needsLine;
  }
  return rows;
}

/**
 * Whether blank lines part the entries around one, so that a new one gets one too. Two entries may be two groups:
 * they show it only if the new one had a blank line where it comes from, or if a comment stands above the second.
 */
export function isSpacedOut({ source, ownership }: Structure, entry: Entry, added: EntryText | undefined): boolean {
  const isEntry = (each: Entry | undefined): each is Entry => !!each && !each.isHeader;
  let first = entry;
  for (let steps = 0; steps < REACH && isEntry(first.previous); steps++) {
    first = first.previous;
    if (!hasBlankLine(source.gapAfter(first))) return false;
  }
  let gaps = 0;
  for (let each = first; gaps < REACH + 1 && isEntry(each.next); each = each.next, gaps++) {
    if (!hasBlankLine(source.gapAfter(each))) return false;
  }
  return gaps > 1 || (gaps === 1 && (added?.wasSetOff ?? ownership.above(first.next as Entry).length > 0));
}
