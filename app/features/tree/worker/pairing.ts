// Which child of a table or array in the result is which in the source.

import type { Change } from "../../../../engine/index";
import { countWhile, listIn, type OutlineNode } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { ParsedText } from "../../../text/parsed-text";
import { spellingOf } from "../../../worker/outline";
import type { Run } from "../../../worker/run";

/** For each change, how much longer the text is up to its end. */
const growthsOf = memo((changes: readonly Change[]) => {
  let growth = 0;
  return changes.map(({ from, to, insert }) => (growth += insert.length - (to - from)));
});

/** Where a node of the source starts in the result, or would if a step had not deleted all of it. */
export function placeInResult({ steps }: Run, { from, to, key }: OutlineNode): { from: number; isGone: boolean } {
  let isGone = false;
  for (const { changes } of steps) {
    const moved = (offset: number, passed: number): number =>
      Math.min(offset, changes[passed]?.from ?? offset) + (growthsOf(changes)[passed - 1] ?? 0);
    // Text put in right at its start is a new item if it ends a line or an entry, and else part of this one's key.
    const isBefore = (change: Change) =>
      change.to < from || (change.to === from && (change.from < from || /[\s,]$/.test(change.insert)));
    const passed = countWhile(changes, isBefore);
    const next = changes[passed];
    const isCovered = next && next.from <= from && to <= next.to;
    // An element that is written over has a new value. A pair that is written over, key and all, is another pair.
    if (isCovered && (!next.insert || typeof key === "string")) isGone = true;
    const end = moved(
      to,
      countWhile(changes, (change) => change.to <= to),
    );
    [from, to] = [moved(from, passed), end];
  }
  return { from, isGone };
}

/** Past this, finding the node at each change would cost more than it saves. */
const MOST_FOLLOWED = 50;

/** The nodes of both texts in which a change starts, with all that they are within. Nothing where there are many. */
export const nodesAtChanges = memo(({ source, result, changes }: Run): Set<OutlineNode | undefined> | undefined => {
  if (changes.length > MOST_FOLLOWED) return undefined;
  const nodes = new Set<OutlineNode | undefined>();
  for (const [index, { from, insert }] of changes.entries()) {
    const start = from + (growthsOf(changes)[index - 1] ?? 0);
    const ends = [start, start + insert.trimEnd().length].map((offset) => result.exploration.nodeAt(offset));
    for (const first of [source.exploration.nodeAt(from), ...ends])
      for (let node: OutlineNode | undefined = first; node; node = node.parent) nodes.add(node);
  }
  return nodes;
});

/** All of a node's text, wherever its parts are. */
export const textOf = (parsed: ParsedText, node: OutlineNode): string =>
  node
    .ranges()
    .map((range) => parsed.slice(range))
    .join("\n");

/** What tells an element from the others even after a change: its value, or a table's first pair. */
function leadOf(parsed: ParsedText, node: OutlineNode): string {
  const first = node.type === "table" ? node.children()[0] : undefined;
  if (first) return `${first.key} = ${spellingOf(parsed, first)}`;
  return spellingOf(parsed, node).replace(/["'\s]/g, "");
}

/** What two nodes share if they are the same item. */
type Sign = (run: Run, node: OutlineNode, side: "source" | "result") => string | number | undefined;

const byKey: Sign = (_, { key }) => key;
/** Nearly every element of a long array is settled by this, with no text compared. */
const byUntouchedPlace: Sign = ({ changes }, { from, to }, side) => {
  if (side === "result") return from;
  const passed = countWhile(changes, (change) => change.to < from);
  return (changes[passed]?.from ?? Infinity) > to ? from + (growthsOf(changes)[passed - 1] ?? 0) : undefined;
};
const byText: Sign = (run, node, side) => textOf(run[side], node);
const byLead: Sign = (run, node, side) => leadOf(run[side], node);
const byPlace: Sign = (run, node, side) => {
  const place = side === "source" ? placeInResult(run, node) : { from: node.from, isGone: false };
  return place.isGone ? undefined : place.from;
};
const byLeadAndPlace: Sign = (...about) => `${byPlace(...about)} ${byLead(...about)}`;

/**
 * For each of the result's children, the source's child that it was. The surest sign is tried first.
 *   rename a to b     `b` has a new key, and stands in the place of `a`
 *   sort list         each element has a new place, and its old text
 */
export function pairChildren(run: Run, source: OutlineNode, result: OutlineNode): Map<OutlineNode, OutlineNode> {
  const origins = new Map<OutlineNode, OutlineNode>();
  if (source.type !== result.type) return origins;
  let [olds, news] = [source.children(), result.children()];
  for (const sign of source.type === "table"
    ? [byKey, byPlace]
    : [byUntouchedPlace, byText, byLeadAndPlace, byLead, byPlace]) {
    if (!olds.length || !news.length) break;
    const waiting = new Map<ReturnType<Sign>, OutlineNode[]>();
    for (const node of olds.toReversed()) listIn(waiting, sign(run, node, "source")).push(node);
    for (const node of news) {
      const origin = waiting.get(sign(run, node, "result"))?.pop();
      if (origin) origins.set(node, origin);
    }
    const taken = new Set(origins.values());
    [olds, news] = [olds.filter((node) => !taken.has(node)), news.filter((node) => !origins.has(node))];
  }
  return origins;
}
