// Works out which item is which from the two trees alone. It goes down by key, then looks for renames within each
// table, then for moves between tables, and last pairs what is left of each array by its place.
import { listIn } from "../base/lists.js";
import type { Structure } from "../decor/structure.js";
import type { Item, List } from "../model/items.js";
import type { Given } from "../values/given.js";
import { Contents } from "./contents.js";
import { ElementPairs, haveSameData } from "./elements.js";
import { Matching } from "./matching.js";
import { Departures, routesOf } from "./moves.js";
import { findRenames } from "./renames.js";
import { commentsOn, hasComments, textOf } from "./texts.js";
import { childAt, childrenOf, GivenItem, identityOf, isContainer, keysIn, parentOf, type TreeItem } from "./tree.js";

export interface MatchOptions {
  /** Takes a key under another name or parent for another item. */
  byKeyOnly?: boolean;
}

/** A larger table or array keeps its name, so that a new table beside `[[package]]` does not cost a reading of every package. */
const MOST_CHILDREN_TAKEN_OVER = 500;

/** Text that the user spelled out takes nothing from the file. */
const isVerbatim = (item: TreeItem): boolean => item instanceof GivenItem && !!item.given.verbatim;

const holdsText = (item: TreeItem): boolean => item.type === "string" || childrenOf(item).some(holdsText);

class Matcher<New extends TreeItem> {
  readonly matching: Matching<New>;
  private readonly contents = new Contents();
  private readonly departures: Departures;
  /** What is new under a parent that stays, and has not been looked for yet. */
  private arrivals: New[] = [];
  /** The new items that have been found elsewhere, and those that hold one. */
  private readonly found = new Set<New>();
  /** The moves of the latest search. */
  private readonly moves: [Item, New][] = [];
  /** The arrays that have unpaired elements on both sides. */
  private unfinished: ElementPairs[] = [];

  constructor(
    private readonly before: Structure,
    /** The new tree's text, if it has one. */
    private readonly after: Structure | undefined,
    [old, item]: [Item, New],
    private readonly options: MatchOptions,
  ) {
    this.matching = new Matching(old, item);
    this.departures = new Departures(this.contents, (each) => hasComments(before, each));
    this.descend(old, item);
    while (this.arrivals.length || this.unfinished.length) {
      this.findMoves();
      for (const pairs of this.unfinished.splice(0)) this.pairInPlace(pairs);
    }
  }

  private hasSameText(old: Item, item: New): boolean {
    return !!this.after && !!old.parent && textOf(this.before, old) === textOf(this.after, item as Item);
  }

  private pair(old: Item, item: New, isGuess = false): void {
    this.matching.pair(old, item, { isGuess });
    this.descend(old, item);
  }

  private descend(old: Item, item: New): void {
    if (old.type !== item.type) this.changeType(old, item);
    else if (!isContainer(old) || this.hasSameText(old, item)) return;
    else if (old.type === "table") this.matchTables(old, item);
    else this.matchArrays(old as List, item);
  }

  /** A pair stays itself whatever its value becomes. Sections have no line to keep, and may be found within the new value. */
  private changeType(old: Item, item: New): void {
    if (old.entry) for (const child of childrenOf(item)) this.arrivals.push(child);
    else if (old.parent) {
      this.departures.add(old);
      if (isContainer(item)) this.arrivals.push(item);
    }
  }

  private matchTables(table: Item, newTable: New): void {
    const [olds, news] = [keysIn(table), keysIn(newTable)];
    const gained: New[] = [];
    for (const [key, item] of news) if (!olds.has(key)) gained.push(item);
    const hasLost = olds.size + gained.length > news.size;
    const lost = hasLost ? childrenOf(table).filter(({ key }) => !news.has(key as string)) : [];
    const renamed = this.options.byKeyOnly ? undefined : this.renamesIn(table, newTable, lost, gained);
    for (const [key, item] of news) {
      const old = olds.get(key);
      const origin = renamed?.get(item) as Item | undefined;
      if (origin) this.pair(origin, item);
      else if (old && !renamed?.has(old)) this.descend(old, item);
      else this.arrivals.push(item);
      if (old && origin && !renamed?.has(old)) lost.push(old);
    }
    for (const old of lost) if (!renamed?.has(old)) this.departures.add(old);
  }

