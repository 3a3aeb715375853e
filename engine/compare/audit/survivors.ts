import { type Item, ownEntry } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { AuditedText } from "./audited-text.js";
import type { CommentAudit } from "./comments.js";
import { type ItemAudit, isInAny } from "./items.js";

/** The entries and headers that both texts have in the same form, and whose layout can therefore be compared. */
export class Survivors {
  /** Old and new items, in the order of the first text. */
  readonly pairs = new Map<Item, Item>();
  /** The tables and arrays whose children changed their order, and so took one another's spacing. */
  private readonly shuffled = new Set<Item | undefined>();
  private readonly added: Set<Item>;

  constructor(
    readonly before: AuditedText,
    readonly after: AuditedText,
    private readonly items: ItemAudit,
    private readonly comments: CommentAudit,
  ) {
    const { sure, relocated, rewritten } = items;
    this.added = new Set(items.added);
    for (const old of before.written) {
      const now = sure.newOf.get(old);
      const isSameForm = now && ownEntry(now) && !old.entry === !now.entry;
      if (isSameForm && !isInAny(relocated, old) && !isInAny(rewritten, old.parent)) this.pairs.set(old, now);
    }
    for (const old of relocated)
      if (sure.newOf.get(old)?.parent === sure.newOf.get(old.parent as Item)) this.shuffled.add(old.parent);
  }

  /** The entry or header that an old one has become. */
  newEntryOf(entry: Entry | undefined): Entry | undefined {
    const now = this.pairs.get(this.before.itemOf(entry) as Item);
    return now && ownEntry(now);
  }

  isNew(entry: Entry): boolean {
    return this.added.has(this.after.itemOf(entry) as Item);
  }

  keepsPlace(old: Item): boolean {
    return this.pairs.has(old) && !this.shuffled.has(old.parent);
  }

  /** Whether an old item is still there, but in another place or form. */
  isElsewhere(old: Item): boolean {
    return this.items.sure.newOf.has(old);
  }

  isRewritten(old: Item): boolean {
    return this.items.rewritten.has(old);
  }

  /** Whether an entry of either text is a comment line in the other, and so has the looks that its author gave it. */
  isSwitched(entry: Entry | undefined): boolean {
    const { switchedOn, switchedOff } = this.comments;
    return isInAny(switchedOn.items, this.after.itemOf(entry)) || isInAny(switchedOff.items, this.before.itemOf(entry));
  }

  isShuffled(container: Item): boolean {
    return this.shuffled.has(container);
  }

  isRenamed(old: Item): boolean {
    return typeof old.key === "string" && old.key !== this.pairs.get(old)?.key;
  }
}
