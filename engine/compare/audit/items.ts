// Walks the data of both texts together: what changed, and what stayed but is written differently.
import { excerpt } from "../../base/errors.js";
import { commonSubsequence } from "../../base/subsequence.js";
import type { Matching } from "../../match/matching.js";
import { identityOf } from "../../model/equality.js";
import { carrierOf, type Item, List, orderedChildren, ownEntry, Scalar, Table } from "../../model/items.js";
import type { Key } from "../../syntax/nodes.js";
import { describeType } from "../../values/types.js";
import { type AuditedText, entryOf } from "./audited-text.js";
import { Counterparts } from "./counterparts.js";
import { describeItem, type Finding, type FindingKind, finding } from "./findings.js";

export const spellingOf = (item: Item): string => item.entry?.value.text.replaceAll("\r\n", "\n") ?? "";
const show = (item: Item): string => (item instanceof Scalar ? excerpt(spellingOf(item)) : describeType(item.type));

export const isInAny = (items: ReadonlySet<Item>, item: Item | undefined): boolean =>
  !!item && (items.has(item) || isInAny(items, item.parent));

/** The order of findings is released: a table's children come as they were defined, which is not always as written. */
const childrenOf = (item: Item): Item[] =>
  item instanceof Table ? [...item.children.values()] : orderedChildren(item);

/** The fewest items that explain a new order. Of two that trade places, it is the earlier one, as released. */
function outOfOrder(items: readonly Item[], placeOf: (item: Item) => number): Set<Item> {
  const places = items.map(placeOf);
  const sorted = places.toSorted((a, b) => a - b);
  const misplaced = new Set(items);
  for (const [index] of commonSubsequence(places, sorted)) misplaced.delete(items[index] as Item);
  return misplaced;
}

/** The keys that two entries or headers end with alike, as each spells them. */
function sharedKeys(old: Item, now: Item): [string, string] {
  const [olds, news] = [ownEntry(old)?.keys ?? [], ownEntry(now)?.keys ?? []];
  const [before, after]: [string[], string[]] = [[], []];
  for (let at = -1; olds.at(at) && olds.at(at)?.name === news.at(at)?.name; at--) {
    before.unshift((olds.at(at) as Key).text);
    after.unshift((news.at(at) as Key).text);
  }
  return [before.join("."), after.join(".")];
}

export class ItemAudit {
  readonly findings: Finding[] = [];
  /** Only what is surely the same item: damage is never reported on a guess. */
  readonly sure = new Counterparts<Item>();
  /** The values that are written where another stood, be that the same item or not. */
  readonly changedValues: [old: Item, now: Item][] = [];
  /** What has no counterpart, the outermost only. */
  readonly removed: Item[] = [];
  readonly added: Item[] = [];
  /** The old items that have another place: under another parent, or in another order. */
  readonly relocated = new Set<Item>();
  /** The old items that are `respelled` as a whole, so that their parts need no finding. */
  readonly rewritten = new Set<Item>();
  /** How many children have come to their table or array so far. One that moved has its finding where it came from. */
  private arrivals = 0;

  constructor(
    private readonly before: AuditedText,
    private readonly after: AuditedText,
    private readonly matching: Matching,
  ) {
    this.compare(before.root, after.root, true);
    this.checkOrder();
  }

  private report(kind: FindingKind, predicate: string, old: Item | undefined, now?: Item): void {
    const item = (old ?? now) as Item;
    const message = `${describeItem(item)} ${predicate}.`;
    this.findings.push(finding(kind, message, item, old && carrierOf(old), now && carrierOf(now)));
  }

  private compare(old: Item, now: Item, isSure: boolean): void {
    const count = this.findings.length + this.arrivals;
    // Past a change of type, only a plain value's entry is still the same entry, with its comments and its place.
    if (isSure && (old.type === now.type || (old instanceof Scalar && now.entry))) this.sure.add(old, now);
    if (old.type === now.type && !(old instanceof Scalar)) this.compareChildren(old, now, isSure);
    else if (old.type !== now.type || identityOf(old) !== identityOf(now)) {
      const isNamedByValue = old instanceof Scalar && old.parent instanceof List;
      this.report("changed", `changed ${isNamedByValue ? "" : `from ${show(old)} `}to ${show(now)}`, old, now);
      this.changedValues.push([old, now]);
      for (const child of orderedChildren(old)) this.followMoves(child);
    }
    if (this.sure.newOf.has(old)) this.checkSpelling(old, now, count === this.findings.length + this.arrivals);
  }

