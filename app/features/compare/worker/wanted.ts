// What a tool should have written, to hold its result against.
import { parse, TomlFloat } from "../../../../engine/index";
import { descend, excerpt, type Item, List, orderedChildren, Table } from "../../../../engine/internal";
import type { Wanted } from "../../../repro/comparison";
import { Judge, type KnownFault } from "../../../repro/judge/faults";
import type { Settings } from "../../../shared/settings";
import { lengthOf, lineHunks } from "../../../text/line-diff";
import { rootOf } from "./requests";

/** A tool's order of keys is no part of its data. Old keys take their old order, and a new one follows the key before it. */
function inOldOrder(children: Item[], old: Item | undefined): Item[] {
  const ranks = new Map(old && orderedChildren(old).map(({ key }, rank) => [key, rank]));
  let rank = -1;
  const ranked = children.map((child) => {
    rank = ranks.get(child.key) ?? rank;
    return { child, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ child }) => child);
}

function dataOf(item: Item, oldOf: (item: Item) => Item | undefined): unknown {
  if (item instanceof List) return item.items.map((element) => dataOf(element, oldOf));
  if (item instanceof Table) {
    const children = inOldOrder(orderedChildren(item), oldOf(item));
    return new Map(children.map((child) => [child.key, dataOf(child, oldOf)]));
  }
  const { type, value } = item;
  return type === "float" ? new TomlFloat(value as number) : type === "integer" ? BigInt(value as number) : value;
}

/** The source, with the changes that a tool made to the data and no other. Both texts must be valid. */
export function withDataOf(result: string, source: string, options: Settings): string {
  const oldRoot = rootOf(source, options);
  const data = dataOf(rootOf(result, options), ({ path }) => descend(oldRoot, path));
  return parse(source, options).set([], data).toString();
}

/** The first place where a result is not the one that the user expects. */
export function unexpectedIn(result: string, { text, origin }: Wanted, options: Settings): KnownFault[] {
  const [hunk] = origin === "expected" ? lineHunks(text, result) : [];
  if (!hunk) return [];
  const [wanted, written] = [hunk.removed[0], hunk.added[0]].map((line) => line?.trim());
  const show = (line: string | undefined) => (line ? excerpt(line) : line === undefined ? "nothing" : "a blank line");
  const message =
    wanted === written
      ? `The spacing or line ending of ${show(written)} is not as in the expected result.`
      : `It has ${show(written)} where the expected result has ${show(wanted)}.`;
  const place = new Judge("", result, options).place(undefined, {
    from: hunk.after,
    to: hunk.after + lengthOf(hunk.added),
  });
  return [{ kind: "unexpected", message, subject: `${wanted} ${written}`, ...place }];
}
