// Gives keys and headers their new names where they stand, so that all of their text stays as it is.
import type { Matching } from "../../match/matching.js";
import type { GivenItem } from "../../match/tree.js";
import {
  type Item,
  isWithin,
  lastHeaderOf,
  orderedChildren,
  ownEntry,
  spelledKey,
  startOf,
  type Table,
} from "../../model/items.js";
import type { Entry, Key } from "../../syntax/nodes.js";
import { spellKey } from "../../values/strings.js";
import type { Between } from "../habits/order.js";
import { joinKeys } from "../pieces.js";
import type { Plan } from "../plan.js";
import { canStayInPlace, renameInPlace } from "../splice/in-place.js";
import { planRename, respellKey } from "../splice/key.js";
import { headerPath } from "../splice/placement.js";

/** A change that must be made, and the data matched again, before the difference is applied. */
export type Preparation = () => void;

/** For each key, how many of the keys that both sides have come before it. */
function ranksAmong(keys: Iterable<string>, others: ReadonlyMap<string, unknown>): Map<string, number> {
  const ranks = new Map<string, number>();
  let rank = 0;
  for (const key of keys) ranks.set(key, others.has(key) ? rank++ : rank);
  return ranks;
}

/**
 * The renamed children that stay where they stand. One moves only if the data plainly puts it elsewhere: not if it
 * is last, as a program leaves a key that it renames, nor if the data has another order than the file anyway.
 */
function renamedInPlace(matching: Matching<GivenItem>, table: Table, target: GivenItem): Item[] {
  const wanted = target.children;
  const renamed = [...table.children.values()].filter((child) => matching.isRenamed(child));
  if (!renamed.length) return renamed;
  const keys = orderedChildren(table).map(({ key }) => key as string);
  const staying = keys.filter((key) => wanted.has(key));
  const [oldRanks, newRanks] = [ranksAmong(keys, wanted), ranksAmong(wanted.keys(), table.children)];
  if (staying.some((key) => oldRanks.get(key) !== newRanks.get(key))) return renamed;
  return renamed.filter((child) => {
    const [key, newKey] = [child.key as string, matching.newOf(child)?.key as string];
    const rank = newRanks.get(newKey);
    return rank === oldRanks.get(key) || rank === staying.length || wanted.has(key) || table.children.has(newKey);
  });
}

export function renameKeys(
  plan: Plan,
  matching: Matching<GivenItem>,
  table: Table,
  target: GivenItem,
): Preparation | undefined {
  const names = new Map(
    renamedInPlace(matching, table, target).map((child) => [child, matching.newOf(child)?.key as string]),
  );
  if (!names.size) return undefined;
  // What loses its name to another steps aside under a like one, as parts of it may yet be wanted elsewhere.
  const spare = new Set<string>();
  for (const name of [...names.values()]) {
    const holder = table.children.get(name);
    if (!holder || names.has(holder)) continue;
    let aside = `${name}_`;
    while (table.children.has(aside) || target.children.has(aside) || spare.has(aside)) aside += "_";
    spare.add(aside);
    names.set(holder, aside);
  }
  return () => {
    for (const [child, name] of names) planRename(plan, child, name);
  };
}

/**
 * Sections that move to another table keep their lines if they stand where the data wants them already.
 * `between` has the sections that the data puts before and after them.
 */
export function moveInPlace(
  plan: Plan,
  old: Item,
  table: Table,
  key: string,
  between: Between,
): Preparation | undefined {
  if (typeof old.key !== "string" || old.parent === table || !canStayInPlace(plan, old, table)) return undefined;
  const { previous, next } = between;
  const from = startOf(old);
  if ((previous && startOf(previous) > from) || (next && startOf(next) < from)) return undefined;
  // Within a neighbour, they would part that neighbour's sections.
  if (previous && (lastHeaderOf(previous)?.from ?? 0) > (lastHeaderOf(old)?.from ?? 0)) return undefined;
  if (next && isWithin(old, next)) return undefined;
  return () => renameInPlace(plan, old, joinKeys(headerPath(plan, table), respellKey(key, spelledKey(old))));
}

const isPair = (item: Item): boolean => !!item.entry || item.form === "dotted";

/** The new table below `target` that takes most of some pairs. */
function destinationOf(
  matching: Matching<GivenItem>,
  pairs: readonly Item[],
  target: GivenItem,
): GivenItem | undefined {
  let best: { table: GivenItem; count: number } | undefined;
  const visit = (parent: GivenItem): void => {
    for (const table of parent.children.values()) {
      if (table.type !== "table" || table.given.exact || matching.oldOf(table)) continue;
      const count = [...table.children.values()].filter((child) => {
        const old = matching.oldOf(child);
        return old ? old.parent === pairs[0]?.parent : keys.has(child.key);
      }).length;
      if (count > (best?.count ?? 0)) best = { table, count };
      visit(table);
    }
  };
  const keys = new Set(pairs.map(({ key }) => key));
  visit(target);
  return best?.table;
}

/**
 * A header whose keys all go to a new sub-table becomes that table's, unless it has a comment.
 *
 *     [lint]              [lint.rules]
 *     select = ["E"]      select = ["E"]
 */
export function lowerHeader(
  plan: Plan,
  matching: Matching<GivenItem>,
  table: Table,
  target: GivenItem,
): Preparation | undefined {
  if (table.form !== "section" || typeof table.key !== "string") return undefined;
  for (const child of target.children.values()) {
    const old = table.children.get(child.key as string);
    if (old ? isPair(old) : child.type !== "table") return undefined;
  }
  const header = ownEntry(table) as Entry;
  const { ownership } = plan.editor;
  const pairs = [...table.children.values()].filter(isPair);
  if (!pairs.length || ownership.before(header).length || ownership.beside(header).length) return undefined;
  const destination = destinationOf(matching, pairs, target);
  if (!destination) return undefined;
  const keys = destination.path.slice(target.path.length).map((key) => `.${spellKey(key as string)}`);
  return () => plan.insert((header.keys.at(-1) as Key).to, keys.join(""));
}

/** A sub-table whose keys mostly go up to a table that has no header gives its header to that table. */
export function raiseHeader(
  plan: Plan,
  matching: Matching<GivenItem>,
  table: Table,
  target: GivenItem,
): Preparation | undefined {
  if (table.form !== "implied") return undefined;
  const child = orderedChildren(table).find((each) => {
    if (each.form !== "section" || target.children.has(each.key as string) || matching.newOf(each)) return false;
    const pairs = orderedChildren(each).filter(isPair);
    const rising = pairs.filter(({ key }) => target.children.has(key as string));
    return rising.length * 2 > pairs.length && !pairs.some(({ key }) => table.children.has(key as string));
  });
  if (!child) return undefined;
  const [own, last] = (ownEntry(child) as Entry).keys.slice(-2) as [Key, Key];
  return () => plan.delete(own.to, last.to);
}
