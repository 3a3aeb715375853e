// Renames and moves: each key that the matcher has found under another name or parent.
import type { Structure } from "../../decor/structure.js";
import type { Matching } from "../../match/matching.js";
import { type Item, orderedChildren } from "../../model/items.js";
import { spellKey } from "../../values/strings.js";
import type { Segment } from "../../values/types.js";
import type { Draft } from "./draft.js";
import { hasSameText } from "./items.js";
import { literalOf } from "./literals.js";

/** A place in the draft: some keys below wherever an old item now is. */
interface Place {
  base: Item;
  keys: string[];
}

/** `a` can become `b` only once `b` has become `c`. Longer chains are set as data instead. */
const MOST_ROUNDS = 3;

export class Relocator {
  private readonly places = new Map<Item, Place>();
  /** The old items that are to be relocated, and those that hold one. */
  private readonly needed = new Set<Item>();

  constructor(
    private readonly draft: Draft,
    private readonly old: Structure,
    private readonly matching: Matching,
  ) {}

  run(): void {
    let left: [Item, Item][] = [];
    this.collect(this.matching.newRoot, left);
    for (let round = 0; round < MOST_ROUNDS; round++)
      left = left.filter(([old, wanted]) => !this.relocate(old, wanted));
  }

  private collect(parent: Item, found: [Item, Item][]): void {
    const { matching } = this;
    if (parent.type === "table") this.pairRetyped(parent);
    for (const wanted of orderedChildren(parent)) {
      const old = matching.oldOf(wanted);
      const hasKeys = typeof old?.key === "string" && typeof wanted.key === "string";
      if (old?.parent && hasKeys && (matching.isRenamed(old) || this.isWorthMoving(old, wanted))) {
        found.push([old, wanted]);
        for (let each: Item | undefined = old; each; each = each.parent) this.needed.add(each);
      }
      const isUnchanged = wanted.form === "value" || (old && hasSameText(this.old, old, this.draft.target, wanted));
      if (!isUnchanged) this.collect(wanted, found);
    }
  }

  /**
   * The matcher takes `a = true` and `b = true` for two items, so that `b` inherits no comment. Here the wanted text says
   * where each comment goes, so a key that was typed over, between the same neighbours and with the same value, is renamed.
   */
  private pairRetyped(table: Item): void {
    const { matching } = this;
    const oldTable = matching.oldOf(table);
    if (oldTable?.type !== "table") return;
    const [olds, news] = [orderedChildren(oldTable), orderedChildren(table)];
    const indices = new Map(olds.map((old, i) => [old, i]));
    const oldAt = (i: number): Item | undefined => news[i] && matching.oldOf(news[i]);
    news.forEach((wanted, i) => {
      const index = i && (indices.get(oldAt(i - 1) as Item) ?? Number.NaN) + 1;
      const old = olds[index];
      if (!old || oldAt(i) || matching.newOf(old) || olds[index + 1] !== oldAt(i + 1)) return;
      if (old.form === wanted.form && literalOf(old) === literalOf(wanted)) matching.pair(old, wanted);
    });
  }

  /** A value that two one-line tables share, one removed and one added, is set with the new table. */
  private isWorthMoving(old: Item, wanted: Item): boolean {
    const { matching } = this;
    const [from, to] = [old.parent as Item, wanted.parent as Item];
    return matching.isMoved(old) && !(to.entry && !matching.oldOf(to) && from.entry && !matching.newOf(from));
  }

  private pathOf(old: Item): Segment[] {
    const { base, keys } = this.places.get(old) ?? { base: old.parent, keys: [old.key] };
    return base ? [...this.pathOf(base), ...keys] : [];
  }

  /** Where a wanted item goes: below the nearest of its tables that is there already, if no new array is on the way. */
  private placeFor(wanted: Item): Place | undefined {
    const keys: string[] = [];
    for (let item = wanted; item.parent && typeof item.key === "string"; item = item.parent) {
      keys.unshift(item.key);
      const base = this.matching.oldOf(item.parent);
      if (base?.type === "table") return { base, keys };
    }
    return undefined;
  }

  private relocate(old: Item, wanted: Item): boolean {
    const { draft } = this;
    const place = this.placeFor(wanted);
    if (!place) return false;
    const [from, to] = [this.pathOf(old), [...this.pathOf(place.base), ...place.keys]];
    const occupant = place.base.type === "table" ? place.base.children.get(place.keys[0] as string) : undefined;
    const isInTheWay = occupant && !this.needed.has(occupant) && !this.matching.newOf(occupant);
    if (isInTheWay && place.keys.length === 1 && draft.at(to)) draft.run(`remove ${draft.name(to)}`);
    const isRename = place.base === old.parent && place.keys.length === 1;
    const how = isRename ? spellKey(wanted.key as string) : draft.name(to);
    if (!draft.run(`${isRename ? "rename" : "move"} ${draft.name(from)} to ${how}`)) return false;
    this.places.set(old, place);
    return true;
  }
}
