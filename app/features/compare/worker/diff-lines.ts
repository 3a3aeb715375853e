import type { DiffLine } from "../../../repro/comparison";
import { differingPart } from "../../../shared/differing-part";
import { splitLines } from "../../../shared/text-lines";
import { lineHunks } from "../../../text/line-diff";

const CONTEXT = 2;
const LONGEST_LINE = 400;

/** The verdict reports what cannot be seen. Left in, new line endings would hide every other change. */
const visible = (text: string): string =>
  text
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n")
    .replace(/[^\n]$/, "$&\n");

function markIn(line: string, other: string | undefined): DiffLine["mark"] {
  const { from, to } = differingPart(line, other ?? "");
  return other !== undefined && from < to && to - from < line.length - 2 ? { from, to } : undefined;
}

/** The lines that differ, with a few around them. */
export function diffLines(source: string, result: string): DiffLine[] {
  const before = visible(source);
  const old = splitLines(before);
  const lines: DiffLine[] = [];
  const add = (text: string, source?: number, result?: number, mark?: DiffLine["mark"]) =>
    lines.push({
      text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text.slice(0, -1),
      source,
      result,
      mark,
    });
  // `next` is the first line of the source that is not dealt with, and `growth` what the result has gained before it.
  let [next, offset, growth, lastChange] = [0, 0, 0, -Infinity];
  const passTo = (end: number, isBeforeChange: boolean) => {
    for (; next < end; offset += (old[next++] as string).length) {
      if (next < lastChange + CONTEXT || (isBeforeChange && next >= end - CONTEXT))
        add(old[next] as string, next + 1, next + 1 + growth);
    }
  };
  for (const { before: from, removed, added } of lineHunks(before, visible(result))) {
    let start = next;
    for (let at = offset; at < from; ) at += (old[start++] as string).length;
    passTo(start, true);
    const isPaired = removed.length === added.length;
    removed.forEach(
      (text, at) => void add(text, next + at + 1, undefined, markIn(text, isPaired ? added[at] : undefined)),
    );
    added.forEach(
      (text, at) => void add(text, undefined, next + growth + at + 1, markIn(text, isPaired ? removed[at] : undefined)),
    );
    next += removed.length;
    offset += removed.join("").length;
    growth += added.length - removed.length;
    lastChange = next;
  }
  passTo(old.length, false);
  return lines;
}
