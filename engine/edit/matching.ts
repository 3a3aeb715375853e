import { countWhile, listIn } from "../base/lists.js";

/** A common subsequence that ends with these two indices. */
interface Link {
  left: number;
  right: number;
  previous: Link | undefined;
}

/** Past this many equal pairs, each element is tried only against the same occurrence of its value on the other side. */
const MOST_PAIRS = 2_000_000;

/** The pairs of indices of a longest common subsequence, by Hunt and Szymanski's method. */
export function commonSubsequence(left: readonly string[], right: readonly string[]): [number, number][] {
  const shortest = Math.min(left.length, right.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && left[head] === right[head]) head++;
  while (tail < shortest - head && left.at(-1 - tail) === right.at(-1 - tail)) tail++;
  // Each value's places on the right, from the last to the first.
  const places = new Map<string, number[]>();
  for (let i = right.length - tail - 1; i >= head; i--) listIn(places, right[i] as string).push(i);
  const middle = left.slice(head, left.length - tail).map((value) => places.get(value) ?? []);
  const isExact = middle.reduce((pairs, { length }) => pairs + length, 0) <= MOST_PAIRS;
  // For each length, the subsequence of that length that ends earliest on the right.
  const best: Link[] = [];
  middle.forEach((candidates, i) => {
    for (const right of isExact ? candidates : candidates.splice(-1)) {
      const length = countWhile(best, (link) => link.right < right);
      if (best[length]?.right !== right) best[length] = { left: head + i, right, previous: best[length - 1] };
    }
  });
  const pairs: [number, number][] = [];
  for (let i = 1; i <= tail; i++) pairs.push([left.length - i, right.length - i]);
  for (let link = best.at(-1); link; link = link.previous) pairs.push([link.left, link.right]);
  while (head--) pairs.push([head, head]);
  return pairs.reverse();
}
