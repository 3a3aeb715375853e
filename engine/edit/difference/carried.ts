// What moves keeps its text. It is copied as it is, and brought up to date once it stands in its new place.
import type { OwnedComment } from "../../decor/policy.js";
import type { Matching } from "../../match/matching.js";
import { childrenOf, type GivenItem } from "../../match/tree.js";
import { type Item, isWithin } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Given } from "../../values/given.js";
import type { Segment } from "../../values/types.js";
import type { EntryText } from "../pieces.js";
import type { Plan } from "../plan.js";
import { Moved } from "../text/moved.js";
import { type CarriedComments, commentsCarriedFrom } from "./dissolved.js";
import { type Remark, remarksOf } from "./merged.js";
import { travellingTitle } from "./titles.js";

function nearestIn(items: { has(item: Item): boolean }, item: Item | undefined): Item | undefined {
  return !item || items.has(item) ? item : nearestIn(items, item.parent);
}

/** The texts of some comments, each with the blank line that stands before or after it, if one does. */
function linesOf(comments: readonly OwnedComment[], side: "before" | "after"): string[] {
  const blanks = [...new Set(comments.map(({ gap }) => gap))].flatMap(({ lines }) =>
    lines.filter((line) => line.isBlank),
  );
  const edges = new Set(blanks.map(({ from, end }) => (side === "before" ? end : from)));
  return comments.flatMap(({ text, line }) => {
    if (side === "before") return edges.has(line.from) ? ["", text] : text;
    return edges.has(line.end) ? [text, ""] : text;
  });
}

/** A moved item, with the comments that it takes along and does not own, such as its group's title. */
class Copy extends Moved {
  /** Whether it had to give up its own lines, so that the comments of its keys now stand together above it. */
  hasLostLines = false;

  constructor(
    plan: Plan,
    item: Item,
    private readonly extra: CarriedComments,
  ) {
    super(plan, item, item.parent as Item);
  }

  override inline(key: string, item = this.item): EntryText {
    const text = super.inline(key, item);
    this.hasLostLines ||= !item.entry;
    const { above, under } = this.extra;
    if (item !== this.item || !(above.length + under.length)) return text;
    return {
      ...text,
      above: [...linesOf(above, "after"), ...(text.above ?? [])],
      under: [...(text.under ?? []), ...linesOf(under, "before")],
    };
  }
}

/** The items that one difference copies to another place. */
export class Carrier {
  /** Each with what it is to become. */
  readonly carried = new Map<Item, GivenItem>();
  /** Their texts, by the values that they stand in for. */
  readonly contents = new Map<Given, Copy>();
  /** The copied items from which no part may be carried elsewhere. */
  private readonly whole = new Set<Item>();
  private readonly dissolved = new Map<Item, Map<Entry, CarriedComments>>();

  constructor(
    private readonly plan: Plan,
    private readonly matching: Matching<GivenItem>,
  ) {}

  /** Finds the parts of a new value that the text has already. The item that it is written over is no such part. */
  gather(item: GivenItem, replaced?: Item): void {
    if (item.given.verbatim) return;
    const old = this.matching.oldOf(item);
    if (old && old !== replaced && !nearestIn(this.whole, old.parent)) this.carry(old, item);
    else if (!item.given.exact) for (const child of childrenOf(item)) this.gather(child, replaced);
  }

  carry(old: Item, item: GivenItem): Moved {
    const { plan } = this;
    const title = travellingTitle(plan.editor, this.matching, old);
    for (const comment of title) plan.unownedToRemove.push(comment);
    const settings = this.settingsCarriedBy(old);
    const above = [...new Map([...settings.above, ...title].map((each) => [each.from, each])).values()];
    const moved = new Copy(plan, old, { ...settings, above: above.sort((a, b) => a.from - b.from) });
    this.carried.set(old, item);
    if (!item.given.verbatim) this.contents.set(item.given, moved);
    return moved;
  }

  private settingsCarriedBy({ entry, parent }: Item): CarriedComments {
    const none = { above: [], under: [] };
    if (!entry || !parent) return none;
    if (!this.dissolved.has(parent))
      this.dissolved.set(parent, commentsCarriedFrom(this.plan.editor, this.matching, parent));
    return this.dissolved.get(parent)?.get(entry) ?? none;
  }

  /**
   * A part that is carried out of a copy is then removed from it, with its comments. That cannot be done where the copy
   * has lost its lines. If there is such a copy, this tells so and starts afresh, to leave it whole.
   */
  mustStartAgain(): boolean {
    const { size } = this.whole;
    for (const old of this.carried.keys()) {
      const holder = nearestIn(this.carried, old.parent);
      if (holder && this.contents.get(this.carried.get(holder)?.given as Given)?.hasLostLines) this.whole.add(holder);
    }
    if (this.whole.size === size) return false;
    this.carried.clear();
    this.contents.clear();
    return true;
  }

  /** The items that are to go inside a copy, which cannot take them in until it stands in its place. */
  latecomers(): Item[] {
    const found: Item[] = [];
    const visit = (item: GivenItem, copied: Item): void => {
      for (const child of childrenOf(item)) {
        const old = this.matching.oldOf(child);
        if (old && !isWithin(old, copied)) found.push(old);
        else visit(child, copied);
      }
    };
    for (const [old, item] of this.carried) visit(item, old);
    return found;
  }

  /** The comments that the copies take over from their doubles. One that is within a copy or a `kept` item has not gone yet. */
  remarks(kept: ReadonlyMap<Item, unknown>): Remark[] {
    const stays = (item: Item): boolean => !!(nearestIn(this.carried, item) ?? nearestIn(kept, item));
    const { doubles } = this.matching;
    const doublesOf = (item: Item): Item[] => doubles.get(item)?.filter((double) => !stays(double)) ?? [];
    if (!doubles.size) return [];
    // What is carried out of a copy has its own turn.
    const within = (old: Item) => (item: Item) => (item === old || !this.carried.has(item) ? doublesOf(item) : []);
    return [...this.carried].flatMap(([old, { path }]) => remarksOf(this.plan.editor, old, path, within(old)));
  }

  /**
   * The paths, from the top of the given data, of what will be there twice: in its new place, and within the copy of
   * an item that held it, or within one of the `kept` items, given with their new paths.
   */
  duplicates(kept: ReadonlyMap<Item, Segment[]>): Segment[][] {
    return [...this.carried.keys()].flatMap((old) => {
      const keys: Segment[] = [];
      for (let each: Item | undefined = old; each?.parent; each = each.parent) {
        keys.unshift(each.key);
        const holder = this.carried.get(each.parent)?.path ?? kept.get(each.parent);
        if (holder) return [[...holder, ...keys]];
      }
      return [];
    });
  }
}
