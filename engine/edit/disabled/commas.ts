// People comment entries out with their commas, without them, or with them on the other side.
import type { Change } from "../../base/changes.js";
import { listIn } from "../../base/lists.js";
import type { Gap } from "../../syntax/gap.js";
import type { Disabled } from "./find.js";

/** Where a commented-out entry's value ends, and where the commas on its lines are. */
function punctuationOf({ from, to, text, entry }: Disabled): { end: number; commas: number[] } {
  const rest = entry.tape.text.slice(entry.to, entry.tape.text.indexOf("\n", entry.to));
  const end = to - rest.length;
  const leading = /^[# \t]*,/.test(text) ? [from + text.indexOf(",")] : [];
  return { end, commas: /^[ \t]*,/.test(rest) ? [...leading, end + rest.indexOf(",")] : leading };
}

function mendGap(gap: Gap, items: readonly Disabled[]): Change[] {
  const changes: Change[] = [];
  /** The end of the latest entry, and the commas that have followed it on commented-out lines. */
  let previous = gap.before?.to;
  let pending: number[] = [];
  const join = (next: number, isLast: boolean): void => {
    const hasOwn = gap.comma !== undefined && gap.comma >= (previous ?? 0) && gap.comma < next;
    const wanted = previous === undefined || hasOwn ? 0 : 1;
    for (const at of pending.slice(wanted)) changes.push({ from: at, to: at + 1, insert: "" });
    if (pending.length < wanted && !isLast)
      changes.push({ from: previous as number, to: previous as number, insert: "," });
  };
  for (const item of items) {
    const { end, commas } = punctuationOf(item);
    pending.push(...commas.filter((at) => at < end));
    join(item.from, false);
    previous = end;
    pending = commas.filter((at) => at >= end);
  }
  join(gap.to, !gap.after);
  return changes;
}

/** The changes that leave one comma between each two entries, once some items, given in order, are enabled. */
export function mendCommas(items: readonly Disabled[]): Change[] {
  const byGap = new Map<Gap, Disabled[]>();
  for (const item of items) if (item.gap.list) listIn(byGap, item.gap).push(item);
  return [...byGap].flatMap(([gap, each]) => mendGap(gap, each));
}
