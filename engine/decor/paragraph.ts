// The default policy: comments belong where a reader of the paragraphs would put them.
import type { GapLine } from "../syntax/gap.js";
import type { Entry } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";
import { PLAIN_STRING, STRING } from "../syntax/tape.js";
import { containerOf, isBeside, isDirective, type Policy, sameLine, type Verdict } from "./policy.js";

const WORD = /[\p{L}\p{M}\p{N}_-]+/gu;
const KEY = String.raw`(?:[\w-]+|"[^"]*"|'[^']*')`;
const DOTTED_KEY = String.raw`${KEY}(?:\s*\.\s*${KEY}){0,255}`;
const READS_AS_PAIR = new RegExp(String.raw`^#[#\s]*${DOTTED_KEY}\s*=\s*[^\s=]`);
const READS_AS_HEADER = new RegExp(String.raw`^#[#\s]*\[\[?\s*${DOTTED_KEY}\s*\]\]?\s*(?:#|$)`);

/** The word by which a comment would name an entry: a pair's last key, or the leading word of an element's string. */
function wordFor(entry: Entry): string | undefined {
  const key = entry.keys.at(-1);
  if (key) return key.name;
  const isString = entry.kind === PLAIN_STRING || entry.kind === STRING;
  return isString ? String(entry.tape.scalar(entry.node)).match(WORD)?.[0] : undefined;
}

/** Whether a run at the start of a group is about the whole group, and not about its first entry. */
function isHeading(run: readonly string[], first: Entry, source: Source): boolean {
  if (first.isHeader || !first.next || first.next.isHeader || /^#[#\s]*@/.test(run[0] ?? "")) return false;
  const { lines } = source.gapAfter(first);
  if (lines.some((line) => line.isBlank || (line.comment && !isBeside(line)))) return false;
  const word = wordFor(first)?.toLowerCase();
  return !run.some((text) =>
    text
      .toLowerCase()
      .match(WORD)
      ?.some((each) => each === word),
  );
}

export const paragraph: Policy = (gap, source) => {
  const { lines, before, after, list } = gap;
  const container = containerOf(gap);
  const inRun = (line: GapLine | undefined): boolean => !!line?.comment && !isBeside(line) && !isDirective(gap, line);
  let sawHeader = false;

  function judgeRun(start: number, end: number): Verdict {
    const run = lines.slice(start, end).map((line) => line.comment?.text ?? "");
    const touchesAbove = start === 1 && !gap.isFileStart;
    sawHeader ||= run.some((text) => READS_AS_HEADER.test(text));
    if (after && end === lines.length - 1) {
      const startsGroup = !before || before.isHeader || lines.some((line) => line.isBlank);
      return startsGroup && isHeading(run, after, source)
        ? { owner: container, rule: "heading" }
        : { owner: after, rule: "above" };
    }
    if (list || touchesAbove || (before && after && !after.isHeader)) return { owner: container, rule: "inside" };
    if (before && !sawHeader && run.some((text) => READS_AS_PAIR.test(text))) {
      return { owner: container, rule: "commented-out" };
    }
    return { owner: undefined, rule: "document" };
  }

  let runEnd = 0;
  let verdict: Verdict;
  return (index) => {
    const line = lines[index] as GapLine;
    if (isDirective(gap, line)) return { owner: undefined, rule: "directive" };
    if (isBeside(line)) return sameLine(gap, line, source);
    if (index >= runEnd) {
      for (runEnd = index; inRun(lines[runEnd]); ) runEnd++;
      verdict = judgeRun(index, runEnd);
    }
    return verdict;
  };
};
