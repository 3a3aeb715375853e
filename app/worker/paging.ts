import type { RowPage, RowWindow } from "../shared/protocol";

const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export const indexAfterKey = (key: string, index: number, total: number): number =>
  Math.max(0, Math.min(total - 1, index + (STEPS[key] ?? 0)));

/** Only the rows in the window are made. */
export function pageOf<Item, Row>(
  items: readonly Item[],
  { first, count }: RowWindow,
  selected: number,
  toRow: (item: Item) => Row,
): RowPage<Row> {
  return { total: items.length, first, rows: items.slice(first, first + count).map(toRow), selected };
}
