// When a section goes and most of its pairs move to one other table, its commented-out pairs move with them.
import { listIn } from "../../base/lists.js";
import { settingsIn } from "../../decor/commented-out.js";
import { isBeside, type OwnedComment, runsOf } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import type { Matching } from "../../match/matching.js";
import type { GivenItem } from "../../match/tree.js";
import { type Item, orderedChildren, ownEntry } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";

/** The comments that a pair takes along from the table that it leaves. */
export interface CarriedComments {
  above: OwnedComment[];
  under: OwnedComment[];
}

/** The runs of a gap that are a table's, and hold one of its own commented-out pairs. Other runs describe the table. */
function settingRuns({ ownership }: Structure, gap: Gap, header: Entry): OwnedComment[] {
  const lines = new Set(
    settingsIn(gap).flatMap(({ kind, header, start }) => (kind === "pair" && !header ? gap.lines[start] : [])),
  );
  if (!lines.size) return [];
  const comments = ownership.in(gap).filter(({ owner, line }) => owner === header && !isBeside(line));
  return runsOf(comments).flatMap((run) => (run.some(({ line }) => lines.has(line)) ? run : []));
}

/** The pairs of a table that move to one other table, if they are most of its pairs. */
function pairsMovingTogether(matching: Matching<GivenItem>, table: Item): Item[] {
  const pairs = orderedChildren(table).filter(({ entry }) => entry);
  const byDestination = new Map<GivenItem, Item[]>();
  for (const pair of pairs) {
    const destination = matching.newOf(pair)?.parent;
    if (destination) listIn(byDestination, destination).push(pair);
  }
  return [...byDestination.values()].find(({ length }) => 2 * length > pairs.length) ?? [];
}

/** Each commented-out pair goes above the next pair that moves, or else under the last. */
export function commentsCarriedFrom(
  structure: Structure,
  matching: Matching<GivenItem>,
  table: Item,
): Map<Entry, CarriedComments> {
  const carried = new Map<Entry, CarriedComments>();
  if (table.form !== "section" || matching.newOf(table)) return carried;
  const moving = new Set(pairsMovingTogether(matching, table).map(({ entry }) => entry));
  if (!moving.size) return carried;
  const header = ownEntry(table) as Entry;
  let waiting: OwnedComment[] = [];
  let last: CarriedComments | undefined;
  for (let entry: Entry | undefined = header; entry === header || (entry && !entry.isHeader); entry = entry.next) {
    if (moving.has(entry)) {
      last = { above: waiting, under: [] };
      carried.set(entry, last);
      waiting = [];
    }
    for (const comment of settingRuns(structure, structure.source.gapAfter(entry), header)) waiting.push(comment);
  }
  if (last) last.under = waiting;
  return carried;
}
