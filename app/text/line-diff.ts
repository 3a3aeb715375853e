import { diff } from "@codemirror/merge";
import type { Change } from "../../engine/index";
import { nextLineStart } from "../../engine/internal";
import { differingPart } from "../shared/differing-part";
import { rawLineStart, splitLines } from "../shared/text-lines";

/** Whole lines of one text, and those that stand in their place in another. */
export interface LineHunk {
  before: number;
  after: number;
  removed: string[];
  added: string[];
}

export interface LineTally {
  changed: number;
  added: number;
  removed: number;
}

/** Past this many differences the diff is coarser, so that it stays quick. */
const SCAN_LIMIT = 4000;
/** Changes to neighbouring lines are compared as one, which shows a sort as moves, up to so many characters. */
const LONGEST_JOINED = 10_000;
/** The characters below the surrogates, which the diff takes one at a time. */
const ALPHABET = 0xd800;

const startsLine = (text: string, at: number) => at === 0 || text[at - 1] === "\n";
export const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length, 0);

/** Finds the lines that differ by giving each distinct line a character, and comparing those. */
function refine({ before, after, removed, added }: LineHunk, hunks: LineHunk[]): void {
  const codes = new Map<string, string>();
  const codeOf = (line: string) => {
    if (!codes.has(line)) codes.set(line, String.fromCharCode(codes.size % ALPHABET));
    return codes.get(line);
  };
  const ranges = diff(removed.map(codeOf).join(""), added.map(codeOf).join(""), { scanLimit: SCAN_LIMIT });
  let [a, b] = [0, 0];
  const advance = (toA: number, toB: number, differs: boolean) => {
    const hunk = { before, after, removed: removed.slice(a, toA), added: added.slice(b, toB) };
    if (differs) hunks.push(hunk);
    before += lengthOf(hunk.removed);
    after += lengthOf(hunk.added);
    [a, b] = [toA, toB];
  };
  // Lines that the diff took as the same are checked, because two lines may share a character.
  const pass = (toA: number) => {
    while (a < toA) advance(a + 1, b + 1, removed[a] !== added[b]);
  };
  for (const { fromA, toA, toB } of ranges) {
    pass(fromA);
    advance(toA, toB, true);
  }
  pass(removed.length);
}

/** The lines that differ. `changes` turn `before` into `after`, and only the lines that they touch are compared. */
export function lineHunks(
  before: string,
  after: string,
  changes: readonly Change[] = [differingPart(before, after)],
): LineHunk[] {
  const hunks: LineHunk[] = [];
  let shift = 0;
  let next = 0;
  for (let change = changes[0]; change; ) {
    const start = rawLineStart(before, change.from);
    const startAfter = start + shift;
    let end = start;
    const isNextLine = ({ from }: Change) => end - start < LONGEST_JOINED && rawLineStart(before, from) === end;
    do {
      const { from, to, insert } = change;
      shift += insert.length - (to - from);
      if (to >= end) end = startsLine(before, to) && startsLine(after, to + shift) ? to : nextLineStart(before, to);
      change = changes[++next];
    } while (change && (change.from < end || end === before.length || isNextLine(change)));
    const [removed, added] = [splitLines(before.slice(start, end)), splitLines(after.slice(startAfter, end + shift))];
    refine({ before: start, after: startAfter, removed, added }, hunks);
  }
  return hunks;
}

export const changeOf = ({ before, removed, added }: LineHunk): Change => ({
  from: before,
  to: before + lengthOf(removed),
  insert: added.join(""),
});

/** Changes that leave the lines between two differences alone, so that an editor keeps its place. */
export function changesBetween(before: string, after: string): Change[] {
  const part = differingPart(before, after);
  if (part.from < part.to && part.insert.includes("\n")) return lineHunks(before, after, [part]).map(changeOf);
  return part.from < part.to || part.insert ? [part] : [];
}

/** A line that replaces another is one changed line. */
export function tally(hunks: readonly LineHunk[]): LineTally {
  const lines = { changed: 0, added: 0, removed: 0 };
  for (const { added, removed } of hunks) {
    lines.changed += Math.max(added.length, removed.length);
    lines.added += added.length;
    lines.removed += removed.length;
  }
  return lines;
}