  /** Each renamed item, old and new, with its counterpart. */
  private renamesIn(table: Item, newTable: New, lost: Item[], gained: New[]): Map<TreeItem, TreeItem> | undefined {
    const [olds, news] = [[...lost], [...gained]];
    if (lost.some(isContainer) || gained.some(isContainer)) {
      for (const [key, item] of keysIn(newTable)) {
        const old = keysIn(table).get(key);
        if (!old || !this.mayBeTakenOver(old, item)) continue;
        olds.push(old);
        news.push(item);
      }
    }
    const pairs = findRenames([table, newTable], olds, news, this.contents);
    if (!pairs.length) return undefined;
    return new Map(
      pairs.flatMap(([old, item]): [TreeItem, TreeItem][] => [
        [old, item],
        [item, old],
      ]),
    );
  }

  /** Whether a table or array has so little of its old contents that its name may now be another's. */
  private mayBeTakenOver(old: Item, item: New): boolean {
    if (!isContainer(old) || old.type !== item.type || this.hasSameText(old, item)) return false;
    if (childrenOf(old).length > MOST_CHILDREN_TAKEN_OVER) return false;
    const { isMost, equal } = this.contents.overlap(old, item);
    const hasOnlyGrown = equal > 0 && equal === this.contents.leavesOf(old).size;
    return !isMost && !hasOnlyGrown;
  }

  private matchArrays(list: List, newList: New): void {
    const pairs = new ElementPairs(list.items, childrenOf(newList));
    const { olds } = pairs;
    const news = pairs.news as readonly New[];
    if (haveSameData(pairs, (i) => this.hasSameText(olds[i] as Item, news[i] as New))) return;
    if (olds.length === news.length && this.isGrid(list)) return;
    if (this.after) this.pairByText(pairs, this.after);
    pairs.pairEqual(identityOf, identityOf);
    const alike = pairs.pairAlike(this.contents);
    pairs.origins.forEach((origin, index) => {
      if (origin !== index) this.matching.pair(olds[origin], news[index]);
      if (origin < 0) this.arrivals.push(news[index] as New);
    });
    for (const { old, index, isGuess } of alike) this.pair(olds[old] as Item, news[index] as New, isGuess);
    const gone = olds.filter((_, index) => !pairs.isTaken[index]);
    for (const old of gone) {
      this.matching.pair(old, undefined);
      this.departures.add(old);
    }
    if (gone.length && pairs.origins.includes(-1)) this.unfinished.push(pairs);
  }

  /** Most elements are settled without being read. Equal ones are told apart by their comments: `1, # low` is not `1, # high`. */
  private pairByText(pairs: ElementPairs, after: Structure): void {
    const sides = [
      [this.before, pairs.olds],
      [after, pairs.news as Item[]],
    ] as const;
    const texts = sides.map(([structure, items]) => items.map((item) => textOf(structure, item)));
    const repeated = new Set<string>();
    for (const side of texts) {
      const seen = new Set<string>();
      for (const text of side) (seen.has(text) ? repeated : seen).add(text);
    }
    const signIn = (side: 0 | 1) => (item: TreeItem) => {
      const text = texts[side]?.[item.key as number] as string;
      return repeated.has(text) ? text + commentsOn(sides[side][0], item as Item).join() : text;
    };
    pairs.pairEqual(signIn(0), signIn(1));
  }

  /** Whether an array is a grid of numbers or booleans, in which the place of each says what it is. */
  private isGrid({ entry, items }: List): boolean {
    const lines = entry?.value.text.split("\n").length ?? 1;
    const isPlain = (item: Item): boolean => !isContainer(item) && item.type !== "string";
    return (
      lines > 1 && lines <= items.length && items.every((item) => isPlain(item) && !hasComments(this.before, item))
    );
  }

