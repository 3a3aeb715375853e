import type { Gap, GapLine } from "../../syntax/gap.js";
import { leadingSpaces } from "../survey/lines.js";

export const indentOf = (gap: Gap, { from, to }: GapLine): string => leadingSpaces(gap.slice(from, to));

/**
 * The comment lines that go on from the line on which a gap starts. They are known by standing further in than
 * the next item, so they must still do that after any new indentation.
 *
 *     port = 80  # of the proxy,
 *                # and not of the server
 */
export function continuedLines(gap: Gap): GapLine[] {
  if (gap.isFileStart || !(gap.firstLine.comment || gap.after?.isHeader)) return [];
  const below = gap.lines.slice(1);
  const end = below.findIndex(
    (line) => !line.comment || line.comma !== undefined || indentOf(gap, line).length < leastContinuedIndent(gap.lead),
  );
  return end < 0 ? below : below.slice(0, end);
}

/** One column further in than the next item could be a slip, so it takes two. */
export const leastContinuedIndent = (nextIndent: string): number => nextIndent.length + 2;
