// Decides where in a table or array something new goes.
import type { Structure } from "../../decor/structure.js";
import {
  dottedPairsOf,
  entriesOf,
  firstSpelling,
  headersOf,
  type Item,
  keyIndex,
  List,
  lastHeaderOf,
  orderedChildren,
  ownEntry,
  spelledKey,
  type Table,
} from "../../model/items.js";
import { childOf, refuseMatch } from "../../model/resolve.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { compareText } from "../../values/order.js";
import type { Plan } from "../plan.js";
import { type Block, type EntryText, joinKeys, withPrefix } from "../text/pieces.js";
import type { EntrySpot } from "./additions.js";

/** Where a new key goes among its siblings. Without any of these, it goes last. */
export interface Placement {
  /** Before the first key of the last group that sorts later. */
  sorted?: boolean | undefined;
  before?: string | undefined;
  after?: string | undefined;
}

export const spotBefore = (source: Source, entry: Entry): EntrySpot => ({
  gap: source.gapBefore(entry),
  isBefore: true,
});
export const spotAfter = (source: Source, entry: Entry): EntrySpot => ({
  gap: source.gapAfter(entry),
  isBefore: false,
});

/** The pairs that spell a table's children, in source order. */
export function pairsOf(source: Source, table: Table): readonly Entry[] {
  if (table.section) return source.statements.pairsOf(table.section);
  return table.entry ? table.entry.value.entries : dottedPairsOf(table);
}

/** Which of the keys of a table's pairs names its child. */
export const childKeyIndex = (table: Table, pair: Entry): number =>
  table.form === "dotted" ? keyIndex(table, pair) + 1 : 0;

/** Whether a new group starts anywhere between an entry and a later one. */
export function isParted({ source, ownership }: Structure, earlier: Entry, later: Entry): boolean {
  for (let entry: Entry | undefined = earlier; entry && entry !== later; entry = entry.next) {
    if (ownership.startsGroup(source.gapAfter(entry))) return true;
  }
  return false;
}

/** The first entry of the last group that `isLater` than a new one. */
export function firstLater(
  structure: Structure,
  entries: readonly Entry[],
  isLater: (entry: Entry) => boolean,
): Entry | undefined {
  const start = entries.findLastIndex((entry, i) => !i || isParted(structure, entries[i - 1] as Entry, entry));
  return entries.slice(start).find(isLater);
}

/** An item's path as a header spells it. */
export const headerPath = (plan: Plan, item: Item): string =>
  item.parent ? joinKeys(headerPath(plan, item.parent), plan.once(spelledKey, item)) : "";

/** The keys that a pair of a table starts with: none, unless the table is dotted. */
const dottedPrefix = (plan: Plan, table: Table): string =>
  table.form === "dotted" ? joinKeys(dottedPrefix(plan, table.parent as Table), plan.once(spelledKey, table)) : "";

/** Adds pairs, with keys relative to an item's parent, where the item's first pair stands. */
export function placeInstead(plan: Plan, item: Item, pairs: readonly EntryText[]): void {
  const spot = spotAfter(plan.editor.source, entriesOf(item)[0] as Entry);
  plan.addEntries(spot, withPrefix(dottedPrefix(plan, item.parent as Table), pairs));
}

function anchorOf(table: Table, { before, after }: Placement): Item | undefined {
  const key = before ?? after;
  return key === undefined ? undefined : (childOf(table, key) ?? refuseMatch({ item: table, rest: [key] }));
}

const lastDottedPair = (table: Table): Entry | undefined => dottedPairsOf(table).at(-1);

function spotIn(plan: Plan, table: Table, key: string, placement: Placement): EntrySpot {
  const { source } = plan.editor;
  const anchor = anchorOf(table, placement);
  const beside = anchor ? entriesOf(anchor) : [];
  if (beside[0])
    return placement.before === undefined ? spotAfter(source, beside.at(-1) as Entry) : spotBefore(source, beside[0]);
  const isLater = (pair: Entry): boolean => compareText(pair.keys[childKeyIndex(table, pair)]?.name ?? "", key) > 0;
  const later = placement.sorted && firstLater(plan.editor, pairsOf(source, table), isLater);
  if (later) return spotBefore(source, later);
  if (table.entry) return endOf(source, table.entry.value);
  const last = table.section ? table.section.last : plan.once(lastDottedPair, table);
  return last ? spotAfter(source, last) : { gap: source.gap(undefined, source.statements.first), isBefore: true };
}

export const endOf = (source: Source, list: Value): EntrySpot => ({
  gap: source.gapIn(list, list.entries.length),
  isBefore: false,
});

/** The header of the last child that has one: its own if it has, else the last within it. */
function lastSiblingHeader(parent: Item): Entry | undefined {
  let last: Entry | undefined;
  const children = parent instanceof List ? parent.items.slice(-1) : (parent as Table).knownChildren.values();
  for (const child of children) {
    const header = child.entry
      ? undefined
      : (ownEntry(child instanceof List ? (child.items.at(-1) as Item) : child) ?? lastHeaderOf(child));
    if (header && header.from >= (last?.from ?? 0)) last = header;
  }
  return last;
}

const firstHeaderOf = (item: Item): Entry | undefined =>
  item.parent instanceof List ? firstSpelling(item) : headersOf(item)[0];

/** Adds sections for a child of `parent`: next to a sibling, else after the last that shares most of their path. */
export function placeSections(
  plan: Plan,
  parent: Item,
  blocks: readonly Block[],
  sibling?: Item,
  isBefore = false,
): void {
  const first = sibling && firstHeaderOf(sibling);
  if (first) {
    plan.addSections(
      isBefore ? { before: first, sibling: first } : { after: lastHeaderOf(sibling), sibling: first },
      blocks,
    );
    return;
  }
  let after: Entry | undefined;
  for (let each = parent; each.parent && !after; each = each.parent) after = plan.once(lastHeaderOf, each);
  plan.addSections({ after, sibling: plan.once(lastSiblingHeader, parent) }, blocks);
}

/** The same for a new key, which a placement may put among its siblings. */
export function placeSectionsAt(
  plan: Plan,
  table: Table,
  key: string,
  blocks: readonly Block[],
  placement: Placement,
): void {
  const anchor = anchorOf(table, placement);
  const isSection = (child: Item): boolean => !!lastHeaderOf(child);
  if (anchor && isSection(anchor)) {
    placeSections(plan, table, blocks, anchor, placement.before !== undefined);
    return;
  }
  // No section can stand among pairs: the nearest place to one is before the first section.
  const isLater = (child: Item): boolean => isSection(child) && (!!anchor || compareText(child.key as string, key) > 0);
  placeSections(
    plan,
    table,
    blocks,
    anchor || placement.sorted ? orderedChildren(table).find(isLater) : undefined,
    true,
  );
}

/** Gives a table the header that it lacks, directly before its first sub-table. */
export function placeHeader(plan: Plan, table: Table, block: Block): void {
  const before = plan.once(firstHeaderOf, table);
  if (before) plan.addSections({ before }, [block]);
  else placeSections(plan, table.parent as Table, [block]);
}

/** Adds pairs, with keys relative to a table, for its new child `key`. */
export function placePairs(
  plan: Plan,
  table: Table,
  key: string,
  pairs: readonly EntryText[],
  placement: Placement = {},
): void {
  if (table.form !== "implied") {
    plan.addEntries(spotIn(plan, table, key, placement), withPrefix(dottedPrefix(plan, table), pairs));
    return;
  }
  anchorOf(table, placement);
  placeHeader(plan, table, { header: `[${headerPath(plan, table)}]`, pairs, isShared: true, depth: table.path.length });
}
