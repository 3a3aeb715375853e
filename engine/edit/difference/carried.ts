// Finds what a difference removes in one place and adds in another, so that it keeps its text and comments.
import { listIn } from "../../base/lists.js";
import { holds, identityOf } from "../../model/equality.js";
import { type Item, orderedChildren, Scalar } from "../../model/items.js";
import type { Given } from "../../values/given.js";
import type { Segment } from "../../values/types.js";

/** A value that is new, and the path that it will have. */
export interface Arrival {
  path: Segment[];
  given: Given;
}

/** An arrival, or a value within one, with the item that it was. */
export interface Move extends Arrival {
  item: Item;
}

/** So many tables or arrays of one name are tried for one that has changed on its way. */
const MOST_NAMESAKES = 8;

/** `max_width` and `max-width` are one key, respelled. */
const nameOf = (key: Segment | undefined): string =>
  typeof key === "string" ? `.${key.toLowerCase().replace(/[-_]/g, "")}` : "[]";

/** A table in an array also goes by the array's name, as `[sink]` may become the first `[[sink]]`. */
function namesOf(path: readonly Segment[], { type }: Item | Given): string[] {
  const isInArray = type === "table" && typeof path.at(-1) === "number";
  return path.slice(isInArray ? -2 : -1).map(nameOf);
}

function childrenOf(given: Given): [Segment, Given][] {
  if (given.exact) return [];
  return given.type === "table" ? [...given.entries] : given.type === "array" ? [...given.items.entries()] : [];
}

const signatureOf = (key: Segment, value: Item | Given): string => nameOf(key) + identityOf(value);

/** Whether a value is so much that an equal one under another key must be the same: several entries on several lines. */
function isDistinctive(item: Item): boolean {
  return orderedChildren(item).length > 1 && (!item.entry || item.entry.value.text.includes("\n"));
}

/** Whether an equal value under the same key is hardly chance: a table, an array, or a pair with a string. */
const isTelling = (item: Item): boolean =>
  !(item instanceof Scalar) || (item.type === "string" && typeof item.key === "string");

/** All that leaves, at any depth. Each part of it can be taken once. */
class Departures {
  private readonly byIdentity = new Map<string, Item[]>();
  private readonly byName = new Map<string, Item[]>();
  private readonly taken = new Set<Item>();
  private readonly holdsTaken = new Set<Item>();

  constructor(leaving: readonly Item[], hasComments: (item: Item) => boolean) {
    const index = (item: Item): void => {
      const identity = identityOf(item);
      for (const name of namesOf(item.path, item)) listIn(this.byIdentity, name + identity).push(item);
      if (isDistinctive(item)) listIn(this.byIdentity, identity).push(item);
      if (typeof item.key === "string" && !(item instanceof Scalar)) listIn(this.byName, nameOf(item.key)).push(item);
      // Other plain values have nothing to lose.
      for (const child of orderedChildren(item))
        if (!(child instanceof Scalar) || child.type === "float" || hasComments(child)) index(child);
    };
    for (const item of leaving) index(item);
    for (const items of this.byIdentity.values()) items.reverse();
  }

  equalTo({ path, given }: Arrival): Item | undefined {
    const identity = identityOf(given);
    for (const name of [...namesOf(path, given), ""]) {
      const items = this.byIdentity.get(name + identity) ?? [];
      while (items.length && !this.isFree(items.at(-1) as Item)) items.pop();
      if (holds(items.at(-1), given)) return items.at(-1);
    }
    return undefined;
  }

  namesakesOf({ path, given }: Arrival): Item[] {
    const named = this.byName.get(nameOf(path.at(-1))) ?? [];
    return named.slice(0, MOST_NAMESAKES).filter((item) => item.type === given.type && this.isFree(item));
  }

  take(item: Item): void {
    this.taken.add(item);
    for (let each = item.parent; each; each = each.parent) this.holdsTaken.add(each);
  }

  private isFree(item: Item): boolean {
    for (let each: Item | undefined = item; each; each = each.parent) if (this.taken.has(each)) return false;
    return !this.holdsTaken.has(item);
  }
}

/** The signatures of some values, and of all within them. */
function signaturesIn(values: readonly [Segment, Given][], found = new Set<string>()): Set<string> {
  for (const [key, given] of values) signaturesIn(childrenOf(given), found.add(signatureOf(key, given)));
  return found;
}

/** Whether a table or array shares a child with a given one, and has no other child that arrives elsewhere. */
function hasBecome(item: Item, given: Given, arrivingSignatures: ReadonlySet<string>): boolean {
  const wanted = new Set(childrenOf(given).map(([key, child]) => signatureOf(key, child)));
  const arriving = orderedChildren(item)
    .map((child) => signatureOf(child.key, child))
    .filter((signature) => arrivingSignatures.has(signature));
  return arriving.length > 0 && arriving.every((signature) => wanted.has(signature));
}

/**
 * Pairs new values with those that go, at any depth of either. One that tells little, or that has also changed,
 * must leave or join a parent that stays: `on = true` in a table that goes says nothing of one that comes.
 */
export function findMoves(
  leaving: readonly Item[],
  arriving: readonly Arrival[],
  hasComments: (item: Item) => boolean,
): Move[] {
  const moves: Move[] = [];
  if (!leaving.length || !arriving.length) return moves;
  const departures = new Departures(leaving, hasComments);
  const outermost = new Set<Item | Arrival>([...leaving, ...arriving]);
  const signatures = signaturesIn(arriving.map(({ path, given }) => [path.at(-1) as Segment, given]));
  const originOf = (arrival: Arrival): Item | undefined => {
    const hasParentThatStays = (item: Item): boolean => outermost.has(item) || outermost.has(arrival);
    const equal = departures.equalTo(arrival);
    if (equal) return isTelling(equal) || hasParentThatStays(equal) ? equal : undefined;
    return departures
      .namesakesOf(arrival)
      .find((item) => hasParentThatStays(item) && hasBecome(item, arrival.given, signatures));
  };
  const visit = (arrival: Arrival): void => {
    const { path, given } = arrival;
    if (given.verbatim) return;
    const item = originOf(arrival);
    if (item) {
      departures.take(item);
      moves.push({ path, given, item });
    } else for (const [key, child] of childrenOf(given)) visit({ path: [...path, key], given: child });
  };
  for (const arrival of arriving) visit(arrival);
  return moves;
}
