import { countWhile } from "../../engine/base/lists";

/** Of some sorted spans, those that overlap a span or meet it at an end. */
export function touching<Item extends Span>(spans: readonly Item[], { from, to }: Span): Item[] {
  return spans.slice(
    countWhile(spans, (span) => span.to < from),
    countWhile(spans, (span) => span.from <= to),
  );
}

/** The parts of some sorted spans that lie within a span. None is empty. */
export function within(spans: readonly Span[], bounds: Span): Span[] {
  return touching(spans, bounds)
    .map(({ from, to }) => ({ from: Math.max(from, bounds.from), to: Math.min(to, bounds.to) }))
    .filter(({ from, to }) => from < to);
}

export interface Span {
  from: number;
  to: number;
}
