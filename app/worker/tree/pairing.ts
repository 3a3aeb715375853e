// Which child of a table or array in the result is which in the source.
import { countWhile, listIn } from "../../../engine/base/lists";
import type { OutlineNode } from "../../../engine/explore";
import type { Change } from "../../../engine/index";
import { memo } from "../memo";
import type { ParsedText } from "../parsed-text";
import type { Run } from "../run";
import { spellingOf } from "./outline";

/** For each change, how much longer the text is up to its end. */
const growthsOf = memo((changes: readonly Change[]) => {
  let growth = 0;
  return changes.map(({ from, to, insert }) => (growth += insert.length - (to - from)));
});

/** Where a node of the source starts in the result. Nothing where a step deletes all of it. */
export function startInResult({ steps }: Run, { from, to, key }: OutlineNode): number | undefined {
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
    if (isCovered && (!next.insert || typeof key === "string")) return undefined;
    const end = moved(
      to,
      countWhile(changes, (change) => change.to <= to),
    );
    [from, to] = [moved(from, passed), end];
  }
  return from;
}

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
const byText: Sign = (run, node, side) => textOf(run[side], node);
const byLead: Sign = (run, node, side) => leadOf(run[side], node);
const byPlace: Sign = (run, node, side) => (side === "source" ? startInResult(run, node) : node.from);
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
  for (const sign of source.type === "table" ? [byKey, byPlace] : [byText, byLeadAndPlace, byLead, byPlace]) {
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
