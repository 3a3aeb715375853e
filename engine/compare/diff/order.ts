// Puts items in the wanted order: by `sort` where that does it, and else by the fewest moves.
import { commonSubsequence } from "../../base/subsequence.js";
import { followsDirectly } from "../../edit/operations/move-alone.js";
import { identityOf } from "../../model/equality.js";
import { headersOf, type Item, orderedChildren, ownEntry, spellingsOf, startOf, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import { spellKey } from "../../values/strings.js";
import type { Segment } from "../../values/types.js";
import { CHILD_COST, type Draft } from "./draft.js";
import { areSame } from "./hunks.js";
import { isSections } from "./items.js";
import { linesAboveCost } from "./lines.js";

/** Two items that change places were moved, even if that leaves them sorted. */
const FEWEST_SORTED = 3;

const SORT_WORDS = ["", " natural", " across-groups", " across-groups natural"];

/** An item, and the neighbours that it can be put beside, the likelier one first. */
interface Move {
  item: Item;
  places: { side: "before" | "after"; other: Item }[];
}

/** The moves that turn one order into another, to be made in turn. */
function movesBetween(current: readonly Item[], wanted: readonly Item[]): Move[] {
  const staying = new Set(commonSubsequence(current, wanted).map(([, i]) => wanted[i]));
  return wanted.flatMap((item, i) => {
    if (staying.has(item)) return [];
    const [previous, next] = [wanted[i - 1], i ? wanted[i + 1] : wanted.find((each) => staying.has(each))];
    const places: Move["places"] = previous ? [{ side: "after", other: previous }] : [];
    if (next && staying.has(next)) places.push({ side: "before", other: next });
    return { item, places };
  });
}

/** Some wanted items, in the order in which the draft has them. */
function asInDraft(draft: Draft, items: readonly Item[], start: (item: Item) => number): Item[] {
  const placed = items.map((item) => ({ item, from: start(draft.at(item.path) as Item) }));
  return placed.sort((a, b) => a.from - b.from).map(({ item }) => item);
}

function runMove(
  draft: Draft,
  { item, places }: Move,
  words = "",
  pathOf = ({ path }: Item): Segment[] => path,
): boolean {
  const name = draft.name(pathOf(item));
  const commands = places.map(({ side, other }) => `move ${name} ${side} ${draft.name(pathOf(other))}${words}`);
  return draft.runBest(commands, () => (item.parent instanceof Table ? linesAboveCost(draft, item) : 0));
}

/** Whether an item's pairs or sections follow one another. Only then can it move as a whole. */
function isInOnePiece(item: Item): boolean {
  if (item.entry) return true;
  const parts = isSections(item) ? headersOf(item) : spellingsOf(item);
  return parts.every((part, i) => !i || followsDirectly(parts[i - 1], part));
}

/** Orders those children of a table that the draft has already. */
export function orderKeys(draft: Draft, table: Table): void {
  const live = draft.at(table.path);
  if (!(live instanceof Table)) return;
  const children = orderedChildren(table).filter((child) => {
    const item = live.children.get(child.key as string);
    return item && isSections(item) === isSections(child) && isInOnePiece(child);
  });
  const kinds = [children.filter((child) => !isSections(child)), children.filter(isSections)];
  const moves = (): Move[] => kinds.flatMap((items) => movesBetween(asInDraft(draft, items, startOf), items));
  let left = moves();
  if (left.length && children.length >= FEWEST_SORTED) {
    const sorts = SORT_WORDS.map((words) => `sort ${draft.name(table.path)}${words}`);
    const remaining = (): number => {
      const { length } = moves();
      return !length || length + 1 < left.length ? length : Infinity;
    };
    if (draft.runBest(sorts, remaining)) left = moves();
  }
  for (const move of left) runMove(draft, move);
}

function sortsElements(draft: Draft, path: Segment[], identities: readonly string[], first: Item): boolean {
  const keys = first instanceof Table ? orderedChildren(first).filter(({ form }) => form === "value") : [];
  const subjects = first instanceof Table ? keys.slice(0, 2).map(({ key }) => ` by ${spellKey(key as string)}`) : [""];
  const sorts = subjects.flatMap((by) => SORT_WORDS.map((words) => `sort ${draft.name(path)}${by}${words}`));
  return draft.runFirst(sorts, () => areSame(orderedChildren(draft.at(path) as Item).map(identityOf), identities));
}

/** Orders an array's elements. `current` lists them as the draft has them, and `wanted` as they are to be. */
export function orderElements(draft: Draft, path: Segment[], current: readonly Item[], wanted: readonly Item[]): void {
  const moves = movesBetween(current, wanted);
  if (!moves.length) return;
  const maySort = wanted.length >= FEWEST_SORTED && draft.affords(wanted.length * CHILD_COST);
  if (maySort && sortsElements(draft, path, wanted.map(identityOf), wanted[0] as Item)) return;
  const order = [...current];
  for (const { item, places } of moves) {
    const [{ side, other }] = places as [Move["places"][0]];
    if (!runMove(draft, { item, places: [{ side, other }] }, "", (each) => [...path, order.indexOf(each)])) continue;
    order.splice(order.indexOf(item), 1);
    order.splice(order.indexOf(other) + Number(side === "after"), 0, item);
  }
}

/** Orders single sections, or the pairs of one section, where families are mixed with one another. */
export function orderLines(draft: Draft, items: readonly Item[]): void {
  const lineOf = (item: Item | undefined): Entry | undefined => item && ownEntry(item);
  const present = items.filter((item) => lineOf(draft.at(item.path))?.isHeader === lineOf(item)?.isHeader);
  const inDraft = (): Item[] => asInDraft(draft, present, (item) => lineOf(item)?.from ?? 0);
  const run = (move: Move): boolean => {
    // A section that moves alone has the whole text read again, for each place that is tried.
    const cost = move.item.entry ? 0 : draft.editor.source.text.length * move.places.length;
    return draft.affords(cost) && runMove(draft, move, " alone");
  };
  if (!movesBetween(inDraft(), present).map(run).includes(false)) return;
  // An element cannot pass another of its array. It never has to if each item in turn moves up to its place.
  const rest = inDraft();
  for (const item of present) {
    const other = rest[0] as Item;
    if (other !== item && !run({ item, places: [{ side: "before", other }] })) return;
    rest.splice(rest.indexOf(item), 1);
  }
}
