// A commented-out setting is something that its author means to keep, together with the explanation above it.
import type { Gap, GapLine } from "../syntax/gap.js";
import { settingsIn } from "./commented-out.js";
import { isBeside, type OwnedComment } from "./policy.js";

/** An `entry` is a pair or element of the table or array that it stands in. A `table` has a header of its own. */
export type CommentedOutKind = "entry" | "table";

/** Whether a comment is known to be about a live entry, whatever it looks like. */
const isOfLiveEntry = ({ rule, line }: OwnedComment): boolean =>
  isBeside(line) || rule === "pinned" || rule === "continued";

/** The lines of a gap that make up commented-out settings and their explanations. `comments` are all of the gap's. */
export function commentedOutLines(gap: Gap, comments: readonly OwnedComment[]): Map<GapLine, CommentedOutKind> {
  const found = new Map<GapLine, CommentedOutKind>();
  const free = new Set(comments.filter((comment) => !isOfLiveEntry(comment)).map(({ line }) => line));
  const { lines, after } = gap;
  for (const { kind, header, start, end } of free.size ? settingsIn(gap) : []) {
    // With a pair still to come, a header is only an example within the table.
    const isTable = (kind === "header" || header) && (!after || after.isHeader);
    for (let at = end - 1; at >= start || free.has(lines[at] as GapLine); at--) {
      const line = lines[at] as GapLine;
      if (free.delete(line)) found.set(line, isTable ? "table" : "entry");
    }
  }
  return found;
}
