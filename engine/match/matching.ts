import type { Item } from "../model/items.js";
import { childAt, parentOf, type TreeItem } from "./tree.js";

/**
 * Which item of an old tree is which item of a new one. Each has one counterpart at most, which may have another key,
 * parent or type. Only the exceptions are stored: otherwise, the children of counterparts go by their key or index.
 */
export class Matching<New extends TreeItem = Item> {
  private readonly news = new Map<Item, New | undefined>();
  private readonly olds = new Map<New, Item | undefined>();
  private readonly guesses = new Set<Item>();
  /** For an item that has moved, or a table within one, the removed ones that were the same setting in other tables. Only data has these. */
  readonly doubles = new Map<Item, Item[]>();

  constructor(
    readonly oldRoot: Item,
    readonly newRoot: New,
  ) {
    this.pair(oldRoot, newRoot);
  }

  /** What an old item has become. Nothing if it was removed. */
  newOf(old: Item): New | undefined {
    if (this.news.has(old)) return this.news.get(old);
    const parent = old.parent && this.newOf(old.parent);
    const child = parent && childAt(parent, old.key);
    return child && !this.olds.has(child) ? child : undefined;
  }

  /** What a new item was. Nothing if it was added. */
  oldOf(item: New): Item | undefined {
    if (this.olds.has(item)) return this.olds.get(item);
    const newParent = parentOf(item);
    const parent = newParent && this.oldOf(newParent);
    const child = parent && childAt(parent, item.key);
    return child && !this.news.has(child) ? child : undefined;
  }

  /** Whether an old item is now under another parent. What it holds has not moved: it went along. */
  isMoved(old: Item): boolean {
    const item = this.newOf(old);
    if (!item || old === this.oldRoot || item === this.newRoot)
      return !!item && (old === this.oldRoot) !== (item === this.newRoot);
    return parentOf(item) !== this.newOf(old.parent as Item);
  }

  /** Whether an old item has another key under the same parent. */
  isRenamed(old: Item): boolean {
    const item = this.newOf(old);
    return !!item && typeof old.key === "string" && item.key !== old.key && !this.isMoved(old);
  }

  /** Whether an element is paired on little more than its place, so that it may as well have been replaced. */
  isGuess(old: Item): boolean {
    return this.guesses.has(old);
  }

  /** Records two counterparts, or that one item has none. */
  pair(old: Item | undefined, item: New | undefined, { isGuess = false } = {}): void {
    // The roots start as a pair, until one of them is found within the other.
    if (old === this.oldRoot && this.news.has(old)) this.olds.set(this.newRoot, undefined);
    if (item === this.newRoot && old !== this.oldRoot) this.news.set(this.oldRoot, undefined);
    if (old) this.news.set(old, item);
    if (item) this.olds.set(item, old);
    if (old && isGuess) this.guesses.add(old);
  }
}
