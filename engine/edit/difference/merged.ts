// Where the same setting stood in several tables and now stands once, it keeps the comments of them all.
import { textsOf } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { childAt, childrenOf } from "../../match/tree.js";
import { carrierOf, type Item, ownEntry } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Segment } from "../../values/types.js";
import type { Plan } from "../plan.js";

/** Comment lines for the item at a path. */
export type Remark = [path: Segment[], lines: string[]];

function ownComments({ ownership }: Structure, item: Item): string[] {
  const entry = ownEntry(item);
  return entry ? textsOf([...ownership.before(entry), ...ownership.beside(entry)]) : [];
}

/** The comments that an item's doubles have and it lacks, and likewise for its keys. `path` is where it will stand. */
export function remarksOf(
  structure: Structure,
  item: Item,
  path: Segment[],
  doublesOf: (item: Item) => Item[],
): Remark[] {
  const remarks: Remark[] = [];
  const visit = (each: Item, at: Segment[], inherited: readonly Item[]): void => {
    const doubles = [...inherited, ...doublesOf(each)];
    const own = doubles.length ? ownComments(structure, each) : [];
    const lines = new Set(doubles.flatMap((double) => ownComments(structure, double)));
    for (const line of own) lines.delete(line);
    if (lines.size) remarks.push([at, [...lines]]);
    for (const child of each.type === "table" ? childrenOf(each) : [])
      visit(
        child,
        [...at, child.key],
        doubles.flatMap((double) => childAt(double, child.key) ?? []),
      );
  };
  visit(item, path, []);
  return remarks;
}

export function writeRemarks(plan: Plan, root: Item, remarks: readonly Remark[]): void {
  for (const [path, lines] of remarks) {
    const item = descend(root, path);
    const entry = item && carrierOf(item);
    if (entry) plan.hoist(entry, lines);
  }
}
