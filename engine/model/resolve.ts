import type { Range } from "../base/changes.js";
import { type ErrorCode, excerpt, fail } from "../base/errors.js";
import { didYouMean, nearestWord } from "../base/suggest.js";
import { describeType, formatSegments, type Segment } from "../values/types.js";
import { holds } from "./equality.js";
import { firstSpelling, type Item, List, orderedChildren, Table } from "./items.js";
import { formatPath, isLiteral, isWildcard, type PathSegment, type Selector, selectsString } from "./path.js";
import { readGiven } from "./typed.js";

/** How far one branch of a path got: to `item`, with the segments in `rest` left that it could not follow. */
export interface Match {
  item: Item;
  rest: readonly PathSegment[];
}

export function childOf(item: Item, segment: Segment): Item | undefined {
  if (typeof segment === "string") return item instanceof Table ? item.children.get(segment) : undefined;
  return item instanceof List ? item.items.at(segment) : undefined;
}

export function descend(item: Item | undefined, segments: readonly Segment[]): Item | undefined {
  return segments.reduce((parent, segment) => parent && childOf(parent, segment), item);
}

/** What a selector asks of the value that its keys lead to. */
export function testOf(selector: Selector): (item: Item | undefined) => boolean {
  if (!("equals" in selector))
    return (item) => item?.type === "string" && selectsString(selector, item.value as string);
  const { given } = readGiven(selector.equals, 0, "1.1", "bad-path");
  return (item) => holds(item, given);
}

/** Follows a path. There is a match for each branch of its wildcards and selectors, in source order. */
export function resolve(root: Item, path: readonly PathSegment[]): Match[] {
  const matches: Match[] = [];
  const follow = (item: Item, depth: number): void => {
    const segment = path[depth];
    let children: readonly Item[] | undefined;
    if (segment === undefined) children = undefined;
    else if (isLiteral(segment)) {
      const child = childOf(item, segment);
      children = child && [child];
    } else if (isWildcard(segment)) children = item.form === "value" ? undefined : orderedChildren(item);
    else if (item instanceof List) {
      const fits = testOf(segment);
      children = item.items.filter((element) => fits(descend(element, segment.where)));
      if (!children.length) children = undefined;
    }
    if (!children) matches.push({ item, rest: path.slice(depth) });
    else for (const child of children) follow(child, depth + 1);
  };
  follow(root, 0);
  return matches;
}

/** An item's path, for a message. */
const pathInMessage = (item: Item): string => (item.parent ? excerpt(formatSegments(item.path)) : "The document");

function rangeOf(item: Item): Range {
  const { from = 0, to = 0 } = firstSpelling(item) ?? {};
  return { from, to };
}

/** Fails with a sentence about an item, at its place. */
export function refuse(code: ErrorCode, item: Item, predicate: string): never {
  return fail(code, `${pathInMessage(item)} ${predicate}`, rangeOf(item));
}

export function refuseType(item: Item, wanted: "table" | "array"): never {
  return refuse(
    wanted === "table" ? "not-a-table" : "not-an-array",
    item,
    `is ${describeType(item.type)}, not ${describeType(wanted)}.`,
  );
}

/** Fails with the reason why a match stopped short. */
export function refuseMatch({ item, rest }: Match): never {
  const segment = rest[0] as PathSegment;
  const wantsTable = typeof segment === "string" || (isWildcard(segment) && segment.wildcard === "key");
  if (wantsTable) {
    if (!(item instanceof Table)) refuseType(item, "table");
    const key = segment as string;
    refuse("not-found", item, `has no key ${excerpt(key)}.${didYouMean(nearestWord(key, item.children.keys()))}`);
  }
  if (!(item instanceof List)) refuseType(item, "array");
  if (typeof segment !== "number")
    refuse("not-found", item, `has no element that matches ${excerpt(formatPath([segment]))}.`);
  return refuse("out-of-range", item, `has no element ${segment}: its length is ${item.items.length}.`);
}

/** The item that a match reached, or else the reason why it did not. */
export const reached = (match: Match): Item => (match.rest.length ? refuseMatch(match) : match.item);

/** Every item that a path reaches. If all of its branches stop short, fails with the first one's reason. */
export function select(root: Item, path: readonly PathSegment[]): Item[] {
  const matches = resolve(root, path);
  const items = matches.filter(({ rest }) => !rest.length).map(({ item }) => item);
  return matches[0] && !items.length ? refuseMatch(matches[0]) : items;
}
