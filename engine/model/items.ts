// The data that the statements define, as an index over them: every item knows the entries that spell it.
import { byPosition } from "../base/changes.js";
import type { Entry, Key, Section, Value } from "../syntax/nodes.js";
import type { Statements } from "../syntax/statements.js";
import { ARRAY, BOOLEAN, DATE_TIME, FLOAT, INLINE_TABLE, INTEGER, INVALID } from "../syntax/tape.js";
import type { TomlDateTime } from "../values/dates.js";
import type { ScalarType, Segment, TomlScalar, TomlValue } from "../values/types.js";
import { valueData } from "./data.js";

export type Item = Table | List | Scalar;

/** How an item is written. `sections` is an array of tables; `implied` a table that only longer headers name. */
export type Form = "root" | "section" | "implied" | "dotted" | "inline" | "sections" | "value";

abstract class Place {
  constructor(
    readonly parent: Table | List | undefined,
    /** Its key, or its index. The document's is "". */
    public key: Segment,
    /** The pair or element that has it as its value. */
    readonly entry: Entry | undefined,
  ) {}

  get path(): Segment[] {
    const path: Segment[] = [];
    for (let item: Place = this; item.parent; item = item.parent) path.push(item.key);
    return path.reverse();
  }
}

export class Scalar extends Place {
  declare readonly entry: Entry;

  get form(): Form {
    return "value";
  }

  get value(): TomlScalar {
    const { tape, node } = this.entry.value;
    return tape.scalar(node);
  }

  get type(): ScalarType | "invalid" {
    const { kind } = this.entry.value;
    if (kind === DATE_TIME) return (this.value as TomlDateTime).kind;
    if (kind === INTEGER || kind === FLOAT) return kind === FLOAT ? "float" : "integer";
    return kind === BOOLEAN ? "boolean" : kind === INVALID ? "invalid" : "string";
  }
}

/** An array in brackets, or an array of tables. */
export class List extends Place {
  private cachedItems: Item[] | undefined;

  get type(): "array" {
    return "array";
  }

  get form(): Form {
    return this.entry ? "inline" : "sections";
  }

  get items(): Item[] {
    this.cachedItems ??= this.entry?.value.entries.map((entry, i) => itemFor(this, i, entry)) ?? [];
    return this.cachedItems;
  }
}

/** The first and the last of some entries. They are kept up to date, so that no edit has to look at all the others. */
interface Ends {
  first: Entry | undefined;
  last: Entry | undefined;
}

export function widen(ends: Ends | undefined, entry: Entry | undefined): void {
  if (!ends || !entry) return;
  if (!ends.first || entry.from < ends.first.from) ends.first = entry;
  if (!ends.last || entry.from > ends.last.from) ends.last = entry;
}

export class Table extends Place {
  /** Those of its headers at any depth, and those of its dotted pairs. Each is found when first needed, and again after a removal. */
  headerEnds: Ends | undefined;
  pairEnds: Ends | undefined;
  /** Its header and the pairs under that. */
  section: Section | undefined;
  /** For a dotted table, the pairs that spell it. */
  dottedPairs: Set<Entry> | undefined;
  /** Where to read its section's pairs, for as long as nobody has asked for them. */
  unread: Statements | undefined;
  private known: Map<string, Item> | undefined;
  private isInlineUnread = this.entry !== undefined;

  get type(): "table" {
    return "table";
  }

  get form(): Form {
    if (this.section) return this.parent ? "section" : "root";
    return this.entry ? "inline" : this.dottedPairs?.size ? "dotted" : "implied";
  }

  /** Its children so far, without reading any pair. Those that headers define are always among them. */
  get knownChildren(): Map<string, Item> {
    this.known ??= new Map();
    return this.known;
  }

  /** In no particular order. */
  get children(): Map<string, Item> {
    if (this.unread || this.isInlineUnread) {
      const pairs = this.entry?.value.entries ?? this.unread?.pairsOf(this.section as Section) ?? [];
      this.unread = undefined;
      this.isInlineUnread = false;
      for (const pair of pairs) this.addPair(pair);
    }
    return this.knownChildren;
  }

  /** The table whose section or braces hold this one's pairs: itself, unless it is dotted. */
  get host(): Table {
    return this.form === "dotted" ? (this.parent as Table).host : this;
  }

  /** The braces that its pairs stand in, if any. */
  get braces(): Value | undefined {
    return this.host.entry?.value;
  }

  /** The table that a key names, made if it is missing. */
  tableAt(key: string): Table | List {
    const children = this.knownChildren;
    let child = children.get(key) as Table | List | undefined;
    if (!child) {
      child = new Table(this, key, undefined);
      children.set(key, child);
    }
    return child;
  }

  addPair(pair: Entry): void {
    if (pair.isRejected) return;
    const { tape } = pair;
    let table: Table = this;
    let key = pair.node + 1;
    for (; tape.isKey(key + 1); key++) {
      table = table.tableAt(tape.key(key)) as Table;
      table.dottedPairs ??= new Set();
      table.dottedPairs.add(pair);
      widen(table.pairEnds, pair);
    }
    const name = tape.key(key);
    table.knownChildren.set(name, itemFor(table, name, pair));
  }
}

