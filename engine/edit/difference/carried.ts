// Finds what a difference removes in one place and adds in another, so that it keeps its text and comments.
import { listIn } from "../../base/lists.js";
import { holds, identityOf } from "../../model/equality.js";
import { type Item, orderedChildren, Scalar } from "../../model/items.js";
import type { Given } from "../../values/given.js";
import type { Segment } from "../../values/types.js";

/** A value that is new, with its key or its index. */
export type Arrival = readonly [key: Segment, given: Given];

/** `max_width` and `max-width` are one key, respelled. */
const nameOf = (key: Segment): string =>
  typeof key === "string" ? `.${key.toLowerCase().replace(/[-_]/g, "")}` : "[]";

/** Whether a value is so much that an equal one under another key must be the same: several entries on several lines. */
function isDistinctive(item: Item): boolean {
  return orderedChildren(item).length > 1 && (!item.entry || item.entry.value.text.includes("\n"));
}

/**
 * Pairs new values with equal ones that go. A table or array is found at any depth of either. A plain value
 * counts only where it leaves a table or array that stays: `on = true` in one that goes says nothing of another.
 */
export function findCarried(leaving: readonly Item[], arriving: readonly Arrival[]): Map<Given, Item> {
  const carried = new Map<Given, Item>();
  if (!leaving.length || !arriving.length) return carried;
  const byIdentity = new Map<string, Item[]>();
  const index = (item: Item): void => {
    const identity = identityOf(item);
    listIn(byIdentity, nameOf(item.key) + identity).push(item);
    if (isDistinctive(item)) listIn(byIdentity, identity).push(item);
    for (const child of orderedChildren(item)) if (!(child instanceof Scalar)) index(child);
  };
  for (const item of leaving) index(item);
  for (const items of byIdentity.values()) items.reverse();

  const taken = new Set<Item | undefined>();
  const holdsTaken = new Set<Item>();
  const isFree = (item: Item): boolean => {
    for (let each: Item | undefined = item; each; each = each.parent) if (taken.has(each)) return false;
    return !holdsTaken.has(item);
  };
  const take = (identity: string): Item | undefined => {
    const items = byIdentity.get(identity) ?? [];
    let item = items.pop();
    while (item && !isFree(item)) item = items.pop();
    for (let each = item?.parent; each; each = each.parent) holdsTaken.add(each);
    return item;
  };
  const visit = ([key, given]: Arrival): void => {
    if (given.verbatim) return;
    const identity = identityOf(given);
    const item = take(nameOf(key) + identity) ?? take(identity);
    if (item && holds(item, given)) {
      taken.add(item);
      carried.set(given, item);
    } else if (given.type === "table" && !given.exact) for (const entry of given.entries) visit(entry);
    else if (given.type === "array" && !given.exact) for (const entry of given.items.entries()) visit(entry);
  };
  for (const arrival of arriving) visit(arrival);
  return carried;
}
