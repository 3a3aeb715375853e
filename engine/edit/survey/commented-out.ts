// The commented-out settings that an edit must leave standing.
import { listIn } from "../../base/lists.js";
import { proseTestFor, settingsIn } from "../../decor/commented-out.js";
import { commentedOutLines } from "../../decor/commented-out-lines.js";
import { containerOf, isBeside, type OwnedComment } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { headersOf, type Item, ownEntry } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Section } from "../../syntax/nodes.js";

/**
 * Of the comments whose owners are removed, those that stay all the same. A commented-out pair or element goes only with
 * its own table or array, and a commented-out table goes with nothing.
 */
export function survivorsAmong(
  { settings }: Structure,
  comments: readonly OwnedComment[],
  removed: ReadonlySet<Entry | undefined>,
): OwnedComment[] {
  if (settings.policy !== "paragraph") return [];
  const byGap = new Map<Gap, OwnedComment[]>();
  for (const comment of comments) if (!isBeside(comment.line)) listIn(byGap, comment.gap).push(comment);
  return [...byGap].flatMap(([gap, some]) => {
    const lines = commentedOutLines(gap, some);
    const staysInPlace = !removed.has(containerOf(gap));
    return some.filter(({ line }) => lines.get(line) === "table" || (lines.has(line) && staysInPlace));
  });
}

function gapsWithin({ source }: Structure, item: Item): Gap[] {
  const list = item.entry?.value;
  if (list) return Array.from({ length: list.entries.length + 1 }, (_, i) => source.gapIn(list, i));
  return headersOf(item)
    .flatMap((header) => [header, ...source.statements.pairsOf(header.section as Section)])
    .map((entry) => source.gapAfter(entry));
}

/** Whether a table or array that has its own header or brackets holds a commented-out pair, element or sub-table. */
export function holdsCommentedOut(structure: Structure, item: Item): boolean {
  const own = ownEntry(item);
  if (!own || structure.settings.policy !== "paragraph") return false;
  const isBelow = (keys: readonly string[]): boolean =>
    keys.length > own.keys.length && own.keys.every(({ name }, i) => name === keys[i]);
  return gapsWithin(structure, item).some((gap) => {
    const settings = settingsIn(gap);
    const isProse = proseTestFor(gap, settings);
    const isClosed = !gap.after || gap.after.isHeader;
    return settings.some((setting) => {
      if (setting.kind === "header") return isBelow(setting.keys);
      const isDisabled = structure.ownership.disabledBy(gap.lines[setting.start]?.comment?.from ?? 0);
      return containerOf(gap) === own && !(setting.header && isClosed) && (isDisabled || !isProse(setting));
    });
  });
}