export function itemFor(parent: Table | List | undefined, key: Segment, entry: Entry): Item {
  const { kind } = entry.value;
  return new (kind === INLINE_TABLE ? Table : kind === ARRAY ? List : Scalar)(parent, key, entry);
}

const childrenOf = (item: Item): Iterable<Item> =>
  item instanceof Table ? item.children.values() : item instanceof List ? item.items : [];

/** The entry or header of its own: not a dotted or implied table's, nor an array of tables'. */
export const ownEntry = (item: Item): Entry | undefined =>
  item.entry ?? (item instanceof Table ? item.section?.header : undefined);

/** Whether an item is another, or lies within it at any depth. */
export const isWithin = (item: Item | undefined, outer: Item): boolean =>
  !!item && (item === outer || isWithin(item.parent, outer));

/** The headers of an item and of the tables within it, in source order. */
export function headersOf(item: Item): Entry[] {
  const headers: Entry[] = [];
  const visit = (each: Item): void => {
    if (each.entry) return;
    if (each instanceof Table && each.section?.header) headers.push(each.section.header);
    for (const child of each instanceof Table ? each.knownChildren.values() : childrenOf(each)) visit(child);
  };
  visit(item);
  return headers.sort(byPosition);
}

function headerEndsOf(table: Table): Ends {
  if (table.headerEnds) return table.headerEnds;
  const ends: Ends = { first: table.section?.header, last: table.section?.header };
  for (const child of table.knownChildren.values()) {
    widen(ends, firstHeaderOf(child));
    widen(ends, lastHeaderOf(child));
  }
  table.headerEnds = ends;
  return ends;
}

/** The first of `headersOf`. */
export function firstHeaderOf(item: Item | undefined): Entry | undefined {
  if (!item || item.entry) return undefined;
  return item instanceof Table ? headerEndsOf(item).first : ownEntry((item as List).items[0] as Item);
}

/** The last of `headersOf`. */
export function lastHeaderOf(item: Item | undefined): Entry | undefined {
  if (!item || item.entry) return undefined;
  return item instanceof Table ? headerEndsOf(item).last : lastHeaderOf((item as List).items.at(-1));
}

/** The first and the last of `dottedPairsOf`. */
export function pairEndsOf(table: Table): Ends {
  if (table.pairEnds) return table.pairEnds;
  const ends: Ends = { first: undefined, last: undefined };
  for (const pair of table.dottedPairs ?? []) widen(ends, pair);
  table.pairEnds = ends;
  return ends;
}

/** The pairs that spell a dotted table, in source order. */
export const dottedPairsOf = (item: Item): Entry[] =>
  item instanceof Table && item.dottedPairs ? [...item.dottedPairs].sort(byPosition) : [];

/** The pair or element that an item is, or else the pairs that spell it. */
export const entriesOf = (item: Item): Entry[] => (item.entry ? [item.entry] : dottedPairsOf(item));

/** The entries and headers that have the item's key in them, or the element that it is: pairs, then headers. */
export const spellingsOf = (item: Item): Entry[] => entriesOf(item).concat(headersOf(item));

/** The first of `spellingsOf`. Only the document has none. */
export function firstSpelling(item: Item): Entry | undefined {
  if (item.entry || !item.parent) return item.entry;
  if (item instanceof List) return ownEntry(item.items[0] as Item);
  // Nothing within an element can come before its header.
  return item.parent instanceof List ? ownEntry(item) : (pairEndsOf(item as Table).first ?? firstHeaderOf(item));
}

/** The entry or header that stands for an item and carries its comments: its own, else the first that names it. */
export const carrierOf = (item: Item): Entry | undefined => ownEntry(item) ?? firstSpelling(item);

export const startOf = (item: Item): number => firstSpelling(item)?.from ?? 0;

export function orderedChildren(item: Item): Item[] {
  if (!(item instanceof Table)) return item instanceof List ? item.items : [];
  const placed = Array.from(childrenOf(item), (child) => ({ child, from: startOf(child) }));
  return placed.sort((a, b) => a.from - b.from).map(({ child }) => child);
}

/** Which of the keys of one of its spellings names the item. For an element, that is its array's. */
export function keyIndex(item: Item, spelling: Entry): number {
  let index = -1;
  for (let each: Item = item; each.parent; each = each.parent) {
    if (each.parent instanceof Table) index++;
    if (!spelling.isHeader && each.parent.form !== "dotted") break;
  }
  return index;
}

/** The item's key in one of its spellings: by default its own, else the first. */
export function keyOf(item: Item, spelling = carrierOf(item)): Key | undefined {
  return spelling?.keys[keyIndex(item, spelling)];
}

export const spelledKey = (item: Item): string => (item.parent instanceof Table && keyOf(item)?.text) || "";

export function dataOf(item: Item): TomlValue {
  if (item.entry) return valueData(item.entry.tape, item.entry.value.node);
  if (item instanceof List) return item.items.map(dataOf);
  return Object.fromEntries(orderedChildren(item).map((child) => [child.key, dataOf(child)]));
}