  private compareChildren(old: Table | List, now: Item, isSure: boolean): void {
    const { matching } = this;
    const children = childrenOf(old);
    if (old instanceof List) {
      const kept = children.filter((child) => matching.newOf(child)?.parent === now);
      const displaced = outOfOrder(kept, (child) => matching.newOf(child)?.key as number);
      // That is a change of data, and no reordering of what they hold.
      for (const child of displaced) this.relocated.add(child);
      if (displaced.size) this.report("changed", "has its elements in another order", old, now);
    }
    for (const child of children) {
      const other = matching.newOf(child);
      if (!other) {
        this.removed.push(child);
        if (!this.followMoves(child)) this.report("removed", "was removed", child);
      } else if (matching.isMoved(child)) this.followMoves(child);
      else {
        if (matching.isRenamed(child))
          this.report("renamed", `was renamed to ${excerpt(`${other.key}`)}`, child, other);
        this.compare(child, other, isSure && !matching.isGuess(child));
      }
    }
    for (const child of childrenOf(now)) {
      const origin = matching.oldOf(child);
      if (origin?.parent !== old) this.arrivals++;
      if (origin) continue;
      this.added.push(child);
      if (!this.holdsOnlyMoved(child)) this.report("added", "was added", undefined, child);
    }
  }

  /** Reports the moves out of an item that is gone from its place. Tells whether all of it has moved. */
  private followMoves(old: Item): boolean {
    const now = this.matching.newOf(old);
    if (!now) {
      const moved = orderedChildren(old).map((child) => this.followMoves(child));
      return moved.length > 0 && moved.every(Boolean);
    }
    this.relocated.add(old);
    this.report(
      "renamed",
      `was moved to ${describeItem(now instanceof Scalar && now.parent instanceof List ? now.parent : now)}`,
      old,
      now,
    );
    this.compare(old, now, true);
    return true;
  }

  private holdsOnlyMoved(item: Item): boolean {
    const children = orderedChildren(item);
    return children.length > 0 && children.every((child) => this.matching.oldOf(child) || this.holdsOnlyMoved(child));
  }

  private checkSpelling(old: Item, now: Item, isUntouched: boolean): void {
    const respelled = (how: string): void => this.report("respelled", how, old, now);
    // An element has no key of its own, though its header spells that of its array.
    const isMoved = this.relocated.has(old) && old.parent instanceof Table;
    const [keys, newKeys] = old.form === now.form || old.parent instanceof Table ? sharedKeys(old, now) : [];
    if (keys !== newKeys && !isMoved)
      respelled(`has its key respelled from ${excerpt(keys ?? "")} to ${excerpt(newKeys ?? "")}`);
    if (old.form !== now.form) {
      // A header comes and goes with a table's first and last pair, and an empty table can only be inline.
      const isNeeded = [old, now].some((item) => item.form === "implied" || !orderedChildren(item).length);
      if (!isNeeded && !isMoved) respelled(`went from ${old.form} to ${now.form} form`);
      this.rewritten.add(old);
    } else if (isUntouched && spellingOf(old) !== spellingOf(now)) {
      if (old instanceof Scalar) respelled(`was respelled from ${show(old)} to ${show(now)}`);
      else if (this.before.commentTexts.get(old) === this.after.commentTexts.get(now) && !this.isCarried(old)) {
        respelled("is laid out differently");
        this.rewritten.add(old);
      }
    }
  }

  /** Whether an item is within one that went to another parent, and so may be indented for that. */
  private isCarried(item: Item | undefined): boolean {
    return !!item && ((this.relocated.has(item) && this.matching.isMoved(item)) || this.isCarried(item.parent));
  }

  private checkOrder(): void {
    const newOf = (item: Item): Item => this.sure.newOf.get(item) as Item;
    const kept = this.before.written.filter(
      (item) => newOf(item)?.type === item.type && ownEntry(newOf(item)) && !isInAny(this.relocated, item),
    );
    const misplaced = outOfOrder(kept, (item) => entryOf(newOf(item)).from);
    for (const item of misplaced) {
      // A key that is renamed may well take the place of its new name.
      if (!isInAny(misplaced, item.parent) && !this.isUnderNewName(item))
        this.report("reordered", "is out of its old order", item, newOf(item));
      this.relocated.add(item);
    }
  }

  private isUnderNewName(item: Item | undefined): boolean {
    return !!item && (this.matching.isRenamed(item) || this.isUnderNewName(item.parent));
  }
}
