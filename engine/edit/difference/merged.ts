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

/** The comments that some doubles have and `item` lacks, on it and on the keys that they share with it. */
export function remarksOf(structure: Structure, item: Item, doubles: readonly Item[], path: Segment[]): Remark[] {
  const known = new Set(ownComments(structure, item));
  const lines = doubles
    .flatMap((each) => ownComments(structure, each))
    .filter((line) => !known.has(line) && known.add(line));
  const within = (item.type === "table" ? childrenOf(item) : []).flatMap((child) => {
    const others = doubles.flatMap((each) => childAt(each, child.key) ?? []);
    return others.length ? remarksOf(structure, child, others, [...path, child.key]) : [];
  });
  return lines.length ? [[path, lines], ...within] : within;
}

export function writeRemarks(plan: Plan, root: Item, remarks: readonly Remark[]): void {
  for (const [path, lines] of remarks) {
    const item = descend(root, path);
    const entry = item && carrierOf(item);
    if (entry) plan.hoist(entry, lines);
  }
}
