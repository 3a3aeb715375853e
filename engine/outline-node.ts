// Apart from `explore.ts`, so that what only reads a document, as `tomlens get` does, loads no edits.
import { byPosition, type Range } from "./base/changes.js";
import { type CommentPlace, commentOf } from "./decor/attached.js";
import type { Structure } from "./decor/structure.js";
import { dataOf, dottedPairsOf, type Form, headersOf, type Item, List, orderedChildren, Table } from "./model/items.js";
import { childOf } from "./model/resolve.js";
import { extentOf } from "./model/walk.js";
import type { Segment, TomlType, TomlValue } from "./values/types.js";

const plainRange = (range: Range | undefined): Range | undefined => range && { from: range.from, to: range.to };

/** A table, array or value. Its range is its pair or element, or its header with the pairs under that. */
export class OutlineNode {
  readonly from: number;
  readonly to: number;
  private made: Map<Item, OutlineNode> | undefined;
  private ordered: OutlineNode[] | undefined;

  constructor(
    private readonly structure: Structure,
    readonly item: Item,
    readonly parent: OutlineNode | undefined,
    range = extentOf(item),
  ) {
    this.from = range.from;
    this.to = range.to;
  }

  get key(): Segment {
    return this.item.key;
  }

  get path(): Segment[] {
    return this.item.path;
  }

  get type(): TomlType | "invalid" {
    return this.item.type;
  }

  get form(): Form {
    return this.item.form;
  }

  get valueRange(): Range | undefined {
    return plainRange(this.item.entry?.value);
  }

  /** The number of its children. */
  get size(): number {
    const { item } = this;
    return item instanceof Table ? item.children.size : item instanceof List ? item.items.length : 0;
  }

  child(segment: Segment): OutlineNode | undefined {
    const item = childOf(this.item, segment);
    return item && this.nodeFor(item);
  }

  children(): OutlineNode[] {
    this.ordered ??= orderedChildren(this.item).map((item) => this.nodeFor(item));
    return this.ordered;
  }

  /** All of its parts, wherever they are, in source order. */
  ranges(): Range[] {
    const { item } = this;
    if (item.entry || !item.parent) return [{ from: this.from, to: this.to }];
    const sections = headersOf(item).map(({ from, to, section }) => ({ from, to: section?.last?.to ?? to }));
    return [...dottedPairsOf(item).map(({ from, to }) => ({ from, to })), ...sections].sort(byPosition);
  }

  value(): TomlValue {
    return dataOf(this.item);
  }

  /** The text that a `comment` command in that place would replace. */
  comment(place: CommentPlace): string | undefined {
    return commentOf(this.structure, this.item, place);
  }

  private nodeFor(item: Item): OutlineNode {
    this.made ??= new Map();
    const node = this.made.get(item) ?? new OutlineNode(this.structure, item, this);
    this.made.set(item, node);
    return node;
  }
}
