// Where among its siblings would the author put something new?

import { commonSubsequence } from "../../base/subsequence.js";
import type { Structure } from "../../decor/structure.js";
import { entriesOf, type Item, List, orderedChildren, Scalar, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Given } from "../../values/given.js";
import { compareNatural, sharedStart } from "../../values/order.js";
import { isParted } from "../survey/pairs.js";
import { groupsFor, type Side } from "./groups.js";

/** The siblings that something new stands between. Either may be missing. */
export interface Between {
  previous?: Item | undefined;
  next?: Item | undefined;
  /** Which it joins where a blank line or a heading parts the two. By default, the previous one. */
  side?: Side | undefined;
}

/** The text by which a child sorts: its key, its value, or for a table in an array the value of its key `by`. */
export function sortTextOf(item: Item | undefined, by?: string): string {
  if (item?.parent instanceof Table && by === undefined) return item.key as string;
  const subject = item instanceof Table ? item.children.get(by ?? "") : item;
  return subject instanceof Scalar ? String(subject.value) : "";
}

/** The same for a new element, and the key that gives it. */
export function nameOfElement(given: Given): { name: string; by: string | undefined } {
  const [by, subject] = given.type === "table" ? ([...given.entries][0] ?? [""]) : [undefined, given];
  return { name: subject && "value" in subject ? String(subject.value) : "", by };
}

const NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Numbers may be negative or fractions, which as text would sort wrongly. */
const compare = (a: string, b: string): number => (NUMBER.test(a) && NUMBER.test(b) ? +a - +b : compareNatural(a, b));

/** The share of a group that must be in order for the group to count as sorted. */
const NEARLY_SORTED = 0.8;

/** The place of a name in a group that is in order or nearly, with a score for how well it belongs there. */
function placeInGroup(
  group: readonly Item[],
  name: string,
  by: string | undefined,
): [Between, score: number] | undefined {
  const names = group.map((item) => sortTextOf(item, by));
  const inOrder = commonSubsequence(names, names.toSorted(compare)).map(([index]) => index);
  if (inOrder.length < names.length * NEARLY_SORTED) return undefined;
  const later = inOrder.findIndex((index) => compare(names[index] as string, name) > 0);
  const at =
    later < 0 ? (inOrder.at(-1) ?? 0) + 1 : later ? (inOrder[later - 1] as number) + 1 : (inOrder[0] as number);
  const kinship = Math.max(sharedStart(name, names[at - 1] ?? ""), sharedStart(name, names[at] ?? ""));
  const score = (kinship > 2 ? kinship : 0) + (later > 0 ? 1 : 0) + 1 - 1 / names.length;
  return [{ previous: group[at - 1], next: group[at], side: at ? "previous" : "next" }, score];
}

function groupsOf(structure: Structure, children: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  let last: Entry | undefined;
  for (const child of children) {
    const entries = entriesOf(child);
    if (!groups.length || (last && entries[0] && last.from < entries[0].from && isParted(structure, last, entries[0])))
      groups.push([]);
    groups.at(-1)?.push(child);
    last = entries.at(-1);
  }
  // Where blank lines part all entries, they mark no groups.
  return groups.length === children.length ? [groups.flat()] : groups;
}

/** Where `fit` puts a name among the sections of a container, or among its other children. Nothing means at the end. */
export function fit(
  structure: Structure,
  container: Table | List,
  isSection: boolean,
  name: string,
  by?: string,
): Between {
  const children = orderedChildren(container).filter(
    (child) => container instanceof List || isSection === !entriesOf(child).length,
  );
  // What has no name, as a table among strings, is in no order.
  const groups = groupsOf(structure, children)
    .map((group) => group.filter((child) => sortTextOf(child, by)))
    .filter(({ length }) => length);
  const names = groups.map((group) => group.map((child) => sortTextOf(child, by)));
  const { indices, isFamily } = groupsFor(name, names);
  // Nor is one entry, unless it is numbered or kin.
  const least = isFamily ? 1 : 2;
  let best: [Between, number] = [{}, -1];
  for (const group of indices.map((index) => groups[index] as Item[])) {
    const hasOrder = group.length >= least || (NUMBER.test(name) && NUMBER.test(sortTextOf(group[0], by)));
    const atItsEnd: [Between, number] | undefined = isFamily
      ? [{ previous: group.at(-1), side: "previous" }, 0]
      : undefined;
    const place = (hasOrder ? placeInGroup(group, name, by) : undefined) ?? atItsEnd;
    if (place && place[1] >= best[1]) best = place;
  }
  return best[0];
}
