import type { Change } from "../../../engine/index";
import { countWhile, nextLineStart } from "../../../engine/internal";
import type { Span } from "../../shared/spans";
import { rawLineStart } from "../../shared/text-lines";

const byStart = (a: Span, b: Span) => a.from - b.from;

/** Sorted, with those joined that overlap or that `bridges` joins. */
export function joined(spans: readonly Span[], bridges = (from: number, to: number) => to <= from): Span[] {
  const all: Span[] = [];
  for (const { from, to } of spans.toSorted(byStart)) {
    const last = all.at(-1);
    if (last && (from <= last.to || bridges(last.to, from))) last.to = Math.max(last.to, to);
    else all.push({ from, to });
  }
  return all;
}

/** Whether one of some sorted, disjoint spans holds all of a span. */
export function covers(spans: readonly Span[], { from, to }: Span): boolean {
  const span = spans[countWhile(spans, (each) => each.from <= from) - 1];
  return !!span && to <= span.to;
}

export const deletion = ({ from, to }: Span): Change => ({ from, to, insert: "" });

/** Widens the spans of entries and comments to take their commas, and their lines where nothing else is on them. */
export function withPunctuation(text: string, spans: readonly Span[]): Span[] {
  return joined(spans, (from, to) => /^[ \t,]*$/.test(text.slice(from, to))).map(({ from, to }) => {
    const [start, end] = [rawLineStart(text, from), nextLineStart(text, to)];
    const [before, after] = [text.slice(start, from), text.slice(to, end)];
    if (!before.trim() && /^[\s,]*$/.test(after)) return { from: start, to: end };
    const comma = /^[ \t]*,[ \t]*/.exec(after)?.[0];
    if (comma) return { from, to: to + comma.length };
    const spaces = before.length - before.trimEnd().length;
    const isLastInBrackets = text[from] !== "#" && before.trimEnd().endsWith(",");
    return { from: from - spaces - Number(isLastInBrackets), to };
  });
}
