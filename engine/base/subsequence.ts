import { countWhile } from "./lists.js";

/** A common subsequence that ends with these two indices. */
interface Link {
  left: number;
  right: number;
  previous: Link | undefined;
}

/** Past this many equal pairs, each element is tried only against the same occurrence of its value on the other side. */
const MOST_PAIRS = 2_000_000;

/** The pairs of indices of a longest common subsequence, by Hunt and Szymanski's method. */
export function commonSubsequence<T>(left: readonly T[], right: readonly T[]): [number, number][] {
  const shortest = Math.min(left.length, right.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && left[head] === right[head]) head++;
  while (tail < shortest - head && left.at(-1 - tail) === right.at(-1 - tail)) tail++;
  // Each value's places on the right, as a chain from the last to the first. -1 ends it.
  const lastPlace = new Map<T, number>();
  const earlier = new Int32Array(right.length);
  const chainLength = new Int32Array(right.length);
  for (let i = head; i < right.length - tail; i++) {
    const previous = lastPlace.get(right[i] as T) ?? -1;
    earlier[i] = previous;
    chainLength[i] = previous < 0 ? 1 : (chainLength[previous] as number) + 1;
    lastPlace.set(right[i] as T, i);
  }
  const middle = left.slice(head, left.length - tail);
  const starts = middle.map((value) => lastPlace.get(value) ?? -1);
  const isExact =
    starts.reduce((sum, place) => sum + (place < 0 ? 0 : (chainLength[place] as number)), 0) <= MOST_PAIRS;
  for (let i = isExact ? -1 : middle.length - 1; i >= 0; i--) {
    const place = lastPlace.get(middle[i] as T) ?? -1;
    starts[i] = place;
    lastPlace.set(middle[i] as T, earlier[place] ?? -1);
  }
  // For each length, the subsequence of that length that ends earliest on the right.
  const best: Link[] = [];
  starts.forEach((start, i) => {
    for (let place = start; place >= 0; place = isExact ? (earlier[place] as number) : -1) {
      const length = countWhile(best, (link) => link.right < place);
      if (best[length]?.right !== place) best[length] = { left: head + i, right: place, previous: best[length - 1] };
    }
  });
  const pairs: [number, number][] = [];
  for (let i = 1; i <= tail; i++) pairs.push([left.length - i, right.length - i]);
  for (let link = best.at(-1); link; link = link.previous) pairs.push([link.left, link.right]);
  while (head--) pairs.push([head, head]);
  return pairs.reverse();
}
