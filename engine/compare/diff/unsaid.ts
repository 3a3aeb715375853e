// What still differs between the text that the script gives and the wanted one.
import type { Range } from "../../base/changes.js";
import type { Draft } from "./draft.js";
import { differingLines, hunksOf, sharedEnds } from "./hunks.js";
import { withLf } from "./literals.js";

/** A part of the second text that the script does not give. Its range is in that text, and may be empty. */
export interface Unsaid extends Range {
  /** The line that it starts on, counted from 1. */
  line: number;
  /** The part in words, such as "the spacing on line 4". */
  description: string;
}

/** How many lines of the draft are not as they are wanted, spaces aside. */
export const linesLeft = (draft: Draft): number =>
  differingLines(draft.text, draft.target.source.text.toString(), (line) => line.replace(/\s+/g, ""));

function kindOf(given: string, wanted: string): string {
  if (withLf(given) === withLf(wanted)) return "line ending";
  if (given.replace(/\s/g, "") === wanted.replace(/\s/g, "")) return "spacing";
  return given.replace(/[\s"']/g, "") === wanted.replace(/[\s"']/g, "") ? "quoting" : "layout";
}

export function findUnsaid(given: string, wanted: string): Unsaid[] {
  if (given === wanted) return [];
  const [old = [], lines = []] = [given, wanted].map((text) => text.split(/(?<=\n)/));
  let [offset, counted] = [0, 0];
  return hunksOf(old, lines).map(({ start, end, newStart, newEnd }) => {
    for (; counted < newStart; counted++) offset += (lines[counted] as string).length;
    const [have, want] = [old.slice(start, end).join(""), lines.slice(newStart, newEnd).join("")];
    const { head, tail } = sharedEnds(have, want);
    const line = Math.min(newStart + 1, lines.length);
    const place = newEnd > line ? `lines ${line} to ${newEnd}` : `line ${line}`;
    const description = `the ${kindOf(have, want)} on ${place}`;
    return { from: offset + head, to: offset + want.length - tail, line, description };
  });
}
