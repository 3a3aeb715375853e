// Adds what is new, with the plainest words that give it the wanted form, spelling and place.
import { formOf } from "../../edit/habits/likeness.js";
import { holds } from "../../model/equality.js";
import { type Item, List, orderedChildren, Scalar, startOf, Table } from "../../model/items.js";
import { givenFrom } from "../../model/typed.js";
import type { Entry } from "../../syntax/nodes.js";
import { compareText } from "../../values/order.js";
import { spellKey } from "../../values/strings.js";
import { CHILD_COST, type Draft } from "./draft.js";
import { fitForm } from "./forms.js";
import { isSections, sizeOf } from "./items.js";
import { linesAboveCost } from "./lines.js";
import { literalOf, quote, spellingOf, tableLiteral, withLf } from "./literals.js";

/** A new section with more lines than this is written as the TOML that it is, and not as a `set` for each key. */
const MOST_LINES_SET = 4;

/** A wrong place takes a `move` to mend, and a wrong form a `convert`. A wrong line nearby is the lesser fault. */
const WRONG_PLACE = 1000;
const WRONG_FORM = 2;

/** In a table or array of fewer than this, a new one that lands in sorted order does so by chance. */
const FEWEST_FOR_FIT = 3;

/** So many of them must follow one that sorts earlier. Each new group, and each stray, is one that does not. */
const SHARE_IN_ORDER = 0.75;

/** `fit` sorts and groups the siblings, and may be tried and then run. */
const READINGS_FOR_FIT = 10;

/** So many keys are added one by one to a table of any size. */
const FREE_ADDITIONS = 100;

/** A new key may be tried in a few places, and the finished script is run once more. */
const READINGS_PER_SIBLING = 4;

/** A new item, with the nearest siblings of its kind that the draft has. */
export interface Slot {
  item: Item;
  previous?: Item | undefined;
  next?: Item | undefined;
}

const labelOf = (item: Item): string =>
  String(item instanceof Scalar && item.parent instanceof List ? item.value : item.key);

/** Whether `fit` says why a new item stands where it does: its siblings are in order. It reads them all. */
function mayFit(draft: Draft, { parent }: Item): boolean {
  const size = sizeOf(parent as Item);
  if (size < FEWEST_FOR_FIT || !draft.affords(size * CHILD_COST * READINGS_FOR_FIT)) return false;
  const labels = orderedChildren(parent as Item).map(labelOf);
  return labels.filter((label, i) => compareText(labels[i - 1] ?? "", label) <= 0).length >= size * SHARE_IN_ORDER;
}

function placeCost(draft: Draft, { item, previous, next }: Slot): number {
  const start = (wanted: Item | undefined): number | undefined => {
    const live = wanted && draft.at(wanted.path);
    return live && startOf(live);
  };
  const from = start(item) ?? 0;
  const isBetween = (start(previous) ?? -1) < from && from < (start(next) ?? Infinity);
  return (isBetween ? 0 : WRONG_PLACE) + linesAboveCost(draft, item);
}

/** What is wrong with the spelling of a new item, and with its form and those of the new tables on the way to it. */
function mannerCost(draft: Draft, wanted: Item, outermost: Item): number {
  let cost = Number(spellingOf(draft.at(wanted.path)) !== spellingOf(wanted));
  for (let item = wanted; item !== outermost.parent; item = item.parent as Item) {
    const live = draft.at(item.path);
    if (!live || formOf(live) !== formOf(item)) cost += WRONG_FORM;
  }
  return cost;
}

/** The words for a `set` that give a new item its form and spelling, if any do, and else the closest. */
function mannerOf(draft: Draft, command: string, wanted: Item, outermost: Item): { words: string; cost: number } {
  const shaped = wanted.type === "table" || !wanted.entry || wanted === outermost ? wanted : (wanted.parent as Item);
  const form = shaped.form === "value" ? [] : [` as ${formOf(shaped)}`];
  let best = { words: "", cost: Infinity };
  for (const words of ["", ...form, ...["", ...form].map((each) => `${each} verbatim`)]) {
    const cost = draft.costOf(command + words, () => mannerCost(draft, wanted, outermost));
    if (cost < best.cost) best = { words, cost };
    if (!cost) break;
  }
  return best;
}

/** Sets `wanted`, which is the slot's item or the first thing within it. */
function setNew(draft: Draft, wanted: Item, value: string, slot: Slot): void {
  const command = `set ${draft.name(wanted.path)} = ${value}`;
  const { item, previous, next } = slot;
  if (draft.run(command, () => !mannerCost(draft, wanted, item) && !placeCost(draft, slot))) return;
  const { words, cost } = mannerOf(draft, command, wanted, item);
  const parent = wanted.parent as Item;
  if (cost >= WRONG_FORM && wanted !== item && parent.form === "section" && wanted.entry) {
    setNew(draft, parent, "{}", slot);
    setNew(draft, wanted, value, { item: wanted });
    return;
  }
  const places = [
    "",
    ...(next && mayFit(draft, item) ? [" fit"] : []),
    ...(previous ? [` after ${spellKey(previous.key as string)}`] : []),
    ...(next ? [` before ${spellKey(next.key as string)}`] : []),
  ];
  draft.runBest(
    places.map((place) => command + place + words),
    () => placeCost(draft, slot),
  );
}

