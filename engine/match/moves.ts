// Finds what is gone from one table or array and has come to another.
import { listIn } from "../base/lists.js";
import type { Item } from "../model/items.js";
import { areSurelyOne, type Contents, isCommonValue, WORTH_OF_CHANGED_LEAF } from "./contents.js";
import { likenessOfKeys, lowerWordsOf, plainKey, SIMILAR } from "./names.js";
import { isOnOneLine } from "./texts.js";
import { childrenOf, identityOf, isContainer, type TreeItem } from "./tree.js";

/** So many of the items that share a name or a child are tried, such as the `features` of eight dependencies. */
const MOST_TRIED = 8;

const labelOf = ({ key }: TreeItem): string => (typeof key === "string" ? `.${plainKey(key)}` : "[]");

/** A table in an array also goes by the array's name, as `[sink]` may become the first `[[sink]]`. */
const labelsOf = (item: TreeItem): string[] =>
  item.type === "table" && typeof item.key === "number" && item.parent
    ? [labelOf(item.parent), labelOf(item)]
    : [labelOf(item)];

const joinWords = (...keys: unknown[]): string => lowerWordsOf(keys.join(" ")).sort().join(" ");

const haveSimilarKeys = ({ key }: TreeItem, other: TreeItem): boolean =>
  typeof key === "string" && typeof other.key === "string" && likenessOfKeys(key, other.key) === SIMILAR;

/** Gives its place in an index to each item that may be found there, and forgets those that are taken. */
class Index {
  private readonly lists = new Map<string, { items: Item[]; start: number }>();

  constructor(private readonly isFree: (item: Item) => boolean) {}

  add(clue: string, item: Item): void {
    const list = this.lists.get(clue);
    if (list) list.items.push(item);
    else this.lists.set(clue, { items: [item], start: 0 });
  }

  find(clue: string): Item[] {
    const list = this.lists.get(clue);
    if (!list) return [];
    while (list.start < list.items.length && !this.isFree(list.items[list.start] as Item)) list.start++;
    return list.items.slice(list.start, list.start + MOST_TRIED).filter(this.isFree);
  }
}

/** All that is gone from its place, at any depth. Each part of it can be taken once. */
export class Departures {
  /** The outermost items that are gone: their parents stay. */
  private readonly gone = new Set<Item>();
  private readonly taken = new Set<Item>();
  private readonly holdsTaken = new Set<Item>();
  /** They are read only once something arrives that they could be. */
  private unread: Item[] = [];
  private readonly index = new Index((item) => this.isFree(item));

  constructor(
    private readonly contents: Contents,
    private readonly hasComments: (item: Item) => boolean,
  ) {}

  get isEmpty(): boolean {
    return !this.gone.size;
  }

  add(item: Item): void {
    this.gone.add(item);
    this.unread.push(item);
  }

  take(item: Item): void {
    this.taken.add(item);
    for (let each = item.parent; each && !this.holdsTaken.has(each); each = each.parent) this.holdsTaken.add(each);
  }

  /** Whether an item is gone, and neither it nor a part of it has been found elsewhere. */
  isFree(item: Item): boolean {
    if (this.holdsTaken.has(item)) return false;
    for (let each: Item | undefined = item; each && !this.taken.has(each); each = each.parent)
      if (this.gone.has(each)) return true;
    return false;
  }

  private read(item: Item): void {
    const { index } = this;
    const identity = identityOf(item);
    for (const label of labelsOf(item)) index.add(`equal ${label}${identity}`, item);
    if (isContainer(item)) {
      if (typeof item.key === "string") index.add(`named ${labelOf(item)}`, item);
      for (const child of childrenOf(item)) {
        index.add(`holds ${labelOf(child)}${identityOf(child)}`, item);
        // Any other plain value has no text to lose.
        if (isContainer(child) || child.type === "float" || this.hasComments(child)) this.read(child);
      }
    } else if (typeof item.key === "string") {
      if (!isCommonValue(identity)) index.add(`value ${identity}`, item);
      // A split or joined name is a weak sign, and worth the risk only to save a comment.
      if (!this.hasComments(item)) return;
      if (this.gone.has(item)) index.add(`key ${item.key}`, item);
      index.add(`words ${joinWords(item.key)}`, item);
      index.add(`long ${joinWords(item.parent?.key, item.key)}`, item);
    }
  }

  /**
   * The item that a new one was, if any. Weak signs count only where it leaves or joins a parent that stays:
   * `on = true` in a table that goes says nothing of `on = true` in one that comes.
   */
  originOf(item: TreeItem, joinsParentThatStays: boolean): Item | undefined {
    const equal = this.equalTo(item, joinsParentThatStays);
    if (equal) return equal;
    if (isContainer(item)) return this.changedContainer(item, (old) => joinsParentThatStays || this.gone.has(old));
    if (typeof item.key !== "string") return undefined;
    return this.renamedPair(item, identityOf(item)) ?? this.changedPair(item);
  }

