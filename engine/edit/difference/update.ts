// Makes an existing item hold a new value, by changing only what differs.
// Text cannot be renamed or moved and also changed in one batch, so that may take a few rounds.
import { matchData } from "../../match/match.js";
import type { GivenItem } from "../../match/tree.js";
import { holds } from "../../model/equality.js";
import type { Item } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Given } from "../../values/given.js";
import type { Segment } from "../../values/types.js";
import type { Plan } from "../plan.js";
import { Difference, updateScalar } from "./difference.js";
import { writeRemarks } from "./merged.js";

/** Each level of renames within renames takes a round, and real changes take three at most. After these, keys alone count. */
const MOST_ROUNDS = 12;

const itemAt = ({ editor }: Plan, path: readonly Segment[]): Item => descend(editor.tables.root, path) as Item;

/** The leaving keys that hold some items, each with its path from the top of the given data. */
function holdersOf(items: readonly Item[], { leaving, carrier }: Difference): Map<Item, Segment[]> {
  const holders = new Map<Item, Segment[]>();
  for (const item of items) {
    let holder: Item | undefined = item;
    while (holder && !leaving.has(holder) && !carrier.carried.has(holder)) holder = holder.parent;
    const table = holder && !carrier.carried.has(holder) ? (leaving.get(holder) as GivenItem) : undefined;
    // An element would shift the others, and an emptied table is already written as `{}`.
    if (holder && table?.children.size) holders.set(holder, [...table.path, holder.key]);
  }
  return holders;
}

function planRound(plan: Plan, item: Item, given: Given, round: number): void {
  const { editor } = plan;
  const mayRearrange = round < MOST_ROUNDS;
  const matching = matchData(editor, item, given, { byKeyOnly: !mayRearrange });
  if (!round) editor.log?.matched(matching);
  const forget = plan.checkpoint();
  const difference = new Difference(plan, matching, mayRearrange);
  const { preparations, additions, leaving, carrier } = difference;
  const { path } = item;
  const again = (next: Plan): void => planRound(next, itemAt(next, path), given, round + 1);
  if (preparations.length) {
    forget();
    for (const prepare of preparations) prepare();
    plan.followUp(again);
    return;
  }
  const forgetAdditions = plan.checkpoint();
  do {
    forgetAdditions();
    for (const add of additions) add();
  } while (carrier.mustStartAgain());
  // What goes into a moved table or array waits in its old place until that has arrived.
  const latecomers = carrier.latecomers();
  const waiting = holdersOf(latecomers, difference);
  for (const old of leaving.keys()) if (!waiting.has(old)) plan.remove(old);
  const duplicates = carrier.duplicates(waiting);
  const remarks = carrier.remarks(waiting);
  if (duplicates.length || latecomers.length || remarks.length) {
    plan.followUp((next) => {
      writeRemarks(next, itemAt(next, path), remarks);
      next.followUp((last) => {
        for (const below of duplicates) last.remove(itemAt(last, [...path, ...below]));
        last.followUp(again);
      });
    });
    return;
  }
  for (const [old, target] of carrier.carried) {
    if (holds(old, target.given) && !target.given.exact) continue;
    plan.followUp((next) => planRound(next, itemAt(next, [...path, ...target.path]), target.given, round + 1));
  }
}

export function update(plan: Plan, item: Item, given: Given): void {
  // The commonest edit needs no matching.
  if (!updateScalar(plan, item, given)) planRound(plan, item, given, 0);
}
