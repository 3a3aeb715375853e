import { commonSubsequence } from "../base/subsequence.js";

/** The most of some things that already stand in the order of their places. The others have moved. */
export function inOrder<T>(things: readonly T[], placeOf: (thing: T) => number): T[] {
  const places = things.map(placeOf);
  if (places.every((place, i) => !i || place > (places[i - 1] as number))) return [...things];
  const sorted = places.toSorted((a, b) => a - b);
  return commonSubsequence(sorted, places).map(([, index]) => things[index] as T);
}
