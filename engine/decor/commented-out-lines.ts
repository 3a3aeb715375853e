// A commented-out setting is something that its author means to keep, together with the explanation above it.
import { Gap, type GapLine } from "../syntax/gap.js";
import { settingsIn } from "./commented-out.js";
import { isBeside, type OwnedComment } from "./policy.js";

/** An `entry` is a pair or element of the table or array that it stands in. A `table` has a header of its own. */
export type CommentedOutKind = "entry" | "table";

/** Whether a comment is known to be about a live entry, whatever it looks like. */
const isOfLiveEntry = ({ rule, line }: OwnedComment): boolean =>
  isBeside(line) || rule === "pinned" || rule === "continued";

/** The lines of some of a gap's comments, given in order, that make up commented-out settings and their explanations. */
export function commentedOutLines(gap: Gap, comments: readonly OwnedComment[]): Map<GapLine, CommentedOutKind> {
  const found = new Map<GapLine, CommentedOutKind>();
  const free = new Map(comments.filter((comment) => !isOfLiveEntry(comment)).map(({ line }) => [line.from, line]));
  const [first, last] = [[...free.values()][0], [...free.values()].at(-1)];
  if (!first || !last) return found;
  const { before, after, list } = gap;
  // Only their own lines are read, as the gap may have thousands more.
  const part = new Gap(`\n${gap.slice(first.from, last.to)}\n`, first.from - 1, before, after, list);
  for (const { kind, header, start, end } of settingsIn(part)) {
    // With a pair still to come, a header is only an example within the table.
    const isTable = (kind === "header" || header) && (!after || after.isHeader);
    for (let at = end - 1; at > 0; at--) {
      const line = free.get((part.lines[at] as GapLine).from);
      if (line && !found.has(line)) found.set(line, isTable ? "table" : "entry");
      else if (at < start) break;
    }
  }
  return found;
}
