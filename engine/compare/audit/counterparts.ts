import { listIn } from "../../base/lists.js";

/** Pairs of things of the first text and of the second. Each thing is in one pair at most, the first that names it. */
export class Counterparts<T> {
  readonly newOf = new Map<T, T>();
  readonly oldOf = new Map<T, T>();

  add(old: T, now: T | undefined): void {
    if (!now || this.newOf.has(old) || this.oldOf.has(now)) return;
    this.newOf.set(old, now);
    this.oldOf.set(now, old);
  }

  /** Pairs those that are still single and have the same key, in their order. */
  addByKey(olds: readonly T[], news: readonly T[], keyOf: (thing: T) => string): void {
    const waiting = new Map<string, T[]>();
    for (const each of news.toReversed()) if (!this.oldOf.has(each)) listIn(waiting, keyOf(each)).push(each);
    for (const old of olds) if (!this.newOf.has(old)) this.add(old, waiting.get(keyOf(old))?.pop());
  }
}