  /** Tables and arrays are looked for first, so that no single pair is taken out of one that moved whole. */
  private findMoves(): void {
    const { departures, moves } = this;
    const plainValues: [item: New, isOutermost: boolean][] = [];
    while (this.arrivals.length) {
      const arrivals = this.arrivals.splice(0);
      if (this.options.byKeyOnly || departures.isEmpty) return;
      for (const item of arrivals) this.findContainers(item, true, plainValues);
    }
    const { length: containers } = moves;
    for (const [old] of moves) this.findDoubles(old);
    for (const [item, isOutermost] of plainValues)
      if (!this.found.has(item)) this.move(departures.originOf(item, isOutermost), item);
    for (const [old] of moves.slice(containers)) this.findDoubles(old);
    this.followNeighbours();
    moves.length = 0;
  }

  /** Tells whether there was an old item to pair it with. */
  private move(old: Item | undefined, item: New): boolean {
    if (!old) return false;
    this.departures.take(old);
    for (let each: New | undefined = item; each && !this.found.has(each); each = parentOf(each)) this.found.add(each);
    this.moves.push([old, item]);
    this.pair(old, item);
    return true;
  }

  /** Looks for a new table or array among what is gone, or else for its parts. Plain values are left in a list. */
  private findContainers(item: New, isOutermost: boolean, plainValues: [New, boolean][]): void {
    const { departures } = this;
    if (this.found.has(item) || isVerbatim(item)) return;
    if (!isContainer(item)) plainValues.push([item, isOutermost]);
    else if (!this.move(departures.originOf(item, isOutermost), item)) {
      // Elements are so alike that an equal one must have the first claim.
      for (const element of item.type === "array" ? childrenOf(item) : [])
        if (isContainer(element) && !isVerbatim(element)) this.move(departures.equalTo(element, false), element);
      for (const child of childrenOf(item)) this.findContainers(child, false, plainValues);
    }
  }

  /** A key goes where its neighbours went, even if its value has changed, as long as one of the two tables stays. */
  private followNeighbours(): void {
    const { matching } = this;
    for (const [parent, destinations] of routesOf(this.moves)) {
      const tables = matching.newOf(parent) ? destinations : destinations.filter((table) => matching.oldOf(table));
      for (const old of tables.length ? childrenOf(parent) : []) {
        const item = tables.map((table) => childAt(table, old.key)).find((each) => each && this.isFree(each));
        if (item?.type === old.type && this.departures.isFree(old)) this.move(old, item);
      }
    }
  }

  private findDoubles(old: Item): void {
    if (this.after) return;
    for (const double of this.departures.doublesOf(old)) {
      this.departures.take(double);
      listIn(this.matching.doubles, old).push(double);
    }
    for (const child of old.type === "table" ? childrenOf(old) : [])
      if (child.type === "table") this.findDoubles(child);
  }

  private isFree(item: New): boolean {
    return !this.found.has(item) && !this.matching.oldOf(item);
  }

  /**
   * What is left of an array has changed in place. In given data, that must hand no comment to something else, so a
   * comment stays only where numbers, dates or booleans change one for one: their place says what they are.
   */
  private pairInPlace(pairs: ElementPairs): void {
    for (const [oldIndices, newIndices] of pairs.stretches()) {
      const olds = oldIndices.map((i) => pairs.olds[i] as Item).filter((old) => this.departures.isFree(old));
      const news = newIndices.map((i) => pairs.news[i] as New).filter((item) => !this.found.has(item));
      olds.slice(0, news.length).forEach((old, place) => {
        const item = news[place] as New;
        const isSameSlot = olds.length === news.length && !holdsText(old) && !holdsText(item);
        if (!this.after && !isSameSlot && hasComments(this.before, old)) return;
        this.departures.take(old);
        this.matching.pair(old, item, { isGuess: true });
        if (old.type === item.type) this.descend(old, item);
      });
    }
  }
}

/** Matches the items of two texts. A table or array whose text is unchanged costs one comparison, and is not read. */
export const matchTexts = (before: Structure, after: Structure, options: MatchOptions = {}): Matching =>
  new Matcher(before, after, [before.tables.root, after.tables.root as Item], options).matching;

/** Matches an item of a text, and all that it holds, with the data that is to take its place. */
export const matchData = (
  structure: Structure,
  item: Item,
  given: Given,
  options: MatchOptions = {},
): Matching<GivenItem> => new Matcher(structure, undefined, [item, new GivenItem(given, item.key)], options).matching;
