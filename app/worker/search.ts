import type { Span } from "./protocol";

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

/** Of some sorted spans, those that overlap a span or meet it at an end. */
export function touching<Item extends Span>(spans: readonly Item[], { from, to }: Span): Item[] {
  return spans.slice(
    firstIndex(spans, (span) => span.to >= from),
    firstIndex(spans, (span) => span.from > to),
  );
}

/** The parts of some sorted spans that lie within a span. None is empty. */
export function within(spans: readonly Span[], bounds: Span): Span[] {
  return touching(spans, bounds)
    .map(({ from, to }) => ({ from: Math.max(from, bounds.from), to: Math.min(to, bounds.to) }))
    .filter(({ from, to }) => from < to);
}

export const lineStart = (text: string, at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);

/** The start of the line after the one that has `at`, or the end of the text. */
export const nextLineStart = (text: string, at: number): number => text.indexOf("\n", at) + 1 || text.length;

/** Each with its line ending. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
