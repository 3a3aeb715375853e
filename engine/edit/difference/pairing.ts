// Which element of an array does each given element stand for?
import { listIn } from "../../base/lists.js";
import { commonSubsequence } from "../../base/subsequence.js";
import { identityOf } from "../../model/equality.js";
import type { Item } from "../../model/items.js";
import type { Given } from "../../values/given.js";
import { leadingWord, sharedStart } from "../../values/order.js";

export interface Pairing {
  /** For each given element, the index of the element that it stands for, or -1. */
  origins: Int32Array;
  /** The pairs that keep their order, as indices of an element and a given one. The other paired ones have moved. */
  staying: [number, number][];
}

/** A trait that more elements have than this tells none of them apart. */
const MOST_BEARERS = 24;

/** How much more a shared text counts than a shared number, which may be no more than a position in the list. */
const WEIGHT_OF_TEXT = 3;

const childrenOf = (subject: Item | Given): Iterable<[unknown, Item | Given]> => {
  if (subject.type === "array") return subject.items.map((child) => [0, child]);
  if (subject.type !== "table") return [];
  return "entries" in subject ? subject.entries : subject.children;
};

const textOf = (subject: Item | Given): string => (subject.type === "string" ? (subject.value as string) : "");

/** What alike elements share: a string's leading word, or a value at some depth of a table or array. */
function traitsOf(subject: Item | Given): Set<string> {
  const word = leadingWord(textOf(subject)).toLowerCase();
  const traits = new Set(word ? [word] : []);
  const collect = (parent: Item | Given, prefix: string): void => {
    for (const [key, child] of childrenOf(parent)) {
      if (!childrenOf(child)[Symbol.iterator]().next().done) collect(child, `${prefix}${key}.`);
      else traits.add(`${prefix}${key}=${identityOf(child)}`);
    }
  };
  collect(subject, "");
  return traits;
}

const holdsText = (subject: Item | Given): boolean =>
  subject.type === "string" || Array.from(childrenOf(subject)).some(([, child]) => holdsText(child));

/**
 * Of two equal elements, pairs the one that keeps its follower, as a flag does its value.
 *   ["-C", "lto", "-C", "native"] to ["-C", "native"] keeps the second "-C".
 */
function keepFollowers(pairs: [number, number][], sides: readonly [string[], string[]]): void {
  for (let at = pairs.length - 2; at >= 0; at--) {
    const [pair, next] = [pairs[at], pairs[at + 1]] as [[number, number], [number, number]];
    for (const [side, other] of [
      [0, 1],
      [1, 0],
    ] as const) {
      const [own, follower, twin] = [pair[side], pair[side] + 1, next[side] - 1].map((index) => sides[side][index]);
      if (next[other] === pair[other] + 1 && twin === own && follower !== own) pair[side] = next[side] - 1;
    }
  }
}

class Matcher {
  readonly origins: Int32Array;
  private readonly isTaken: Uint8Array;

  constructor(
    private readonly items: readonly Item[],
    private readonly givens: readonly Given[],
  ) {
    this.origins = new Int32Array(givens.length).fill(-1);
    this.isTaken = new Uint8Array(items.length);
  }

  pair(item: number, given: number): void {
    if (this.isTaken[item] || this.origins[given] !== -1) return;
    this.isTaken[item] = 1;
    this.origins[given] = item;
  }

  /** Gives the stretches of unpaired elements between the pairs that keep their order, on both sides. */
  stretchesAround(staying: readonly (readonly [number, number])[]): [items: number[], givens: number[]][] {
    const stretches: [number[], number[]][] = [];
    let [item, given] = [0, 0];
    for (const [itemEnd, givenEnd] of [...staying, [this.items.length, this.givens.length] as const]) {
      if (item < itemEnd || given < givenEnd) {
        const stretch: [number[], number[]] = [[], []];
        for (; item < itemEnd; item++) if (!this.isTaken[item]) stretch[0].push(item);
        for (; given < givenEnd; given++) if (this.origins[given] === -1) stretch[1].push(given);
        stretches.push(stretch);
      }
      item++;
      given++;
    }
    return stretches;
  }

