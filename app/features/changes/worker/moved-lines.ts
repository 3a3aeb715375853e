// Which changed lines have only moved. The edits say which item is which, so the tree tells the same story.
import { lineEnd, lineStart, listIn, type OutlineNode } from "../../../../engine/internal";
import { otherSide } from "../../../shared/change-map";
import { memo } from "../../../shared/memo";
import type { Side } from "../../../shared/sides";
import type { LineHunk } from "../../../text/line-diff";
import { matchingOf, type Run } from "../../../worker/run";
import { hunksOfRun } from "./runs";

/** Each line costs a look-up in both texts, with each key. Past this many, lines are shown as removed and added. */
const MOST_LINES = 20_000;

interface ChangedLine {
  from: number;
  text: string;
  hunk: LineHunk;
}

/** For each side, by where a moved line starts: where it is in the other text. A blank line goes to no one place. */
export type MovedLines = Record<Side, Map<number, number | undefined>>;

/** A line is the same after a move though it is indented for its new place, or has become the last of its array. */
const gist = (line: string): string =>
  line
    .trim()
    .replace(/,(?=\s*(?:#[^"']*)?$)/, "")
    .replace(/\s+/g, " ");

function changedLines(hunks: readonly LineHunk[], side: Side): ChangedLine[] {
  return hunks.flatMap((hunk) => {
    let next = side === "source" ? hunk.before : hunk.after;
    return (side === "source" ? hunk.removed : hunk.added).map((text) => {
      next += text.length;
      return { from: next - text.length, text, hunk };
    });
  });
}

function isWithin({ before, after, removed, added }: LineHunk, side: Side, at: number): boolean {
  const [from, lines] = side === "source" ? [before, removed] : [after, added];
  return at >= from && at < lines.reduce((end, line) => end + line.length, from);
}

/** The key, element or header that a line starts with. */
function itemOn(run: Run, side: Side, { from, text }: ChangedLine): OutlineNode | undefined {
  const start = from + text.search(/\S/);
  const node = /^\s*(?:#|$)/.test(text) ? undefined : run[side].exploration.nodeAt(start);
  return node?.parent && node.from >= from && node.from <= start ? node : undefined;
}

/** Where an item's line is in the other text, if it has moved there and is otherwise the same. */
function placeOfItem(run: Run, side: Side, line: ChangedLine, node: OutlineNode): number | undefined {
  const matching = matchingOf(run);
  const other = side === "source" ? matching.newOf(node) : matching.oldOf(node);
  if (!other || isWithin(line.hunk, otherSide(side), other.from)) return undefined;
  const { text } = run[otherSide(side)];
  const from = lineStart(text, other.from);
  // The header of a section that goes to another table must say so.
  const isMovedSection =
    node.form === "section" && other.form === "section" && matching.isMoved(side === "source" ? node : other);
  return isMovedSection || gist(text.slice(from, lineEnd(text, from))) === gist(line.text) ? from : undefined;
}

/** A blank line has moved if the lines of its hunk that stand next to it have. */
function blanksAmongMoved(lines: readonly ChangedLine[], moved: MovedLines[Side]): ChangedLine[] {
  const found: ChangedLine[] = [];
  let previous: ChangedLine | undefined;
  let blanks: ChangedLine[] = [];
  for (const line of [...lines, undefined]) {
    if (line && !line.text.trim()) {
      blanks.push(line);
      continue;
    }
    for (const blank of blanks) {
      const neighbours = [previous, line].flatMap((other) => (other?.hunk === blank.hunk ? other : []));
      if (neighbours.length && neighbours.every(({ from }) => moved.has(from))) found.push(blank);
    }
    [previous, blanks] = [line, []];
  }
  return found;
}

function movedOn(run: Run, side: Side, lines: ChangedLine[], others: ChangedLine[]): MovedLines[Side] {
  const moved: MovedLines[Side] = new Map();
  const alike = new Map<string, ChangedLine[]>();
  for (const other of others.toReversed()) listIn(alike, gist(other.text)).push(other);
  let follows = false;
  for (const line of lines) {
    if (!line.text.trim()) continue;
    const node = itemOn(run, side, line);
    // A comment, or a later line of a value that moved, is known by its text.
    const isKnownByText: boolean = !node && (follows || line.text.trimStart().startsWith("#"));
    const same: ChangedLine | undefined = isKnownByText ? alike.get(gist(line.text))?.pop() : undefined;
    const place: number | undefined = node
      ? placeOfItem(run, side, line, node)
      : same?.hunk === line.hunk
        ? undefined
        : same?.from;
    follows = place !== undefined;
    if (follows) moved.set(line.from, place);
  }
  for (const { from } of blanksAmongMoved(lines, moved)) moved.set(from, undefined);
  return moved;
}

export const movedLines = memo((run: Run): MovedLines => {
  const hunks = hunksOfRun(run);
  const none = { source: new Map(), result: new Map() };
  if (
    hunks.length < 2 ||
    hunks.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0) > MOST_LINES
  )
    return none;
  const [removed, added] = [changedLines(hunks, "source"), changedLines(hunks, "result")];
  // Most edits move nothing, and then the two texts need not be read.
  const gone = new Set(removed.map(({ text }) => gist(text)));
  if (!added.some(({ text }) => text.trim() && gone.has(gist(text)))) return none;
  return { source: movedOn(run, "source", removed, added), result: movedOn(run, "result", added, removed) };
});
