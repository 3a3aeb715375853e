import { type Change, diff, presentableDiff } from "@codemirror/merge";
import type { Span } from "../../../shared/spans";
import type { Hunk } from "../types";

const CONFIG = { scanLimit: 1000 };

/** Where there is nothing to compare with, only blank lines need marks: they would otherwise show nothing. */
function blankLines(text: string): Span[] {
  return [...text.matchAll(/(?<=^|\n)[ \t]*\r?\n/g)].map(({ 0: line, index }) => ({
    from: index,
    to: index + line.length,
  }));
}

/** A CRLF is marked whole, and so is the LF that takes its place. */
function wholeEndings(text: string, { from, to }: Span, other: string): Span {
  const end = text[to] === "\n" && (text[to - 1] === "\r" || other.endsWith("\r")) ? to + 1 : to;
  return { from: text[from] === "\n" && text[from - 1] === "\r" ? from - 1 : from, to: end };
}

const splitsWord = (text: string, from: number, to: number) =>
  from < to && [from, to].some((at) => /^\p{L}{2}$/u.test(text.slice(at - 1, at + 1)));

/**
 * A string that comes or goes among others is marked with its own opening quote, not that of the next.
 *   ["a", "«b", "»c"]  becomes  ["a", «"b", »"c"]
 */
function withOwnQuote(text: string, { from, to }: Span, other: string): Span {
  const isInString = /^["'](?! *,)/.test(text.slice(from - 1, to));
  const isShifted = !other && isInString && text[from - 1] === text[to - 1];
  return isShifted ? { from: from - 1, to: to - 1 } : { from, to };
}

/** `other` is what stands in the span's place in the other text. */
const tidied = (text: string, span: Span, other: string) => wholeEndings(text, withOwnQuote(text, span, other), other);

/** Lines that only stand in each other's place, as after a sort, share less than half of the shorter text. */
function areUnrelated(removed: string, added: string, ranges: readonly Change[]): boolean {
  const shared = ranges.reduce((rest, { fromA, toA }) => rest - (toA - fromA), removed.length);
  return shared * 2 < Math.min(removed.length, added.length);
}

/** The characters that differ between some lines and those that replace them. */
export function marksBetween(removed: string, added: string): Pick<Hunk, "removedMarks" | "addedMarks"> {
  if (!removed || !added) return { removedMarks: blankLines(removed), addedMarks: blankLines(added) };
  const exact = diff(removed, added, CONFIG);
  // Chance matches between unlike words would scatter the marks, or leave out the `e` of `true` and `false`.
  const changesWords = exact.some((it) => /\w/.test(removed.slice(it.fromA, it.toA) + added.slice(it.fromB, it.toB)));
  const isScattered =
    exact.length > (changesWords ? 1 : 2) ||
    exact.some((it) => splitsWord(removed, it.fromA, it.toA) && splitsWord(added, it.fromB, it.toB));
  const ranges = isScattered ? presentableDiff(removed, added, CONFIG) : exact;
  if (isScattered && areUnrelated(removed, added, ranges)) return { removedMarks: [], addedMarks: [] };
  const filled = ({ from, to }: Span) => from < to;
  return {
    removedMarks: ranges
      .map((it) => tidied(removed, { from: it.fromA, to: it.toA }, added.slice(it.fromB, it.toB)))
      .filter(filled),
    addedMarks: ranges
      .map((it) => tidied(added, { from: it.fromB, to: it.toB }, removed.slice(it.fromA, it.toA)))
      .filter(filled),
  };
}
