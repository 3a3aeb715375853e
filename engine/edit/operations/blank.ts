import { fail } from "../../base/errors.js";
import { reached } from "../../model/resolve.js";
import type { Editor } from "../editor.js";
import { gapAt, looseLines, type Side, spotAt } from "../survey/loose-lines.js";
import { planFor, type Segments } from "../targets.js";
import { isCount, MOST_SPACES } from "./space.js";

/** Sets the number of blank lines on one side of an item. */
export function blank(editor: Editor, path: Segments, side: Side, count: number): void {
  if (!isCount(count)) fail("bad-option", `The number of blank lines is a whole number from 0 to ${MOST_SPACES}.`);
  planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const gap = gapAt(editor.source, item, side);
    const lines = looseLines(gap);
    const { index, offset } = spotAt(gap, item, side);
    let [start, end] = [index, index];
    while (lines[start - 1]?.isBlank) start--;
    while (lines[end]?.isBlank) end++;
    for (const line of lines.slice(start + count, end)) plan.delete(line.from, line.end);
    plan.insert(offset, "\n".repeat(Math.max(0, count - (end - start))));
  }).applyWithoutAligning();
}
