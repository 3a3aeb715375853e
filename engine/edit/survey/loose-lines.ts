// The whole lines between two entries, which hold a comment or nothing, whoever owns them.
import type { CommentPlace } from "../../decor/attached.js";
import { carrierOf, type Item } from "../../model/items.js";
import { refuse } from "../../model/resolve.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Source } from "../../syntax/source.js";

export const SIDES = ["above", "below"] as const;
export type Side = (typeof SIDES)[number];

/** A gap's whole lines. What follows the file's last line ending is no line, if it is empty. */
export const looseLines = (gap: Gap): GapLine[] => gap.lines.filter((line) => line.isOwn && line.end > line.from);

/** How many of the last lines are comments, with no blank line between them and what follows. */
export const touchingCount = (lines: readonly GapLine[]): number =>
  lines.length - 1 - lines.findLastIndex((line) => !line.comment || line.comma !== undefined);

/** The gap on one side of an item's line. For the document, the start or the end of the file. */
export function gapAt(source: Source, item: Item, side: Side | CommentPlace): Gap {
  const entry = carrierOf(item);
  const { first, last } = source.statements;
  if (!entry) return side === "above" ? source.gap(undefined, first) : source.gap(last, undefined);
  const gap = side === "above" ? source.gapBefore(entry) : source.gapAfter(entry);
  return gap.opensLine ? gap : refuse("cannot-represent", item, `shares its line, so nothing can stand ${side} it.`);
}

/**
 * Where lines are added on one side of an item: after how many of the gap's loose lines, and at which offset.
 * That is above the comments that touch the item, directly below its line, or at an end of the file.
 */
export function spotAt(gap: Gap, item: Item, side: Side): { index: number; offset: number } {
  const lines = looseLines(gap);
  const [above, below] = item.parent ? [lines.length - touchingCount(lines), 0] : [0, lines.length];
  const index = side === "above" ? above : below;
  return { index, offset: (lines[index] ?? gap.lastLine).from };
}