  /** Pairs equal elements, as many as can be in order and the rest wherever they stand. Gives those in order. */
  pairEqual(): [number, number][] {
    const [old, wanted] = [this.items.map(identityOf), this.givens.map(identityOf)];
    const inOrder = commonSubsequence(old, wanted);
    keepFollowers(inOrder, [old, wanted]);
    for (const [item, given] of inOrder) this.pair(item, given);
    const free = new Map<string, number[]>();
    for (let item = old.length - 1; item >= 0; item--)
      if (!this.isTaken[item]) listIn(free, old[item] as string).push(item);
    wanted.forEach((identity, given) => {
      const item = this.origins[given] === -1 ? free.get(identity)?.pop() : undefined;
      if (item !== undefined) this.pair(item, given);
    });
    return inOrder;
  }

  /**
   * Pairs the most alike first. A trait counts for more the fewer elements have it, and a pair needs one that is theirs
   * alone unless both stand in one stretch: `optional = true` or `https` makes no kin of elements far apart.
   */
  pairAlike(stretches: readonly [number[], number[]][]): void {
    const { items, givens } = this;
    if (!stretches.some(([free]) => free.length) || !stretches.some(([, free]) => free.length)) return;
    const bearers = new Map<string, number[]>();
    items.forEach((item, index) => {
      for (const trait of traitsOf(item)) listIn(bearers, trait).push(index);
    });
    const candidates: { item: number; given: number; score: number; closeness: number }[] = [];
    for (const [near, free] of stretches) {
      const isNear = new Set(near);
      free.forEach((given, place) => {
        const scores = new Map<number, number>();
        const text = textOf(givens[given] as Given);
        for (const trait of traitsOf(givens[given] as Given)) {
          const all = bearers.get(trait) ?? [];
          const weight = trait.endsWith('"') ? WEIGHT_OF_TEXT : 1;
          const opposite = near.length === free.length ? near[place] : undefined;
          const tried =
            all.length <= MOST_BEARERS
              ? all
              : opposite !== undefined && traitsOf(items[opposite] as Item).has(trait)
                ? [opposite]
                : [];
          for (const item of tried) {
            if (!this.isTaken[item] && (all.length === 1 || isNear.has(item)))
              scores.set(item, (scores.get(item) ?? 0) + weight / all.length);
          }
        }
        for (const [item, score] of scores) {
          const closeness = sharedStart(text, textOf(items[item] as Item)) + (item === near[place] ? 0.5 : 0);
          candidates.push({ item, given, score, closeness });
        }
      });
    }
    for (const { item, given } of candidates.sort((a, b) => b.score - a.score || b.closeness - a.closeness))
      this.pair(item, given);
  }

  /**
   * What is left changes in place where that hands no comment to something else. A comment stays only where
   * numbers, dates or booleans change one for one: they have no likeness, and their place says what they are.
   */
  pairInPlace(stretches: readonly [number[], number[]][], hasComments: (item: Item) => boolean): void {
    for (const [free, wanted] of stretches) {
      free.slice(0, wanted.length).forEach((index, place) => {
        const [item, given] = [this.items[index] as Item, this.givens[wanted[place] as number] as Given];
        const isSameSlot = free.length === wanted.length && !holdsText(item) && !holdsText(given);
        if (isSameSlot || !hasComments(item)) this.pair(index, wanted[place] as number);
      });
    }
  }

  /** The most pairs that can keep their order. */
  staying(): [number, number][] {
    const pairs: [number, number][] = [];
    this.origins.forEach((item, given) => {
      if (item >= 0) pairs.push([item, given]);
    });
    if (pairs.every(([item], i) => !i || item > (pairs[i - 1]?.[0] as number))) return pairs;
    const origins = pairs.map(([item]) => item);
    return commonSubsequence(
      origins.toSorted((a, b) => a - b),
      origins,
    ).map(([, index]) => pairs[index] as [number, number]);
  }
}

export function pairElements(
  items: readonly Item[],
  givens: readonly Given[],
  hasComments: (item: Item) => boolean,
): Pairing {
  const matcher = new Matcher(items, givens);
  matcher.pairAlike(matcher.stretchesAround(matcher.pairEqual()));
  matcher.pairInPlace(matcher.stretchesAround(matcher.staying()), hasComments);
  return { origins: matcher.origins, staying: matcher.staying() };
}
