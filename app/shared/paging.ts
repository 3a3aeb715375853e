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

export interface RowWindow {
  first: number;
  count: number;
}

/** The rows in view of a long list. */
export interface RowPage<Row> {
  total: number;
  first: number;
  rows: Row[];
  /** The index of the selected row, or -1. */
  selected: number;
}
