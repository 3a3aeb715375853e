// Which element of an array is which. An element has no key, so it is known by its value, its name or its place.
import { listIn } from "../base/lists.js";
import { commonSubsequence } from "../base/subsequence.js";
import type { Item } from "../model/items.js";
import { sharedStart } from "../values/order.js";
import type { Contents } from "./contents.js";
import { nameInString } from "./names.js";
import { inOrder } from "./order.js";
import { identityOf, isContainer, stringOf, type TreeItem } from "./tree.js";

/** The unpaired old and new elements between two pairs that keep their order, by index. */
export type Stretch = [olds: number[], news: number[]];

/** A trait that more elements have than this, such as `source = "registry"` in a lock file, tells none of them apart. */
const MOST_BEARERS = 24;

/** `{ id = 1, run = "test" }` was `{ id = 2, run = "test" }` and not `{ id = 1, run = "lint" }`: a number may be a mere position. */
const WEIGHT_OF_TEXT = 3;

/** Of two equally alike elements, the one in the same place wins, unless the other starts with one more equal letter. */
const BONUS_FOR_PLACE = 0.5;

/** So many traits of the paired elements show which are common. One changed package must not cost a reading of them all. */
const MOST_TRAITS_SAMPLED = 1000;

/**
 * Of two equal elements, pairs the one that keeps its follower, as a flag does its value.
 *   ["-C", "lto", "-C", "native"] to ["-C", "native"] keeps the second "-C".
 */
function keepFollowers(pairs: [number, number][], sides: readonly [readonly string[], readonly string[]]): void {
  for (let at = pairs.length - 2; at >= 0; at--) {
    const [pair, next] = [pairs[at], pairs[at + 1]] as [[number, number], [number, number]];
    for (const side of [0, 1] as const) {
      const values = sides[side];
      const other = side ? 0 : 1;
      const own = values[pair[side]];
      if (next[other] === pair[other] + 1 && values[next[side] - 1] === own && values[pair[side] + 1] !== own)
        pair[side] = next[side] - 1;
    }
  }
}

/** The pairs between the elements of two arrays. They are found in rounds, the surest first. */
export class ElementPairs {
  /** For each new element, the index of the old one, or -1. */
  readonly origins: Int32Array;
  readonly isTaken: Uint8Array;

  constructor(
    readonly olds: readonly Item[],
    readonly news: readonly TreeItem[],
  ) {
    this.origins = new Int32Array(news.length).fill(-1);
    this.isTaken = new Uint8Array(olds.length);
  }

  /** Tells whether both were still free. */
  pair(old: number, index: number): boolean {
    if (this.isTaken[old] || this.origins[index] !== -1) return false;
    this.isTaken[old] = 1;
    this.origins[index] = old;
    return true;
  }

  /** Pairs free elements that have the same sign: as many as can be in order, and the rest wherever they stand. */
  pairEqual(oldSign: (old: Item) => string, newSign: (item: TreeItem) => string): void {
    const olds = this.olds.filter((_, i) => !this.isTaken[i]);
    const news = this.news.filter((_, i) => this.origins[i] === -1);
    if (!olds.length || !news.length) return;
    const signs = [olds.map(oldSign), news.map(newSign)] as const;
    const pairAt = (old: number, index: number) => this.pair(olds[old]?.key as number, news[index]?.key as number);
    const common = commonSubsequence(...signs);
    keepFollowers(common, signs);
    for (const [old, index] of common) pairAt(old, index);
    const free = new Map<string, number[]>();
    for (let old = olds.length - 1; old >= 0; old--)
      if (!this.isTaken[olds[old]?.key as number]) listIn(free, signs[0][old] as string).push(old);
    signs[1].forEach((sign, index) => {
      const old = this.origins[news[index]?.key as number] === -1 ? free.get(sign)?.pop() : undefined;
      if (old !== undefined) pairAt(old, index);
    });
  }

  stretches(): Stretch[] {
    const { olds, news, origins, isTaken } = this;
    const paired = [...origins.keys()].filter((index) => origins[index] !== -1);
    const stretches: Stretch[] = [];
    let [old, index] = [0, 0];
    for (const end of [...inOrder(paired, (each) => origins[each] as number), news.length]) {
      const oldEnd = origins[end] ?? olds.length;
      if (old < oldEnd || index < end) {
        const stretch: Stretch = [[], []];
        for (; old < oldEnd; old++) if (!isTaken[old]) stretch[0].push(old);
        for (; index < end; index++) if (origins[index] === -1) stretch[1].push(index);
        stretches.push(stretch);
      }
      old++;
      index++;
    }
    return stretches;
  }

  /**
   * Pairs elements that share a trait, the most alike first. A trait counts for more the fewer elements have it.
   * Elements far apart need one that is theirs alone, as `optional = true` would pair any two.
   */
  pairAlike(contents: Contents): AlikePair[] {
    const { olds, news, isTaken } = this;
    if (!isTaken.includes(0) || !this.origins.includes(-1)) return [];
    const bearers = new Map<string, number[]>();
    let sampled = 0;
    olds.forEach((old, index) => {
      if (isTaken[index] && sampled > MOST_TRAITS_SAMPLED) return;
      const traits = traitsOf(old, contents);
      if (isTaken[index]) sampled += traits.size;
      for (const trait of traits.keys()) listIn(bearers, trait).push(index);
    });
    const candidates: (AlikePair & { score: number; closeness: number })[] = [];
    for (const [near, free] of this.stretches()) {
      const isNear = new Set(near);
      free.forEach((index, place) => {
        const item = news[index] as TreeItem;
        const opposite = near.length === free.length ? olds[near[place] as number] : undefined;
        const scores = new Map<number, number>();
        const sure = new Set<number>();
        for (const [trait, { isText }] of traitsOf(item, contents)) {
          let tried = bearers.get(trait) ?? [];
          const weight = (isText ? WEIGHT_OF_TEXT : 1) / tried.length;
          if (tried.length === 1) sure.add(tried[0] as number);
          if (tried.length > MOST_BEARERS)
            tried = opposite && traitsOf(opposite, contents).has(trait) ? [opposite.key as number] : [];
          for (const old of tried)
            if (!isTaken[old] && (tried.length === 1 || isNear.has(old)))
              scores.set(old, (scores.get(old) ?? 0) + weight);
        }
        for (const [old, score] of scores) {
          const start = sharedStart(stringOf(item) ?? "", stringOf(olds[old] as Item) ?? "");
          const closeness = start + (old === near[place] ? BONUS_FOR_PLACE : 0);
          candidates.push({ old, index, isGuess: !sure.has(old), score, closeness });
        }
      });
    }
    candidates.sort((a, b) => b.score - a.score || b.closeness - a.closeness);
    return candidates.filter(({ old, index }) => this.pair(old, index));
  }
}

interface AlikePair {
  old: number;
  index: number;
  /** Whether other elements have all that the two share. */
  isGuess: boolean;
}

/** What alike elements share: a string's name, or a value at some depth of a table or array. */
function traitsOf(item: TreeItem, contents: Contents): ReadonlyMap<string, { isText: boolean }> {
  if (isContainer(item)) return contents.leavesOf(item);
  const name = nameInString(stringOf(item) ?? "");
  return new Map(name ? [[name, { isText: true }]] : []);
}

/** Whether two arrays hold the same data, where elements with the same text need not be read. */
export const haveSameData = ({ olds, news }: ElementPairs, hasSameText: (index: number) => boolean): boolean =>
  olds.length === news.length &&
  olds.every((old, i) => hasSameText(i) || identityOf(old) === identityOf(news[i] as TreeItem));
