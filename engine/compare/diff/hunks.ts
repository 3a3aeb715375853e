// How two lists of lines differ.
import { commonSubsequence } from "../../base/subsequence.js";

/** The old lines from `start` to `end` give way to the new ones from `newStart` to `newEnd`. */
export interface Hunk {
  start: number;
  end: number;
  newStart: number;
  newEnd: number;
}

/** In order. Hunks with nothing but blank lines between them are one. */
export function hunksOf(old: readonly string[], wanted: readonly string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [start, newStart] = [0, 0];
  for (const [end, newEnd] of [...commonSubsequence(old, wanted), [old.length, wanted.length] as const]) {
    if (start < end || newStart < newEnd) {
      const last = hunks.at(-1);
      if (last && old.slice(last.end, start).every((line) => !line.trim())) Object.assign(last, { end, newEnd });
      else hunks.push({ start, end, newStart, newEnd });
    }
    [start, newStart] = [end + 1, newEnd + 1];
  }
  return hunks;
}

/** How many lines must be deleted or added to turn one list into the other. */
export const distance = (a: readonly string[], b: readonly string[]): number =>
  a.length + b.length - 2 * commonSubsequence(a, b).length;

export const areSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((line, i) => line === b[i]);

/** Slices are compared natively, which is many times quicker than a loop over a long text. */
const STRIDE = 1024;

/** How long a start and an end two texts or lists share. The two do not overlap. */
export function sharedEnds<T extends string | readonly string[]>(a: T, b: T): { head: number; tail: number } {
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  const isText = typeof a === "string";
  const start = (text: T) => text.slice(head, head + STRIDE);
  const end = (text: T) => text.slice(-tail - STRIDE, text.length - tail);
  while (isText && head + STRIDE <= shortest && start(a) === start(b)) head += STRIDE;
  while (head < shortest && a[head] === b[head]) head++;
  while (isText && tail + STRIDE <= shortest - head && end(a) === end(b)) tail += STRIDE;
  while (tail < shortest - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return { head, tail };
}

/** The `distance` between the lines of two texts, each as `simplify` leaves it. */
export function differingLines(first: string, second: string, simplify = (line: string) => line): number {
  // While a command runs, the last line has a line ending that it may lack otherwise.
  const [one, other] = [first.trimEnd(), second.trimEnd()];
  const { head, tail } = sharedEnds(one, other);
  const [a = [], b = []] = [one, other].map((text) => {
    const end = text.indexOf("\n", text.length - tail);
    const lines = text.slice(head && text.lastIndexOf("\n", head - 1) + 1, end < 0 ? undefined : end).split("\n");
    return lines.map(simplify);
  });
  return distance(a, b);
}
