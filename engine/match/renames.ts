// Which key that a table loses is which key that it gains.
import { listIn } from "../base/lists.js";
import type { Item } from "../model/items.js";
import { areSurelyOne, type Contents, isCommonValue, type Overlap } from "./contents.js";
import { likenessOfKeys, plainKey, RELATED, RESPELLED, SIMILAR } from "./names.js";
import { isOnOneLine } from "./texts.js";
import { childrenOf, identityOf, isContainer, keysIn, stringOf, type TreeItem } from "./tree.js";

/** Where several keys go and several come, one is in the place of another if it is at most so many lines from it. */
const REACH_OF_PLACE = 4;

/** A value or a name that more of the lost keys have than this, such as `"warn"` among lints, picks none of them. */
const MOST_BEARERS = 8;

/** So many of the keys that stay are read to learn what is usual in a table. */
const MOST_SIBLINGS_READ = 200;

/** Among so many keys that stay, one other `30` may be chance. A second one, or one `"warn"` among two lints, is usual. */
const FEWEST_SIBLINGS_FOR_CHANCE = 3;

/** `debug = true` is more likely `debug_mode = true` than `debug_level = 3`, but an equal `true` proves less than an equal path. */
const SHARE_OF_COMMON_VALUE = 0.5;

/** Ranks the candidates for one key. The share of their values counts first, then the name, and the place settles a tie. */
function score(share: number, name: number, distance: number): number {
  const nearness = 1 / (2 + Math.min(distance, REACH_OF_PLACE + 1));
  return share * (RESPELLED + 1) + name + nearness;
}

interface Signs {
  /** One of the likenesses of keys. */
  name: number;
  isInPlace: boolean;
}

/** Where a key stands that only one side has: in a run of such keys, between two that both have. */
interface Place {
  previous: string | undefined;
  next: string | undefined;
  run: TreeItem[];
  offset: number;
}

function placesIn(table: TreeItem, other: TreeItem): Map<TreeItem, Place> {
  const places = new Map<TreeItem, Place>();
  let previous: string | undefined;
  let run: TreeItem[] = [];
  const endRun = (next: string | undefined): void => {
    for (const [offset, item] of run.entries()) places.set(item, { previous, next, run, offset });
    [previous, run] = [next, []];
  };
  for (const child of childrenOf(table)) {
    if (keysIn(other).has(child.key as string)) endRun(child.key as string);
    else run.push(child);
  }
  endRun(undefined);
  return places;
}

/** How many lines apart two keys are that have a neighbour in common. */
function distanceBetween(a: Place | undefined, b: Place | undefined): number {
  if (!a || !b) return Infinity;
  const fromStart = a.previous === b.previous ? Math.abs(a.offset - b.offset) : Infinity;
  const fromEnd = a.next === b.next ? Math.abs(a.run.length - a.offset - (b.run.length - b.offset)) : Infinity;
  return Math.min(fromStart, fromEnd);
}

/** Whether a string of an array ends with a name, as when `colours = ["tint"]` becomes `tint = ["dep:tint"]`. */
const mentions = (item: TreeItem, name: string): boolean =>
  item.type === "array" && childrenOf(item).some((child) => stringOf(child)?.split(/[/:]/).at(-1) === name);

/** The keys of two versions of a table, and the signs that a lost one is a gained one. */
class Renames {
  private readonly oldPlaces: Map<TreeItem, Place>;
  private readonly newPlaces: Map<TreeItem, Place>;
  /** The values, leaves and slots of the keys that stay. */
  private readonly usual = new Set<string>();
  private readonly identities = new Map<TreeItem, string>();

  constructor(
    table: Item,
    newTable: TreeItem,
    private readonly contents: Contents,
    private readonly olds: readonly Item[],
  ) {
    this.oldPlaces = placesIn(table, newTable);
    this.newPlaces = placesIn(newTable, table);
    const inQuestion = new Set(olds);
    const staying = childrenOf(table).filter((child) => !inQuestion.has(child));
    const hasContainers = olds.some(isContainer);
    const seen = new Set<string>();
    for (const child of staying.slice(0, MOST_SIBLINGS_READ)) {
      if (!isContainer(child)) {
        const identity = identityOf(child);
        (seen.has(identity) || staying.length < FEWEST_SIBLINGS_FOR_CHANCE ? this.usual : seen).add(identity);
      } else if (hasContainers)
        for (const { signature, slot } of contents.leavesOf(child).values()) this.usual.add(signature).add(slot);
    }
  }

  private identityOf(item: TreeItem): string {
    if (!this.identities.has(item)) this.identities.set(item, identityOf(item));
    return this.identities.get(item) as string;
  }

  /** What two keys must have one of in common to be worth comparing, unless they are in one place. */
  private cluesOf(item: TreeItem): string[] {
    const values = isContainer(item) ? this.contents.leavesOf(item).keys() : [this.identityOf(item)];
    return [`name ${plainKey(item.key as string)}`, ...values];
  }

