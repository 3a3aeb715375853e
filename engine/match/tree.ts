// One way to walk both kinds of tree that can be matched: the items of a text, and given data.
import { identityOf as identityOfValue } from "../model/equality.js";
import { type Item, orderedChildren } from "../model/items.js";
import { verbatim } from "../model/typed.js";
import type { Given } from "../values/given.js";
import type { Segment } from "../values/types.js";

/** A given value in its place. One value can be given in several places, so the value alone does not say which. */
export class GivenItem {
  private cachedChildren: Map<string, GivenItem> | undefined;
  private cachedItems: GivenItem[] | undefined;

  constructor(
    readonly given: Given,
    readonly key: Segment,
    readonly parent?: GivenItem,
  ) {}

  get type(): Given["type"] {
    return this.given.type;
  }

  /** Its path from the top of the given data. */
  get path(): Segment[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** A table's children. */
  get children(): Map<string, GivenItem> {
    if (this.cachedChildren) return this.cachedChildren;
    this.cachedChildren = new Map();
    if (this.given.type === "table")
      for (const [key, child] of this.given.entries) this.cachedChildren.set(key, this.wrap(child, key));
    return this.cachedChildren;
  }

  /** An array's elements. */
  get items(): GivenItem[] {
    this.cachedItems ??= this.given.type === "array" ? this.given.items.map((child, i) => this.wrap(child, i)) : [];
    return this.cachedItems;
  }

  private wrap(child: Given, key: Segment): GivenItem {
    return new GivenItem(this.given.verbatim ? verbatim(child) : child, key, this);
  }
}

export type TreeItem = Item | GivenItem;

export const isContainer = ({ type }: TreeItem): boolean => type === "table" || type === "array";

export const parentOf = <T extends TreeItem>(item: T): T | undefined => item.parent as T | undefined;

/** A table's children by key, in no particular order. */
export const keysIn = <T extends TreeItem>(table: T): ReadonlyMap<string, T> =>
  (table as GivenItem).children as Map<string, T>;

/** In the order of the text, or of the data. */
export function childrenOf<T extends TreeItem>(item: T): readonly T[] {
  if (!(item instanceof GivenItem)) return orderedChildren(item) as T[];
  return (item.type === "table" ? [...item.children.values()] : item.items) as T[];
}

export function childAt<T extends TreeItem>(item: T, key: Segment): T | undefined {
  if (typeof key === "string") return item.type === "table" ? keysIn(item).get(key) : undefined;
  return item.type === "array" ? childrenOf(item)[key] : undefined;
}

/** A text that equal values share. */
export const identityOf = (item: TreeItem): string => identityOfValue(item instanceof GivenItem ? item.given : item);

/** The value of a string. */
export function stringOf(item: TreeItem): string | undefined {
  const subject = item instanceof GivenItem ? item.given : item;
  return subject.type === "string" ? (subject.value as string) : undefined;
}