  /** As `originOf`, but only an item with the same key and value. */
  equalTo(item: TreeItem, joinsParentThatStays: boolean): Item | undefined {
    for (const old of this.unread.splice(0)) this.read(old);
    const identity = identityOf(item);
    if (typeof item.key === "number" && isCommonValue(identity)) return undefined;
    const candidates = labelsOf(item).flatMap((label) => this.index.find(`equal ${label}${identity}`));
    return candidates.find((old) => joinsParentThatStays || this.gone.has(old) || this.isTelling(old));
  }

  /** Whether an item within one that is gone is so special that an equal one anywhere must be the same. */
  private isTelling(old: Item): boolean {
    if (!isContainer(old))
      return old.type === "string" && (typeof old.key === "string" || this.gone.has(old.parent as Item));
    // `features = ["std"]` in a dependency that goes is not that of one that comes.
    return !isOnOneLine(old) || !old.entry?.list || this.hasComments(old);
  }

  /** The other free items with an item's key and its value, or mostly its children. A common value has none. */
  doublesOf(item: Item): Item[] {
    if (typeof item.key !== "string") return [];
    if (!isContainer(item)) {
      const identity = identityOf(item);
      return isCommonValue(identity) ? [] : this.index.find(`equal ${labelOf(item)}${identity}`);
    }
    const isDouble = (other: Item): boolean => {
      const { isMost, telling } = this.contents.overlap(item, other);
      return other.type === item.type && isMost && telling > 0;
    };
    return this.index.find(`named ${labelOf(item)}`).filter(isDouble);
  }

  /** A table or array with mostly the same children, or else one of the same name that shares a child or has its keys. */
  private changedContainer(item: TreeItem, hasParentThatStays: (old: Item) => boolean): Item | undefined {
    const namesakes = labelsOf(item).flatMap((label) => this.index.find(`named ${label}`));
    const tried = new Set(namesakes);
    for (const child of childrenOf(item)) {
      if (tried.size >= 2 * MOST_TRIED) break;
      for (const old of this.index.find(`holds ${labelOf(child)}${identityOf(child)}`)) tried.add(old);
    }
    let best: { old: Item; score: number } | undefined;
    for (const old of tried) {
      if (old.type !== item.type) continue;
      const overlap = this.contents.overlap(old, item);
      const isNamesake = namesakes.includes(old);
      const hasSameKeys = old.type === "table" && overlap.share >= WORTH_OF_CHANGED_LEAF;
      const isOne =
        (isNamesake && hasParentThatStays(old) && (overlap.equal > 0 || hasSameKeys)) ||
        ((isNamesake || !isOnOneLine(old)) && areSurelyOne(overlap, !isNamesake)) ||
        (overlap.isMost && overlap.telling > 0 && !isOnOneLine(old) && haveSimilarKeys(old, item));
      const score = overlap.share + Number(isNamesake);
      if (isOne && score > (best?.score ?? 0)) best = { old, score };
    }
    return best?.old;
  }

  /** A pair whose name is split over a table or joined from one, as `copyCode` and `code.copy`, or is similar and has its value. */
  private renamedPair(item: TreeItem, identity: string): Item | undefined {
    const { index } = this;
    const respelled = [
      ...index.find(`words ${joinWords(item.parent?.key, item.key)}`),
      ...index.find(`long ${joinWords(item.key)}`),
    ];
    const isSplit = (old: Item): boolean => labelOf(old) !== labelOf(item) && old.type === item.type;
    return respelled.find(isSplit) ?? index.find(`value ${identity}`).find((old) => haveSimilarKeys(old, item));
  }

  /** A pair that keeps its key and goes to a table of a similar name, as from `needs` to `dev-needs`, whatever its value. */
  private changedPair({ key, type, parent }: TreeItem): Item | undefined {
    const isFromLikeTable = (old: Item): boolean => !!parent && haveSimilarKeys(old.parent as Item, parent);
    return this.index.find(`key ${key}`).find((old) => old.type === type && isFromLikeTable(old));
  }
}

/** Groups pairs that have moved by their old parent, with the new parents that they went to. */
export function routesOf<New extends TreeItem>(moves: readonly [Item, New][]): Map<Item, New[]> {
  const routes = new Map<Item, New[]>();
  for (const [old, item] of moves) {
    if (typeof old.key !== "string" || typeof item.key !== "string" || !item.parent) continue;
    const parents = listIn(routes, old.parent as Item);
    if (parents.length < MOST_TRIED && !parents.includes(item.parent as New)) parents.push(item.parent as New);
  }
  return routes;
}
