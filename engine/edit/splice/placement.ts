// Decides where in a table or array something new goes.
import {
  entriesOf,
  firstHeaderOf,
  headersOf,
  type Item,
  List,
  lastHeaderOf,
  orderedChildren,
  ownEntry,
  pairEndsOf,
  spelledKey,
  startOf,
  type Table,
} from "../../model/items.js";
import { childOf, refuseMatch } from "../../model/resolve.js";
import type { Entry, Section, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { compareText } from "../../values/order.js";
import { commentedOutDefault, commentedOutSection, type Default } from "../habits/defaults.js";
import { type Between, fit } from "../habits/order.js";
import { type Block, type EntryText, joinKeys, withPrefix } from "../pieces.js";
import type { Plan } from "../plan.js";
import { previousHeader } from "../survey/neighbours.js";
import { childKeyIndex, firstLater, pairsOf } from "../survey/pairs.js";
import type { Survey } from "../survey/survey.js";
import { outsideBlocks } from "./marked-blocks.js";
import type { EntrySpot, SectionSpot } from "./spots.js";

/** Where a new key goes among its siblings. Without any of these, it goes under its commented-out default, or last. */
export interface Placement {
  /** Before the first key of the last group that sorts later. */
  sorted?: boolean | undefined;
  /** In natural order in the group where it belongs, if that group is in order or nearly. */
  fit?: boolean | undefined;
  before?: string | undefined;
  after?: string | undefined;
}

/** A placement, or the place that the order of some given data asks for, among the pairs and among the sections. */
export interface Position extends Placement {
  amongPairs?: Between;
  amongSections?: Between;
}

/** Where sections go among their siblings. With `isFixed`, they go there even if that is between two markers. */
export type SectionPlace = Between & { isFixed?: boolean };

export const spotBefore = (source: Source, entry: Entry): EntrySpot => ({
  gap: source.gapBefore(entry),
  isBefore: true,
});
export const spotAfter = (source: Source, entry: Entry): EntrySpot => ({
  gap: source.gapAfter(entry),
  isBefore: false,
});
export const endOf = (source: Source, list: Value): EntrySpot => ({
  gap: source.gapIn(list, list.entries.length),
  isBefore: false,
});

/** The spot between two siblings that have entries. A dotted table may have more of them further down. */
export function spotBetween(source: Source, { previous, next, side }: Between): EntrySpot | undefined {
  const [below] = next ? entriesOf(next) : [];
  const entries = previous ? entriesOf(previous) : [];
  const above = entries.findLast(({ from }) => !below || from < below.from) ?? entries.at(-1);
  if (below && (side === "next" || !above)) return spotBefore(source, below);
  return above && { ...spotAfter(source, above), isApart: side === "apart" };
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

export function anchorOf(table: Table, { before, after }: Placement): Item | undefined {
  const key = before ?? after;
  return key === undefined ? undefined : (childOf(table, key) ?? refuseMatch({ item: table, rest: [key] }));
}

function lastSpotIn(plan: Plan, table: Table): EntrySpot {
  const { source } = plan.editor;
  if (table.entry) return endOf(source, table.entry.value);
  const last = table.section ? table.section.last : pairEndsOf(table).last;
  return last ? spotAfter(source, last) : { gap: source.gap(undefined, source.statements.first), isBefore: true };
}

const isPlaceFree = ({ sorted, before, after }: Placement): boolean => !sorted && (before ?? after) === undefined;

function ifInOrder(found: Default | undefined, { previous, next }: Between = {}): Default | undefined {
  if (!found || !next) return found;
  return (previous ? startOf(previous) : -1) < found.under.from && found.under.from < startOf(next) ? found : undefined;
}

/** The commented-out default that a key goes under: not if another place is asked for, or the data's order is against it. */
export function defaultFor(plan: Plan, table: Table, keys: readonly string[], position: Position): Default | undefined {
  if (!isPlaceFree(position) || table.form === "implied") return undefined;
  return ifInOrder(commentedOutDefault(plan.editor, table, keys), position.amongPairs);
}

/** The spot that a placement asks for, if it finds one. */
function askedSpot(plan: Plan, table: Table, keys: readonly string[], position: Position): EntrySpot | undefined {
  const { editor } = plan;
  const { source } = editor;
  const [key = ""] = keys;
  const anchor = anchorOf(table, position);
  if (anchor) return spotBetween(source, position.before === undefined ? { previous: anchor } : { next: anchor });
  if (position.sorted) {
    const isLater = (pair: Entry): boolean => compareText(pair.keys[childKeyIndex(table, pair)]?.name ?? "", key) > 0;
    const later = firstLater(editor, pairsOf(source, table), isLater);
    return later && spotBefore(source, later);
  }
  const found = defaultFor(plan, table, keys, position);
  if (found) return { ...found, isBefore: false };
  return spotBetween(source, position.fit ? fit(editor, table, false, key) : (position.amongPairs ?? {}));
}

/** The header of the last child that has one: its own if it has, else the last within it. */
function lastSiblingHeader(parent: Item, { editor }: Survey): Entry | undefined {
  const first = firstHeaderOf(parent);
  for (let header = lastHeaderOf(parent); header; header = header === first ? undefined : previousHeader(header)) {
    let child: Item | undefined = editor.tables.tableOf(header.section as Section);
    while (child && child.parent !== parent) child = child.parent;
    if (
      child &&
      header === (ownEntry(child instanceof List ? (child.items.at(-1) as Item) : child) ?? lastHeaderOf(child))
    )
      return header;
  }
  return undefined;
}

/** Where the sections of a child of `parent` go: next to a sibling, else after the last that shares most of their path. */
function spotAmongSections(plan: Plan, parent: Item, { previous, next, side }: Between): SectionSpot {
  const below = next && firstHeaderOf(next);
  const sibling = previous && firstHeaderOf(previous);
  if (below && (side === "next" || !sibling)) return { before: below, sibling: below };
  if (previous && sibling) {
    // A table may have more sections further down. Those of an element must all come before the next element.
    const above = below && !(parent instanceof List) && headersOf(previous).findLast(({ from }) => from < below.from);
    return { after: above || lastHeaderOf(previous), sibling };
  }
  let after: Entry | undefined;
  for (let each = parent; each.parent && !after; each = each.parent) after = lastHeaderOf(each);
  return { after, sibling: plan.once(lastSiblingHeader, parent) };
}

const isInArray = ({ path }: Item): boolean => path.some((key) => typeof key === "number");

/** Adds sections for a child of `parent`. With `isOrderFree`, they may pass their siblings to get out of a marked block. */
export function placeSections(
  plan: Plan,
  parent: Item,
  blocks: readonly Block[],
  between: SectionPlace = {},
  isOrderFree = !between.next && (!between.previous || parent instanceof List),
): void {
  const spot = { ...spotAmongSections(plan, parent, between), isTopLevel: !parent.parent };
  const mayPassSections = isOrderFree && !isInArray(parent);
  plan.addSections(between.isFixed ? spot : outsideBlocks(plan.editor, spot, blocks, mayPassSections), blocks);
}

/** The sections between which a placement puts those of a new key. */
function askedSections(plan: Plan, table: Table, key: string, position: Position): Between | undefined {
  const anchor = anchorOf(table, position);
  const isSection = (child: Item): boolean => !!lastHeaderOf(child);
  if (anchor && isSection(anchor)) return position.before === undefined ? { previous: anchor } : { next: anchor };
  if (!anchor && !position.sorted) return position.fit ? fit(plan.editor, table, true, key) : position.amongSections;
  // No section can stand among pairs: the nearest place to one is before the first section.
  const isLater = (child: Item): boolean => isSection(child) && (!!anchor || compareText(child.key as string, key) > 0);
  return { next: orderedChildren(table).find(isLater) };
}

/** The commented-out table that new sections go after: not if another place is asked for, or the data's order is against it. */
export function defaultSectionFor(
  plan: Plan,
  table: Table,
  keys: readonly string[],
  position: Position,
): Default | undefined {
  const { amongSections } = position;
  // Data that is set over an array may also add an element, which would come between the two.
  if (!isPlaceFree(position) || (amongSections && isInArray(table))) return undefined;
  return ifInOrder(commentedOutSection(plan.editor, table, keys), amongSections);
}

/** Adds sections for the new item at `keys` below a table. */
export function placeSectionsAt(
  plan: Plan,
  table: Table,
  keys: readonly string[],
  blocks: readonly Block[],
  position: Position,
): void {
  const found = defaultSectionFor(plan, table, keys, position);
  if (found) {
    const after = found.gap.before?.section?.header;
    const sibling = plan.once(lastSiblingHeader, table);
    plan.addSections({ after, at: found.under.end, sibling, isTopLevel: !table.parent }, blocks);
  } else
    placeSections(plan, table, blocks, askedSections(plan, table, keys[0] ?? "", position), position.fit || undefined);
}

/** Gives a table the header that it lacks, directly before its first sub-table. */
export function placeHeader(plan: Plan, table: Table, block: Block): void {
  const before = firstHeaderOf(table);
  if (before) plan.addSections(outsideBlocks(plan.editor, { before }, [block], false), [block]);
  else placeSections(plan, table.parent as Table, [block]);
}

/** Adds pairs, with keys relative to a table, for the new item at `keys` below it. */
export function placePairs(
  plan: Plan,
  table: Table,
  keys: readonly string[],
  pairs: readonly EntryText[],
  position: Position = {},
): void {
  if (table.form === "implied") {
    anchorOf(table, position);
    placeHeader(plan, table, { header: `[${headerPath(plan, table)}]`, pairs, isShared: true });
    return;
  }
  const spot = askedSpot(plan, table, keys, position) ?? lastSpotIn(plan, table);
  plan.addEntries(spot, withPrefix(dottedPrefix(plan, table), pairs));
}
