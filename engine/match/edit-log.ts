// What the edits of a script say of the items that they move, add to an array or take away.
import type { Item } from "../model/items.js";
import type { Segment } from "../values/types.js";
import type { Matching } from "./matching.js";
import { childrenOf, type GivenItem, identityOf, isContainer } from "./tree.js";

/** Where a value and its parts come from. Without `children`, each is what it was under that key or index. */
export interface Assembly {
  from: Segment[] | undefined;
  children?: [Segment, Assembly][];
}

/** Every path and index is one of the text before the batch of changes that the event belongs to. */
export type EditEvent =
  | { kind: "removed"; path: Segment[] }
  | { kind: "disabled"; path: Segment[]; identity: string }
  | { kind: "moved"; path: Segment[]; table: Segment[]; keys: Segment[] }
  | { kind: "inserted"; array: Segment[]; index: number; from?: Segment[] | undefined; identity?: string }
  | { kind: "assembled"; path: Segment[]; assembly: Assembly };

function assemblyOf(matching: Matching<GivenItem>, item: GivenItem): Assembly {
  const old = matching.oldOf(item);
  const from = old?.path;
  if (!isContainer(item) && (!old || !isContainer(old))) return { from };
  const children = childrenOf(item).map((child): [Segment, Assembly] => [child.key, assemblyOf(matching, child)]);
  const isAsItWas =
    old &&
    childrenOf(old).length === children.length &&
    childrenOf(item).every((child, i) => {
      const origin = matching.oldOf(child);
      return origin?.parent === old && origin.key === child.key && !children[i]?.[1].children;
    });
  return isAsItWas ? { from } : { from, children };
}

/** An edit that keeps every path, or that only adds a key or a last element, has nothing to log. */
export class EditLog {
  readonly batches: EditEvent[][] = [];
  private open: EditEvent[] = [];

  /** The text is about to change, and with it what each path means. */
  endBatch(): void {
    if (!this.open.length) return;
    this.batches.push(this.open);
    this.open = [];
  }

  /** Gives a function that forgets whatever is logged from now on. */
  checkpoint(): () => void {
    this.endBatch();
    const { length } = this.batches;
    return () => {
      this.batches.length = length;
      this.open = [];
    };
  }

  removed({ path }: Item): void {
    this.open.push({ kind: "removed", path });
  }

  /** A key stays itself while it is commented out. An element has no key, so its value stands in for one. */
  disabled(element: Item): void {
    this.open.push({ kind: "disabled", path: element.path, identity: identityOf(element) });
  }

  /** Takes the elements as they stand in the changed text, in its order. */
  enabled(elements: readonly Item[]): void {
    for (const element of elements) {
      const [array, index] = [(element.parent as Item).path, element.key as number];
      this.open.push({ kind: "inserted", array, index, identity: identityOf(element) });
      this.endBatch();
    }
  }

  /** An item goes to `keys` below a table. */
  moved({ path }: Item, table: Item, keys: Segment[]): void {
    this.open.push({ kind: "moved", path, table: table.path, keys });
  }

  /** An element goes before the one at `index`. It is new, unless it comes from elsewhere. */
  inserted(array: Item, index: number, from?: Item): void {
    this.open.push({ kind: "inserted", array: array.path, index, from: from?.path });
  }

  reordered({ path }: Item, elements: readonly Item[]): void {
    const children = elements.map((element, index): [Segment, Assembly] => [index, { from: element.path }]);
    this.open.push({ kind: "assembled", path, assembly: { from: path, children } });
  }

  /** Data is set over an item. */
  matched(matching: Matching<GivenItem>): void {
    const assembly = assemblyOf(matching, matching.newRoot);
    if (assembly.children) this.open.push({ kind: "assembled", path: matching.oldRoot.path, assembly });
  }
}
