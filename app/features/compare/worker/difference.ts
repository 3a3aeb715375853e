import type { Segment } from "../../../../engine/index";
import {
  givenFrom,
  holds,
  type Item,
  identityOf,
  List,
  listIn,
  orderedChildren,
  Table,
} from "../../../../engine/internal";
import type { Call } from "../../../repro/export/calls";

const keysOf = (table: Table) => orderedChildren(table).map(({ key }) => key as string);

/** Where each new element was, if all of them were there. */
function oldIndices(before: List, after: List): number[] | undefined {
  const places = new Map<string, number[]>();
  for (const item of before.items.toReversed()) listIn(places, identityOf(item)).push(item.key as number);
  const indices = after.items.map((item) => places.get(identityOf(item))?.pop());
  return indices.every((index) => index !== undefined) ? indices : undefined;
}

function betweenTables(before: Table, after: Table, path: Segment[]): Call[] {
  const [old, keys] = [keysOf(before), keysOf(after)];
  const changes = [...new Set([...old, ...keys])].flatMap((key) =>
    difference(before.children.get(key), after.children.get(key), [...path, key]),
  );
  const isReordered =
    old.length === keys.length &&
    old.some((key, at) => key !== keys[at]) &&
    old.every((key) => after.children.has(key));
  return isReordered ? [...changes, { kind: "order", path, order: keys }] : changes;
}

/** Nothing where the array is best set whole. */
function betweenArrays(before: List, after: List, path: Segment[]): Call[] | undefined {
  const order = oldIndices(before, after);
  const within = (index: number, at: number) => difference(before.items[index], after.items[at], [...path, at]);
  if (before.items.length !== after.items.length) return undefined;
  if (!order?.some((index, at) => index !== at)) return before.items.flatMap((_, at) => within(at, at));
  return [{ kind: "order", path, order }, ...order.flatMap(within)];
}

/** The calls that turn the data of one item into that of another. */
export function difference(before: Item | undefined, after: Item | undefined, path: Segment[] = []): Call[] {
  if (!after) return before ? [{ kind: "remove", path, form: before.form }] : [];
  if (before instanceof Table && after instanceof Table) return betweenTables(before, after, path);
  const calls = before instanceof List && after instanceof List ? betweenArrays(before, after, path) : undefined;
  if (calls) return calls;
  const value = givenFrom(after);
  return holds(before, value) ? [] : [{ kind: "set", path, value, known: path.length - (before ? 0 : 1) }];
}