/** The lines under a table's header, down to its last pair. */
function bodyOf({ target: { source } }: Draft, table: Table): string {
  const { header, last } = table.section ?? {};
  if (!header || header === last) return "";
  return withLf(source.text.slice(source.gapAfter(header).firstLine.end, source.gapAfter(last as Entry).firstLine.to));
}

/** Writes a long section with one `merge`, if that makes it a section. */
function mergeBody(draft: Draft, table: Table, slot: Slot): void {
  const body = bodyOf(draft, table);
  if (body.split("\n").length <= MOST_LINES_SET) return;
  const command = `merge ${draft.name(table.path)} = ${quote(`${body}\n`)}`;
  const isInPlace = (): boolean => !mannerCost(draft, table, slot.item) && placeCost(draft, slot) < WRONG_PLACE;
  if (draft.run(command, isInPlace)) return;
  setNew(draft, table, "{}", slot);
  draft.run(command);
}

/** Adds the children of a table that the draft lacks. Until the table exists, `slot` says where it is to stand. */
function addChildren(draft: Draft, table: Item, slot?: Slot): void {
  const latest = new Map<boolean, Item>();
  for (const item of orderedChildren(table)) {
    const isFirst = slot && !draft.at(slot.item.path);
    if (!draft.at(item.path)) addItem(draft, item, isFirst ? slot : { item, previous: latest.get(isSections(item)) });
    else if (!item.entry) addChildren(draft, item);
    latest.set(isSections(item), item);
  }
}

/** The pairs of a new table of an array. Its sections are added after it. */
const elementLiteral = (element: Item): string =>
  spellingOf(element) ?? tableLiteral(orderedChildren(element).filter((child) => !isSections(child)));

function addArrayOfTables(draft: Draft, list: List, slot: Slot): void {
  const first = list.items[0] as Item;
  const append = `append ${draft.name(list.path)} = ${elementLiteral(first)}`;
  const isRight = (): boolean => !mannerCost(draft, list, slot.item) && placeCost(draft, slot) < WRONG_PLACE;
  if (!draft.runFirst([append, `${append} as table`], isRight)) setNew(draft, list, `[${elementLiteral(first)}]`, slot);
  addChildren(draft, first);
  for (const element of list.items.slice(1)) addElement(draft, element);
}

/**
 * Whether there is time to add some keys to a table one by one. Each new section or dotted pair has all of its siblings
 * read, for their habits.
 */
export function affordsAdding(draft: Draft, table: Item, count: number): boolean {
  if (count <= FREE_ADDITIONS || !(table instanceof Table)) return true;
  const readsAll = table.form === "dotted" || orderedChildren(table).some(isSections);
  return !readsAll || draft.affords(count * sizeOf(table) * READINGS_PER_SIBLING);
}

/** Adds a table's child, which is the slot's item or lies within it. */
export function addItem(draft: Draft, wanted: Item, slot: Slot): void {
  if (wanted.entry || !affordsAdding(draft, wanted, sizeOf(wanted))) setNew(draft, wanted, literalOf(wanted), slot);
  else if (wanted instanceof List) addArrayOfTables(draft, wanted, slot);
  else {
    const { section } = wanted as Table;
    if (section && section.last === section.header) setNew(draft, wanted, "{}", slot);
    else mergeBody(draft, wanted as Table, slot);
    addChildren(draft, wanted, slot);
  }
}

/** Adds an element at its wanted index. Those before it are there already. */
export function addElement(draft: Draft, wanted: Item): void {
  const list = wanted.parent as List;
  const { path } = wanted;
  const value = elementLiteral(wanted);
  const append = `append ${draft.name(list.path)} = ${value}`;
  const isLast = !draft.at(path);
  const fit = !isLast && wanted.type === "string" && mayFit(draft, wanted) ? [`${append} fit`] : [];
  const commands = isLast ? [append] : [...fit, `insert ${draft.name(path)} = ${value}`];
  const given = givenFrom(wanted);
  const cost = (): number => {
    if (fit.length && !holds(draft.at(path), given)) return Infinity;
    return Number(spellingOf(draft.at(path)) !== spellingOf(wanted)) + linesAboveCost(draft, wanted) * 2;
  };
  const variants = wanted.entry ? commands.flatMap((command) => [command, `${command} verbatim`]) : commands;
  draft.runBest(variants, cost);
  if (wanted.entry) return;
  fitForm(draft, list);
  addChildren(draft, wanted);
}
