// The default policy: comments belong where a reader of the paragraphs would put them.
import { countWhile } from "../base/lists.js";
import type { Gap, GapLine } from "../syntax/gap.js";
import { type CommentedOut, commentedOutIn } from "./commented-out.js";
import { containerOf, isBeside, isDirective, type Policy, sameLine, type Verdict } from "./policy.js";
import { TouchingRun } from "./touching-run.js";

/** Among strings, a number without a comma is rather a year or an issue. */
const isStrayNumber = ({ list, lines }: Gap, { start }: CommentedOut): boolean =>
  /^[#\s]*\d+\s*$/.test(lines[start]?.comment?.text ?? "") && /^["']/.test(list?.entries[0]?.text ?? "");

/** Judges a run that a blank line, a bracket or the end of the file parts from the next item. */
function judgeDetached(gap: Gap, start: number, end: number, commentedOut: () => CommentedOut[]): Verdict {
  const { before, after, list } = gap;
  const owner = containerOf(gap);
  const touchesAbove = start === 1 && !gap.isFileStart;
  if (list || touchesAbove || (before && after && !after.isHeader)) return { owner, rule: "inside" };
  const last = before && commentedOut()[countWhile(commentedOut(), (each) => each.start < end) - 1];
  const isPairOfTable = last?.kind === "pair" && !last.header && last.end > start;
  return isPairOfTable ? { owner, rule: "commented-out" } : { owner: undefined, rule: "document" };
}

export const paragraph: Policy = (gap, source) => {
  const { lines, after } = gap;
  const inRun = (line: GapLine | undefined): boolean => !!line?.comment && !isBeside(line) && !isDirective(gap, line);
  let found: CommentedOut[] | undefined;
  const commentedOut = (): CommentedOut[] => {
    found ??= commentedOutIn(gap).filter((each) => !isStrayNumber(gap, each));
    return found;
  };
  let start = 0;
  let run: Verdict[] = [];
  return (index) => {
    const line = lines[index] as GapLine;
    if (isDirective(gap, line)) return { owner: undefined, rule: "directive" };
    if (isBeside(line)) return sameLine(gap, line, source);
    if (index >= start + run.length) {
      let end = index;
      while (inRun(lines[end])) end++;
      start = index;
      run =
        after && end === lines.length - 1
          ? new TouchingRun(source, gap, start).judge(commentedOut())
          : new Array(end - start).fill(judgeDetached(gap, start, end, commentedOut));
    }
    return run[index - start] as Verdict;
  };
};
