// Walks the data of both texts together: what changed, and what stayed but is written differently.
import { excerpt } from "../../base/errors.js";
import { identityOf } from "../../model/equality.js";
import { carrierOf, type Item, List, orderedChildren, ownEntry, Scalar, Table } from "../../model/items.js";
import { describeType } from "../../values/types.js";
import { pairElements } from "./elements.js";
import { type Finding, type FindingKind, finding, nameOf } from "./findings.js";
import { outOfOrder, Pairing } from "./pairing.js";
import { entryOf, type Side } from "./side.js";

const spellingOf = (item: Item): string => item.entry?.value.text.replaceAll("\r\n", "\n") ?? "";
const keySpellingOf = (item: Item): string | undefined =>
  item.parent instanceof Table ? ownEntry(item)?.keys.at(-1)?.text : undefined;
const show = (item: Item): string => (item instanceof Scalar ? excerpt(spellingOf(item)) : describeType(item.type));

export class ItemAudit {
  readonly findings: Finding[] = [];
  /** Only what is surely the same item: damage is never reported on a guess. */
  readonly pairing = new Pairing<Item>();
  /** Elements that changed places. That is a change of data, and no reordering of what they hold. */
  private readonly displaced = new Set<Item>();

  constructor(
    private readonly before: Side,
    private readonly after: Side,
  ) {
    this.compare(before.root, after.root, true);
    this.checkOrder();
  }

  private report(kind: FindingKind, predicate: string, old: Item | undefined, heir?: Item): void {
    const item = (old ?? heir) as Item;
    this.findings.push(
      finding(kind, `${nameOf(item)} ${predicate}.`, item, old && carrierOf(old), heir && carrierOf(heir)),
    );
  }

  private compare(old: Item, heir: Item, isSure: boolean): void {
    const count = this.findings.length;
    // Past a change of type, only a plain value's entry is still the same entry, with its comments and its place.
    if (isSure && (old.type === heir.type || (old instanceof Scalar && heir.entry))) this.pairing.add(old, heir);
    if (old instanceof Table && heir instanceof Table) this.compareTables(old, heir, isSure);
    else if (old instanceof List && heir instanceof List) this.compareArrays(old, heir, isSure);
    else if (old.type !== heir.type || identityOf(old) !== identityOf(heir)) {
      this.report("changed", `changed from ${show(old)} to ${show(heir)}`, old, heir);
    }
    if (this.pairing.heirs.has(old)) this.checkSpelling(old, heir, count === this.findings.length);
  }

  private compareTables(old: Table, heir: Table, isSure: boolean): void {
    for (const [key, child] of old.children) {
      const other = heir.children.get(key);
      if (other) this.compare(child, other, isSure);
      else this.report("removed", "was removed", child);
    }
    for (const [key, child] of heir.children)
      if (!old.children.has(key)) this.report("added", "was added", undefined, child);
  }

  private compareArrays(old: List, heir: List, isSure: boolean): void {
    const pairing = pairElements(old, heir, this.before, this.after);
    const { heirs, origins } = pairing;
    const indexAfter = (item: Item): number => heirs.get(item)?.key as number;
    const displaced = outOfOrder(
      old.items.filter((item) => heirs.has(item)),
      indexAfter,
    );
    if (displaced.size) this.report("changed", "has its elements in another order", old, heir);
    for (const item of displaced) this.displaced.add(item);
    let next = 0;
    for (const item of old.items) {
      const isKnown = heirs.has(item);
      // An unknown element in the very place of a new one reads best as changed.
      pairing.add(item, heir.items[next]);
      const other = heirs.get(item);
      if (other) {
        next = indexAfter(item) + 1;
        this.compare(item, other, isSure && isKnown);
      } else this.report("removed", "was removed", item);
    }
    for (const item of heir.items) if (!origins.has(item)) this.report("added", "was added", undefined, item);
  }

  private checkSpelling(old: Item, heir: Item, isUntouched: boolean): void {
    const respelled = (how: string): void => this.report("respelled", how, old, heir);
    const [key, newKey] = [keySpellingOf(old), keySpellingOf(heir)];
    if (key && newKey && key !== newKey) respelled(`has its key respelled from ${excerpt(key)} to ${excerpt(newKey)}`);
    if (old.form !== heir.form) {
      // A header comes and goes with a table's first and last pair, and an empty table can only be inline.
      const isNeeded = [old, heir].some((item) => item.form === "implied" || !orderedChildren(item).length);
      if (!isNeeded) respelled(`went from ${old.form} to ${heir.form} form`);
    } else if (isUntouched && spellingOf(old) !== spellingOf(heir)) {
      if (old instanceof Scalar) respelled(`was respelled from ${show(old)} to ${show(heir)}`);
      else if (this.before.remarks.get(old) === this.after.remarks.get(heir)) respelled("is laid out differently");
    }
  }

  private checkOrder(): void {
    const isWithin = (items: Set<Item>, item: Item | undefined): boolean =>
      !!item && (items.has(item) || isWithin(items, item.parent));
    const heirOf = (item: Item): Item => this.pairing.heirs.get(item) as Item;
    const kept = this.before.written.filter(
      (item) => heirOf(item)?.type === item.type && ownEntry(heirOf(item)) && !isWithin(this.displaced, item),
    );
    const misplaced = outOfOrder(kept, (item) => entryOf(heirOf(item)).from);
    for (const item of misplaced) {
      if (!isWithin(misplaced, item.parent)) this.report("reordered", "is out of its old order", item, heirOf(item));
    }
  }
}
