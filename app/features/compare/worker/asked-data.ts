// The data that some calls ask for, worked out on plain values and with no editor, ours included.

import { formatPath, type Segment } from "../../../../engine/index";
import {
  excerpt,
  type Given,
  givenFrom,
  holds,
  type Item,
  List,
  orderedChildren,
  spellPlain,
  Table,
} from "../../../../engine/internal";
import { type Call, folded, split } from "../../../repro/export/calls";

export interface Mismatch {
  message: string;
  path: Segment[];
  /** What the result has there, or else its parent. */
  item: Item;
}

function childOf(value: Given | undefined, key: Segment): Given | undefined {
  if (typeof key === "number") return value?.type === "array" ? value.items[key] : undefined;
  return value?.type === "table" ? value.entries.get(key) : undefined;
}

const childrenOf = (value: Given): Given[] =>
  value.type === "table" ? [...value.entries.values()] : value.type === "array" ? value.items : [];

/** One value can be set in several places, and each can change afterwards. */
function copyOf(value: Given): Given {
  if (value.type === "array") return { type: "array", items: value.items.map(copyOf) };
  if (value.type !== "table") return value;
  return { type: "table", entries: new Map(Array.from(value.entries, ([key, child]) => [key, copyOf(child)])) };
}

export class AskedData {
  private readonly root: Given;
  /** What has lost a child. Whether an emptied table stays is up to the editor. */
  private readonly thinned = new Set<Given>();
  /** The keys of each table that an edit puts in order. */
  private readonly orders = new Map<Given, Segment[]>();

  constructor(source: Item) {
    this.root = givenFrom(source);
  }

  /** False where it needs something that is not there, because an earlier edit was left out. */
  allows(call: Call): boolean {
    const has = (path: Segment[], type?: string) => !!this.at(path) && (!type || this.at(path)?.type === type);
    const hasParent = (path: Segment[]) => (typeof path.at(-1) === "number" ? has(path) : has(split(path)[0], "table"));
    if (call.kind === "set") return hasParent(folded(call).path);
    if (call.kind === "insert") return has(call.path, "array") && (!call.index || has([...call.path, call.index - 1]));
    if (call.kind === "order") return call.order.every((key) => has([...call.path, key]));
    return has(call.path);
  }

  apply(call: Call): void {
    const target = this.at(call.path);
    if (call.kind === "set") {
      const { path, value } = folded(call);
      this.put(path, copyOf(value));
    } else if (call.kind === "insert") {
      if (target?.type === "array") target.items.splice(call.index, 0, copyOf(call.value));
    } else if (call.kind === "order") {
      if (target?.type === "array") target.items = call.order.map((index) => childOf(target, index) as Given);
      else if (target) this.orders.set(target, call.order);
    } else {
      if (call.kind === "move" && target) this.put(call.to, target);
      this.remove(call.path);
    }
  }

  mismatches(item: Item, asked = this.root): Mismatch[] {
    const { path } = item;
    const say = (at: Segment[], predicate: string, place = item): Mismatch[] => [
      { message: `${excerpt(formatPath(at))} ${predicate}.`, path: at, item: place },
    ];
    if (item instanceof List && asked.type === "array" && item.items.length === asked.items.length) {
      return item.items.flatMap((element, index) => this.mismatches(element, asked.items[index]));
    }
    if (!(item instanceof Table && asked.type === "table")) {
      const show = (value: Given) => excerpt(spellPlain(value));
      return holds(item, asked) ? [] : say(path, `is ${show(givenFrom(item))}, and should be ${show(asked)}`);
    }
    return [...new Set([...asked.entries.keys(), ...item.children.keys()])].flatMap((key) => {
      const [child, value] = [item.children.get(key), asked.entries.get(key)];
      if (!value) return say([...path, key], "should not be there", child);
      return child ? this.mismatches(child, value) : this.isEmptied(value) ? [] : say([...path, key], "is missing");
    });
  }

  /** The tables of a result whose keys do not stand as an edit has ordered them. */
  misordered(item: Item, asked = this.root): Item[] {
    if (!this.orders.size) return [];
    const children = orderedChildren(item);
    const within = children.flatMap((child) => {
      const value = childOf(asked, child.key);
      return value ? this.misordered(child, value) : [];
    });
    const ranks = new Map(this.orders.get(asked)?.map((key, rank) => [key, rank]));
    const found = children.flatMap(({ key }) => ranks.get(key) ?? []);
    return found.some((rank, at) => rank < (found[at - 1] ?? 0)) ? [item, ...within] : within;
  }

  private isEmptied(value: Given): boolean {
    const children = childrenOf(value);
    return children.length ? children.every((child) => this.isEmptied(child)) : this.thinned.has(value);
  }

  private at(path: Segment[]): Given | undefined {
    return path.reduce<Given | undefined>(childOf, this.root);
  }

  private put(path: Segment[], value: Given): void {
    const [above, key] = split(path);
    const parent = this.at(above);
    if (parent?.type === "table") parent.entries.set(key as string, value);
    else if (parent?.type === "array") parent.items[key as number] = value;
  }

  private remove(path: Segment[]): void {
    const [above, key] = split(path);
    const parent = this.at(above);
    if (parent?.type === "table") parent.entries.delete(key as string);
    else if (parent?.type === "array") parent.items.splice(key as number, 1);
    if (parent) this.thinned.add(parent);
  }
}
