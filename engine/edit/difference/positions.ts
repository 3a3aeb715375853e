// Where the order of given data puts what is new in it.

import { entriesOf, type Item, orderedChildren, startOf, type Table } from "../../model/items.js";
import type { GivenTable } from "../../values/given.js";
import { sharedStart } from "../../values/order.js";
import type { Surroundings } from "../habits/form.js";
import { Boundary } from "../habits/groups.js";
import { type Between, sortTextOf } from "../habits/order.js";
import type { AttachOptions } from "../splice/attach.js";
import type { Survey } from "../survey/survey.js";

/**
 * The places of new neighbours that stand between two children that stay. They take the place of the most alike child
 * that leaves from there. Where a blank line or a heading parts the two, the later ones may join the next group.
 */
export function placesBetween(
  { editor }: Survey,
  { previous, next }: Between,
  leaving: readonly Item[],
  names: readonly string[],
  by?: string,
): Between[] {
  const kinship = (item: Item): number => sharedStart(sortTextOf(item, by), names[0] ?? "");
  const replaced = leaving.reduce<Item | undefined>(
    (best, item) => (best && kinship(best) >= kinship(item) ? best : item),
    undefined,
  );
  if (replaced) return names.map(() => ({ previous: replaced, next }));
  const above = previous && entriesOf(previous).at(-1);
  const [below] = next ? entriesOf(next) : [];
  const endsGroup = above && (!below || editor.ownership.startsGroup(editor.source.gapBefore(below)));
  const sides = endsGroup ? new Boundary(editor, above, below).sidesOf(names) : [];
  return names.map((_, i) => ({ previous, next, side: sides[i] }));
}

/** For each new key, its place among those children of a table that are of one sort. */
function placesAmong(
  survey: Survey,
  children: readonly Item[],
  keys: readonly string[],
  given: GivenTable,
  table: Table,
): Map<string, Between> {
  const indexOf = new Map(children.map((child, index) => [child.key, index]));
  const places = new Map<string, Between>();
  let fresh: string[] = [];
  let above = -1;
  const settle = (below: number): void => {
    const leaving: Item[] = [];
    for (let at = above + 1; fresh.length && at < below && !given.entries.has(children[at]?.key as string); at++)
      leaving.push(children[at] as Item);
    const between = { previous: children[above], next: children[below] };
    const found = fresh.length ? placesBetween(survey, between, leaving, fresh) : [];
    for (const [i, key] of fresh.entries()) places.set(key, found[i] as Between);
    fresh = [];
    above = below;
  };
  for (const key of keys) {
    const index = indexOf.get(key);
    if (index !== undefined) settle(index);
    else if (!table.children.has(key)) fresh.push(key);
  }
  settle(children.length);
  return places;
}

const isSection = (item: Item | undefined): boolean => !!item && !item.entry && item.form !== "dotted";

/** Keys that JavaScript lists first whatever their place was. */
const isIndex = (key: string): boolean => /^(?:0|[1-9]\d{0,9})$/.test(key) && +key < 2 ** 32 - 1;

/** Gives the surroundings in which the order of some keys puts each new one. `next` is the sibling of each sort that follows it. */
function surroundingsIn(
  table: Table,
  given: GivenTable,
  keys: readonly string[],
): (key: string, next: { pair?: Item | undefined; section?: Item | undefined }) => Surroundings {
  const { children } = table;
  const starts = keys.flatMap((key) => children.get(key) ?? []).map(startOf);
  // Data in another order than the file's, sorted perhaps, says nothing of forms.
  if (starts.some((start, i) => start < (starts[i - 1] ?? 0))) return () => "any";
  const firstSection = keys.findIndex((key) => isSection(children.get(key)));
  const afterSection = new Set(firstSection < 0 ? [] : keys.slice(firstSection));
  // Few files end their root keys with an inline table, unless they have others.
  const endsInSections =
    !table.parent && ![...children.values()].some((child) => child.type === "table" && !isSection(child));
  const lastPlain = keys.findLastIndex((key) => !/table|array/.test(given.entries.get(key)?.type ?? ""));
  const atEnd = new Set(endsInSections ? keys.slice(lastPlain + 1) : []);
  return (key, { pair, section }) => {
    if (pair) return "pairs";
    if (afterSection.has(key)) return section ? "sections" : "last";
    return atEnd.has(key) ? "last" : "any";
  };
}

/** Gives the position of each of the keys that are new to a table. */
export function positionsIn(survey: Survey, table: Table, given: GivenTable): (key: string) => AttachOptions {
  const keys = [...given.entries.keys()].filter((key) => !(given.isFromObject && isIndex(key)));
  const children = orderedChildren(table);
  const sections = children.filter(isSection);
  const inPairs = placesAmong(
    survey,
    children.filter((child) => !isSection(child)),
    keys,
    given,
    table,
  );
  const inSections = placesAmong(survey, sections, keys, given, table);
  const surroundingsOf = surroundingsIn(table, given, keys);
  return (key) => {
    const [amongPairs, amongSections] = [inPairs.get(key), inSections.get(key)];
    if (!amongPairs || !amongSections) return { fit: true };
    const { previous, next } = amongSections;
    // After the last child, a section goes where any new one would.
    const isLast = !next && previous === sections.at(-1) && given.entries.has(previous?.key as string);
    const surroundings = surroundingsOf(key, { pair: amongPairs.next, section: next });
    return { amongPairs, amongSections: isLast ? {} : amongSections, surroundings };
  };
}
