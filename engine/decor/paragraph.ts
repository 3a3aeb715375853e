// The default policy: comments belong where a reader of the paragraphs would put them.
import { countWhile } from "../base/lists.js";
import type { Gap, GapLine } from "../syntax/gap.js";
import type { Source } from "../syntax/source.js";
import { type CommentedOut, settingsIn } from "./commented-out.js";
import { blockMarkedBy, isBareRule, ownerOfMarkers } from "./markers.js";
import { containerOf, isBeside, isDirective, PIN, type Policy, sameLine, type Verdict } from "./policy.js";
import { TouchingRun } from "./touching-run.js";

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

/** The verdicts on a gap's markers, by line. A bare rule next to a marker is its frame. */
function markersIn(gap: Gap, source: Source): Map<GapLine | undefined, Verdict> {
  const markers = new Map<GapLine | undefined, Verdict>();
  let isPinned = false;
  gap.lines.forEach((line, i, lines) => {
    isPinned = !!line.comment && (isPinned || line.comment.text === PIN);
    const block = line.comment && !isBeside(line) && !isPinned && blockMarkedBy(source, line.comment);
    if (!block) return;
    const frame = [lines[i - 1], lines[i + 1]].filter((each) => each?.isOwn && isBareRule(each.comment?.text));
    for (const each of [line, ...frame])
      markers.set(each, { owner: ownerOfMarkers(source, gap, block), rule: "marker" });
  });
  return markers;
}

export const paragraph: Policy = (gap, source) => {
  const { lines, after } = gap;
  const markers = markersIn(gap, source);
  const inRun = (line: GapLine | undefined): boolean =>
    !!line?.comment && !isBeside(line) && !isDirective(gap, line) && !markers.has(line);
  let found: CommentedOut[] | undefined;
  const commentedOut = (): CommentedOut[] => {
    found ??= settingsIn(gap);
    return found;
  };
  let start = 0;
  let run: Verdict[] = [];
  return (index) => {
    const line = lines[index] as GapLine;
    if (isDirective(gap, line)) return { owner: undefined, rule: "directive" };
    if (isBeside(line)) return sameLine(gap, line, source);
    const marker = markers.get(line);
    if (marker) return marker;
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
