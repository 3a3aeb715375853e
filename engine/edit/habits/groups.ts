// Which group does something new between two groups join, if any?
import { GROUP_RULES } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { wordsOf } from "../../match/names.js";
import type { Entry } from "../../syntax/nodes.js";
import { PLAIN_STRING, STRING } from "../../syntax/tape.js";
import { compareNatural } from "../../values/order.js";

/** How many entries to each side show how a table or array is grouped. */
const REACH = 64;
/** The share of groups that must be families for a new first word to start a group: three of four, but not two of three. */
const FAMILY_SHARE = 0.7;

/** Two names may share a word by chance. This many, as in `serde`, `serde_json` and `serde_yaml`, keep other names out. */
const CLEAR_FAMILY = 3;
/** Fewer groups than this do not show that each group is meant to be a family: two may just be two. */
const SEVERAL_GROUPS = 3;
/** How many names next to a boundary show whether a group is sorted there. One further off may be a stray. */
const SORTED_SAMPLE = 3;

/** A key, or an element's text. */
function keyOrTextOf(entry: Entry): string {
  const isText = entry.kind === PLAIN_STRING || entry.kind === STRING;
  return entry.keys[0]?.name ?? (isText ? String(entry.tape.scalar(entry.node)) : "");
}

/** How many leading words two names share: two for `ui.menu` and `ui.menu.selected`. */
function sharedWords(a: string, b: string): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  const differing = left.findIndex((word, i) => word !== right[i]);
  return differing < 0 ? left.length : differing;
}

/** The names in the groups from an entry on, in one direction. */
function groupsFrom(
  { source, ownership }: Structure,
  start: Entry | undefined,
  direction: "previous" | "next",
): string[][] {
  const groups: string[][] = [];
  let isParted = true;
  for (let entry = start, steps = 0; entry && !entry.isHeader && steps < REACH; entry = entry[direction], steps++) {
    if (isParted) groups.push([]);
    groups.at(-1)?.push(keyOrTextOf(entry));
    isParted = ownership.startsGroup(direction === "next" ? source.gapAfter(entry) : source.gapBefore(entry));
  }
  return groups;
}

const isSorted = (names: readonly string[]): boolean =>
  names.every((name, i) => !i || compareNatural(names[i - 1] as string, name) <= 0);

/** How many leading words all the names of a group share. */
const wordsSharedByAll = ([first = "", ...rest]: readonly string[]): number =>
  Math.min(...rest.map((name) => sharedWords(first, name)));

/**
 * The groups that a name may belong to, by their names. A *family* is a group whose names all start with one word.
 *   tokio-util   belongs with   tokio-macros, tokio-test   before any other group
 *   zip          does not, while there is a group of mixed names
 */
export function groupsFor(name: string, groups: readonly string[][]): { indices: number[]; isFamily: boolean } {
  const all = [...groups.keys()];
  if (groups.length < 2) return { indices: all, isFamily: false };
  const familyWords = groups.map((names) => wordsSharedByAll(names.slice(0, REACH)));
  const shared = groups.map((names) => names.reduce((most, other) => Math.max(most, sharedWords(name, other)), 0));
  const closest = shared.reduce((a, b) => Math.max(a, b), 1);
  const own = all.filter((at) => familyWords[at] && shared[at] === closest);
  if (own.length) return { indices: own, isFamily: true };
  const mixed = all.filter((at) => !familyWords[at]);
  return { indices: mixed.length ? mixed : all, isFamily: false };
}

export type Side = "previous" | "next" | "apart";

/** The groups around a place where one ends, or the table or array does. */
export class Boundary {
  /** The nearest first, in each direction. */
  private readonly above: string[][];
  private readonly below: string[][];
  private readonly hasTitleBelow: boolean;

  constructor(structure: Structure, previous: Entry, next: Entry | undefined) {
    this.above = groupsFrom(structure, previous, "previous");
    this.below = groupsFrom(structure, next, "next");
    const comments = next ? structure.ownership.in(structure.source.gapBefore(next)) : [];
    this.hasTitleBelow = comments.some(({ rule }) => GROUP_RULES.includes(rule));
  }

  /** The side of each of some new neighbours, given in order. */
  sidesOf(names: readonly string[]): Side[] {
    let side: Side = "previous";
    return names.map((name) => {
      // They keep their order, so none can join an earlier group than the one before it did.
      if (side !== "next") side = this.sideOf(name);
      if (side === "apart") this.above.unshift([]);
      if (side !== "next" && (this.above[0]?.unshift(name) ?? 0) > REACH) this.above[0]?.pop();
      this.above.length = Math.min(this.above.length, REACH);
      return side;
    });
  }

  /** A name joins the group with the name that starts most like it, or else the one that stays sorted with it. Only a like name goes under a title. */
  private sideOf(name: string): Side {
    const [earlier = [], later = []] = [this.above[0], this.below[0]];
    const closest = (names: readonly string[]): number =>
      Math.max(0, ...names.map((other) => sharedWords(name, other)));
    const [toEarlier, toLater] = [closest(earlier), closest(later)];
    const fitsFamily = (names: string[], shared: number): boolean =>
      shared > 0 && (names.length < 2 || shared >= wordsSharedByAll(names));
    if (this.areFamilies && !fitsFamily(earlier, toEarlier) && !fitsFamily(later, toLater)) return "apart";
    if (toEarlier !== toLater) return toLater > toEarlier ? "next" : "previous";
    if (this.hasTitleBelow) return "previous";
    if (!toEarlier && earlier.length >= CLEAR_FAMILY && wordsSharedByAll(earlier) > 0 && wordsSharedByAll(later) === 0)
      return "next";
    const leads =
      later.length > 1 && wordsSharedByAll(later) <= toLater && isSorted([name, ...later.slice(0, SORTED_SAMPLE)]);
    return leads && (earlier.length < 2 || !isSorted([name, ...earlier.slice(0, SORTED_SAMPLE)].reverse()))
      ? "next"
      : "previous";
  }

  /** Whether each group is the names that start with one word, so that a new word starts a new group. */
  private get areFamilies(): boolean {
    const groups = [...this.above, ...this.below];
    const isFamily = (names: readonly string[] | undefined): boolean => !names || wordsSharedByAll(names) > 0;
    return (
      groups.length >= SEVERAL_GROUPS &&
      groups.filter(isFamily).length >= groups.length * FAMILY_SHARE &&
      isFamily(this.above[0])
    );
  }
}
