import type { Text } from "@codemirror/state";
import type { Span } from "../../../shared/spans";

/** Lines by number, with both ends. */
export interface Stretch {
  first: number;
  last: number;
}

/** The unchanged lines that are shown on either side of a change. */
export const CONTEXT = 3;
/** Fewer lines than these would take no more room than their fold. */
const LEAST_FOLDED = 4;

/** The lines of a span and their context. An empty span, as a removal leaves, stands between two lines. */
export function around(doc: Text, { from, to }: Span): Stretch {
  const lineAt = (offset: number) => doc.lineAt(Math.min(offset, doc.length)).number;
  const last = from === to ? lineAt(from) - 1 : lineAt(to - 1);
  return { first: lineAt(from) - CONTEXT, last: last + CONTEXT };
}

/** What is left to fold of a text of so many lines, where some stretches must be shown. */
export function stretchesToFold(lines: number, shown: readonly Stretch[]): Stretch[] {
  const folded: Stretch[] = [];
  let next = 1;
  for (const { first, last } of [...shown.toSorted((a, b) => a.first - b.first), { first: lines + 1, last: lines }]) {
    if (first - next >= LEAST_FOLDED) folded.push({ first: next, last: first - 1 });
    next = Math.max(next, last + 1);
  }
  return folded;
}
