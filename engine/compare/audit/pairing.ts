import { listIn } from "../../base/lists.js";
import { commonSubsequence } from "../../base/subsequence.js";

/** Which thing of the first text is which of the second. It is built up in rounds, the surest first. */
export class Pairing<T> {
  readonly heirs = new Map<T, T>();
  readonly origins = new Map<T, T>();

  add(old: T, heir: T | undefined): void {
    if (!heir || this.heirs.has(old) || this.origins.has(heir)) return;
    this.heirs.set(old, heir);
    this.origins.set(heir, old);
  }

  /** Pairs those that are still single and have the same key, in their order. */
  addByKey(olds: readonly T[], news: readonly T[], oldKey: (old: T) => string, newKey = oldKey): void {
    const waiting = new Map<string, T[]>();
    for (const each of news.toReversed()) if (!this.origins.has(each)) listIn(waiting, newKey(each)).push(each);
    for (const old of olds) if (!this.heirs.has(old)) this.add(old, waiting.get(oldKey(old))?.pop());
  }
}

/** The fewest of the items that must be taken out to leave the rest in the order of their places. */
export function outOfOrder<T>(items: readonly T[], placeOf: (item: T) => number): Set<T> {
  const places = items.map(placeOf);
  const misplaced = new Set(items);
  const sorted = places.toSorted((a, b) => a - b);
  for (const [index] of commonSubsequence(places.map(String), sorted.map(String))) misplaced.delete(items[index] as T);
  return misplaced;
}
