// Where among its siblings would the author put something new?

import { commonSubsequence } from "../../base/subsequence.js";
import type { Structure } from "../../decor/structure.js";
import { entriesOf, type Item, List, orderedChildren, Scalar, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Given } from "../../values/given.js";
import { compareText, naturalKey, sharedStart } from "../../values/order.js";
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

interface SortKey {
  name: string;
  natural: string;
  isNumber: boolean;
}

const sortKeyFor = (name: string): SortKey => ({ name, natural: naturalKey(name), isNumber: NUMBER.test(name) });

/** An item that an edit leaves alone stays the same object, so its key lasts from one `fit` to the next. */
const sortKeys = new WeakMap<Item, SortKey>();

function sortKeyOf(item: Item, name: string): SortKey {
  if (sortKeys.get(item)?.name !== name) sortKeys.set(item, sortKeyFor(name));
  return sortKeys.get(item) as SortKey;
}

/** Numbers may be negative or fractions, which as text would sort wrongly. */
const compare = (a: SortKey, b: SortKey): number =>
  a.isNumber && b.isNumber ? +a.name - +b.name : compareText(a.natural, b.natural);

/** The share of a group that must be in order for it to count as sorted: one stray name among five, but not among four. */
const NEARLY_SORTED = 0.8;
/** How many first characters show that two names are related: `serde` and `serde_json`, but not `serde` and `semver`. */
const TELLING_START = 3;

/** Some neighbouring children, each with the text that it sorts by. */
interface Group {
  items: Item[];
  names: string[];
}

interface Candidate {
  place: Between;
  /** How well the name belongs there. A related neighbour counts most, then lying within the group, then its size. */
  score: number;
}

/** The place of a name in a group that is in order or nearly. */
function placeInGroup({ items, names }: Group, name: string): Candidate | undefined {
  const keys = items.map((item, i) => sortKeyOf(item, names[i] as string));
  const isSorted = keys.every((key, i) => !i || compare(keys[i - 1] as SortKey, key) <= 0);
  const sortedNames = (): string[] => keys.toSorted(compare).map((key) => key.name);
  const inOrder = isSorted ? [...keys.keys()] : commonSubsequence(names, sortedNames()).map(([index]) => index);
  if (inOrder.length < names.length * NEARLY_SORTED) return undefined;
  const own = sortKeyFor(name);
  const later = inOrder.findIndex((index) => compare(keys[index] as SortKey, own) > 0);
  const at =
    later < 0 ? (inOrder.at(-1) ?? 0) + 1 : later ? (inOrder[later - 1] as number) + 1 : (inOrder[0] as number);
  const shared = Math.max(sharedStart(name, names[at - 1] ?? ""), sharedStart(name, names[at] ?? ""));
  const score = (shared >= TELLING_START ? shared : 0) + (later > 0 ? 1 : 0) + 1 - 1 / names.length;
  return { place: { previous: items[at - 1], next: items[at], side: at ? "previous" : "next" }, score };
}

/** What has no name, as a table among strings, is in no order and is left out. */
function withNames(children: readonly Item[], by: string | undefined): Group {
  const group: Group = { items: [], names: [] };
  for (const child of children) {
    const name = sortTextOf(child, by);
    if (!name) continue;
    group.items.push(child);
    group.names.push(name);
  }
  return group;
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
  const groups = groupsOf(structure, children)
    .map((group) => withNames(group, by))
    .filter(({ items }) => items.length);
  const { indices, isFamily } = groupsFor(
    name,
    groups.map(({ names }) => names),
  );
  let best: Candidate = { place: {}, score: -1 };
  for (const group of indices.map((index) => groups[index] as Group)) {
    const [first = "", second] = group.names;
    // One entry shows no order, unless it is of the name's family or both are numbers.
    const hasOrder = second !== undefined || isFamily || (NUMBER.test(name) && NUMBER.test(first));
    const atItsEnd: Candidate | undefined = isFamily
      ? { place: { previous: group.items.at(-1), side: "previous" }, score: 0 }
      : undefined;
    const candidate = (hasOrder ? placeInGroup(group, name) : undefined) ?? atItsEnd;
    if (candidate && candidate.score >= best.score) best = candidate;
  }
  return best.place;
}
