import { nextLineStart } from "../../../../engine/internal";
import { otherSide, packChanges } from "../../../shared/change-map";
import { memo } from "../../../shared/memo";
import type { Side } from "../../../shared/sides";
import { type Span, touching, within } from "../../../shared/spans";
import { splitLines } from "../../../shared/text-lines";
import { type LineHunk, lengthOf, lineHunks } from "../../../text/line-diff";
import { writeUnified } from "../../../text/unified-diff";
import type { Analysis } from "../../../worker/protocol";
import type { Run } from "../../../worker/run";
import type { Workspace } from "../../../worker/workspace";
import type { Hunk, MovedLine } from "../types";
import { marksBetween } from "./marks";
import { movedLines } from "./moved-lines";
import { hunksOfRun, stepSpans } from "./runs";

type Against = { against: "source" | "expected" };

const MOST_REMOVED_LINES = 200;
/** Longer stretches get no character marks. */
const MOST_MARKED = 20_000;

const hunksOfExpected = memo(({ result }: Run, expected: string) => lineHunks(expected, result.text));

function comparison({ run, expected }: Workspace, { against }: Against): { base: string; found: LineHunk[] } {
  if (against === "expected" && expected !== null) return { base: expected, found: hunksOfExpected(run, expected) };
  return { base: run.source.text, found: hunksOfRun(run) };
}

/** Where as many lines come as go, each is shown right under the one that it replaces. */
const paired = memo((found: LineHunk[]) =>
  found.flatMap(({ before, after, removed, added }) => {
    if (removed.length !== added.length) return { before, from: after, to: after + lengthOf(added), removed };
    return added.map((line, index) => {
      const pair = { before, from: after, to: after + line.length, removed: removed.slice(index, index + 1) };
      before += lengthOf(pair.removed);
      after = pair.to;
      return pair;
    });
  }),
);

function excerpt(lines: string[]): Pick<Hunk, "removed" | "moreRemoved"> {
  const whole = lines.slice(0, MOST_REMOVED_LINES).join("");
  const removed = whole.length > MOST_MARKED ? `${whole.slice(0, MOST_MARKED)}…` : whole;
  return { removed, moreRemoved: Math.max(0, lines.length - splitLines(removed).length) };
}

const shifted = <Item extends Span>(spans: Item[], by: number): Item[] =>
  spans.map((span) => ({ ...span, from: span.from + by, to: span.to + by }));

function movedWithin(run: Run, side: Side, span: Span): MovedLine[] {
  const moved = movedLines(run)[side];
  const lines: MovedLine[] = [];
  for (let from = span.from, to = from; moved.size && from < Math.min(span.to, run[side].text.length); from = to) {
    to = nextLineStart(run[side].text, from);
    const place = moved.get(from);
    if (moved.has(from))
      lines.push({ from, to, otherLine: place === undefined ? undefined : run[otherSide(side)].lineOf(place) });
  }
  return lines;
}

/** Where the source's lines within a span start, of those that have only moved. */
export const movedFromSource = ({ run }: Workspace, { from, to }: Span): number[] =>
  [...movedLines(run).source.keys()].filter((start) => from <= start && start <= to);

export function hunks(workspace: Workspace, request: Against & Span & { editsCursor: number | null }): Hunk[] {
  const { run, isStale } = workspace;
  const { base, found } = comparison(workspace, request);
  const all = paired(found);
  const isSource = base === run.source.text && !isStale;
  const step = stepSpans(run, isSource ? request.editsCursor : null);
  return touching(all, request).map(({ before, from, to, removed: lines }) => {
    const { removed, moreRemoved } = excerpt(lines);
    const isShort = Math.max(removed.length, to - from) <= MOST_MARKED;
    const movedAway = isSource ? movedWithin(run, "source", { from: before, to: before + removed.length }) : [];
    const movedHere = isSource ? movedWithin(run, "result", { from, to }) : [];
    // A line that moved here has nothing to do with the one that it happens to replace.
    const isMarked = isShort && !movedAway.length && !movedHere.length;
    const marks = isMarked ? marksBetween(removed, run.result.slice({ from, to })) : marksBetween("", "");
    const gone = within(step.inSource, { from: before, to: before + removed.length });
    const come = within(step.inResult, { from, to });
    // A line that only gains text, or only loses some, is shown with its other version.
    const isWhole =
      lines.length === 1 && gone.length + come.length > 0 && splitLines(run.result.slice({ from, to })).length === 1;
    return {
      from,
      to,
      removed,
      moreRemoved,
      movedAway: shifted(movedAway, -before),
      movedHere,
      origin: isSource ? before : undefined,
      removedMarks: marks.removedMarks,
      addedMarks: shifted(marks.addedMarks, from),
      removedByStep: isWhole ? [{ from: 0, to: removed.length }] : shifted(gone, -before),
      addedByStep: isWhole ? [{ from, to }] : come,
    };
  });
}

/** Where the changes of the cursor's line start, else those of the last line before it that has any. */
export function stepStart({ run, isStale }: Workspace, cursor: number): { at: number; isOwn: boolean } | undefined {
  const step = run.steps.findLast(({ from, changes }) => from <= cursor && changes.length);
  const [first] = isStale || !step ? [] : stepSpans(run, step.from).inResult;
  return step && first && { at: first.from, isOwn: cursor <= step.to };
}

/** Hunks that touch look like one change, and count as one. */
const changeMapOf = memo((found: LineHunk[]) => {
  const changes: Record<Side, Span>[] = [];
  for (const { before, after, removed, added } of found) {
    const joined = changes.at(-1)?.result.to === after ? changes.pop() : undefined;
    changes.push({
      source: { from: joined?.source.from ?? before, to: before + lengthOf(removed) },
      result: { from: joined?.result.from ?? after, to: after + lengthOf(added) },
    });
  }
  return packChanges(changes);
});

export const changeMaps = ({ run, expected }: Workspace): Analysis["changes"] => ({
  source: changeMapOf(hunksOfRun(run)),
  ...(expected !== null && { expected: changeMapOf(hunksOfExpected(run, expected)) }),
});

export function unifiedDiff(workspace: Workspace, request: Against & { name: string }): string {
  const { base, found } = comparison(workspace, request);
  return writeUnified(request.name, base, found);
}
