// Where the order of given data puts what is new in it.

import { entriesOf, type Item, lastHeaderOf, orderedChildren, startOf, type Table } from "../../model/items.js";
import type { GivenTable } from "../../values/given.js";
import { sharedStart } from "../../values/order.js";
import type { Company } from "../habits/form.js";
import { Boundary } from "../habits/groups.js";
import { type Between, nameOf } from "../habits/order.js";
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
  const kinship = (item: Item): number => sharedStart(nameOf(item, by), names[0] ?? "");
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

/** Keys that JavaScript lists first whatever their place was. */
const isIndex = (key: string): boolean => /^(?:0|[1-9]\d{0,9})$/.test(key) && +key < 2 ** 32 - 1;

/** Gives the position of each of the keys that are new to a table. */
export function positionsIn(survey: Survey, table: Table, given: GivenTable): (key: string) => AttachOptions {
  const keys = [...given.entries.keys()].filter((key) => !(given.isFromObject && isIndex(key)));
  const children = orderedChildren(table);
  const pairs = children.filter((child) => entriesOf(child).length);
  const sections = children.filter((child) => !entriesOf(child).length && lastHeaderOf(child));
  const amongPairs = placesAmong(survey, pairs, keys, given, table);
  const amongSections = placesAmong(survey, sections, keys, given, table);
  // Data in another order than the file's, sorted perhaps, says nothing of forms.
  const starts = keys.flatMap((key) => table.children.get(key) ?? []).map(startOf);
  const isInFileOrder = starts.every((start, i) => start >= (starts[i - 1] ?? 0));
  const stays = (item: Item | undefined): boolean => !!item && given.entries.has(item.key as string);
  const firstSection = keys.findIndex((key) => sections.includes(table.children.get(key) as Item));
  const rank = new Map(keys.map((key, index) => [key, index]));
  // Few files end their root keys with an inline table, unless they have others.
  const isAtEndOfRoot = (key: string): boolean =>
    !table.parent && (rank.get(key) as number) > lastPlain && !pairs.some(({ type }) => type === "table");
  const lastPlain = keys.findLastIndex((key) => !/table|array/.test(given.entries.get(key)?.type ?? ""));
  return (key) => {
    const [inPairs, inSections] = [amongPairs.get(key), amongSections.get(key)];
    if (!inPairs || !inSections) return { fit: true };
    const followsSection = firstSection >= 0 && firstSection < (rank.get(key) as number);
    let company: Company = "any";
    if (isInFileOrder && inPairs.next) company = "pairs";
    else if (isInFileOrder && followsSection && inSections.next) company = "sections";
    else if (isInFileOrder && (followsSection || isAtEndOfRoot(key))) company = "last";
    // After the last child, a section goes where any new one would.
    const isLast = !inSections.next && stays(inSections.previous) && inSections.previous === sections.at(-1);
    return { amongPairs: inPairs, amongSections: isLast ? {} : inSections, company };
  };
}