  /** Whether the children of two tables or arrays make them one, given how alike their names and places are. */
  private areOne(old: Item, item: TreeItem, overlap: Overlap, { name, isInPlace }: Signs): boolean {
    const { isMost, keepsMost, equal, own, telling, changed } = overlap;
    const isSmall = isOnOneLine(old);
    if (areSurelyOne(overlap, isSmall) || (isMost && telling > 0 && name === SIMILAR)) return true;
    if (!isInPlace) return false;
    // It has grown or shrunk a lot, or it holds nothing but switches.
    if ((keepsMost && telling > 1) || (isMost && own > 1 && !isSmall)) return true;
    // One telling value needs a second sign.
    const hasSameKeys = !old.entry && !isSmall && changed > 0;
    const isEqual = this.identityOf(old) === this.identityOf(item);
    return isMost && telling > 0 && (isEqual || equal > 1 || name >= RELATED || hasSameKeys);
  }

  /** How sure it is that an old key has become a new one. 0 if it has not. */
  private scoreOf(old: Item, item: TreeItem): number {
    const [key, newKey] = [old.key as string, item.key as string];
    const distance = distanceBetween(this.oldPlaces.get(old), this.newPlaces.get(item));
    const signs = { name: likenessOfKeys(key, newKey), isInPlace: distance <= REACH_OF_PLACE };
    const { name, isInPlace } = signs;
    const isNamedAlike = name === RESPELLED || (name === SIMILAR && isInPlace);
    if (isContainer(old) && old.type === item.type) {
      const overlap = this.contents.overlap(old, item, this.usual);
      const takesListedName = !distance && [newKey, key].some((name) => mentions(old, name) && mentions(item, name));
      const isRename = isNamedAlike || takesListedName || this.areOne(old, item, overlap, signs);
      return isRename ? score(overlap.share, name, distance) : 0;
    }
    const identity = this.identityOf(old);
    if (identity === this.identityOf(item)) {
      if (isCommonValue(identity) || this.usual.has(identity))
        return isNamedAlike ? score(SHARE_OF_COMMON_VALUE, name, distance) : 0;
      return isInPlace || name >= SIMILAR ? score(1, name, distance) : 0;
    }
    // `copyCode` is not the table `code`, but may well be a key of it.
    const mayBeSplit = item.type === "table" && name === SIMILAR && newKey.length < key.length;
    return isNamedAlike && old.entry && !mayBeSplit ? score(0, name, distance) : 0;
  }

  pairWith<New extends TreeItem>(news: readonly New[]): [Item, New][] {
    const bearers = new Map<string, Item[]>();
    const runsAfter = new Map<string | undefined, TreeItem[]>();
    const runsBefore = new Map<string | undefined, TreeItem[]>();
    for (const old of this.olds) for (const clue of this.cluesOf(old)) listIn(bearers, clue).push(old);
    for (const { previous, next, run } of this.oldPlaces.values()) {
      runsAfter.set(previous, run);
      runsBefore.set(next, run);
    }
    const around = (run: TreeItem[] | undefined, at: number): TreeItem[] =>
      run?.slice(Math.max(0, at - REACH_OF_PLACE), Math.max(0, at + REACH_OF_PLACE + 1)) ?? [];
    const candidates = news.flatMap((item) => {
      const tried = new Set<TreeItem>();
      for (const clue of this.cluesOf(item)) {
        const sharing = bearers.get(clue) ?? [];
        if (sharing.length <= MOST_BEARERS && tried.size < MOST_BEARERS) for (const old of sharing) tried.add(old);
      }
      const place = this.newPlaces.get(item);
      if (place) {
        const before = runsBefore.get(place.next);
        const fromEnd = (before?.length ?? 0) - (place.run.length - place.offset);
        for (const old of [...around(runsAfter.get(place.previous), place.offset), ...around(before, fromEnd)])
          tried.add(old);
      }
      return [...(tried as Set<Item>)]
        .filter((old) => old.key !== item.key)
        .map((old) => ({ old, item, score: this.scoreWith(old, item) }))
        .filter((each) => each.score);
    });
    const taken = new Set<TreeItem>();
    const pairs: [Item, New][] = [];
    for (const { old, item } of candidates.sort((a, b) => b.score - a.score)) {
      if (taken.has(old) || taken.has(item)) continue;
      taken.add(old).add(item);
      pairs.push([old, item]);
    }
    return pairs;
  }

  /** A name that both sides have is given up only for what the table or array holds, never for a like name. */
  private scoreWith(old: Item, item: TreeItem): number {
    if (this.oldPlaces.has(old) && this.newPlaces.has(item)) return this.scoreOf(old, item);
    if (old.type !== item.type) return 0;
    const overlap = this.contents.overlap(old, item, this.usual);
    return areSurelyOne(overlap, isOnOneLine(old)) ? this.scoreOf(old, item) : 0;
  }
}

/**
 * Pairs old keys of a table with new keys of another name. Either list may have tables and arrays whose key stays but
 * whose contents do not, as another may have taken over their name.
 */
export function findRenames<New extends TreeItem>(
  [table, newTable]: readonly [Item, New],
  olds: readonly Item[],
  news: readonly New[],
  contents: Contents,
): [Item, New][] {
  return olds.length && news.length ? new Renames(table, newTable, contents, olds).pairWith(news) : [];
}
