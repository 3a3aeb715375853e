/** The index of the first item that is `past`, or the length. Every item after such an item must be past too. */
export function firstIndex<Item>(items: readonly Item[], past: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (past(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const lineStart = (text: string, at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);

/** The start of the line after the one that has `at`, or the end of the text. */
export const nextLineStart = (text: string, at: number): number => text.indexOf("\n", at) + 1 || text.length;

/** Each with its line ending. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
