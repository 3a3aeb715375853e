import { invertChanges, mapOffset } from "../../../engine/explore";
import { memo } from "../memo";
import type { Hunk, Span } from "../protocol";
import { firstIndex } from "../search";
import type { Run, Workspace } from "../workspace";
import { type LineHunk, lengthOf, lineHunks } from "./lines";
import { marksBetween } from "./marks";
import { hunksOfRun } from "./runs";
import { writeUnified } from "./unified";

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
  found.flatMap(({ after, removed, added }) => {
    if (removed.length !== added.length) return { from: after, to: after + lengthOf(added), removed };
    return added.map((line, index) => {
      after += line.length;
      return { from: after - line.length, to: after, removed: removed.slice(index, index + 1) };
    });
  }),
);

/** Where the changes of the script line at `cursor` are in the result. */
const stepSpans = memo(({ source, steps }: Run, cursor: number | null): Span[] => {
  const index = cursor === null ? -1 : steps.findIndex(({ from, to }) => from <= cursor && cursor <= to);
  let spans: Span[] = invertChanges(source.text, steps[index]?.changes ?? []);
  for (const { changes } of spans.length ? steps.slice(index + 1) : []) {
    spans = spans.map((span) => {
      const from = mapOffset(span.from, changes, -1);
      return { from, to: span.from === span.to ? from : mapOffset(span.to - 1, changes, 1) + 1 };
    });
  }
  return spans;
});

function touches(spans: readonly Span[], { from, to }: Span): boolean {
  const near = spans.slice(
    firstIndex(spans, (span) => span.to >= from),
    firstIndex(spans, (span) => span.from > to),
  );
  return near.some((span) => from === to || (span.from < to && (span.to > from || span.from === from)));
}

export function hunks(
  workspace: Workspace,
  request: Against & Span & { editsCursor: number | null },
): (Hunk & { current: boolean })[] {
  const all = paired(comparison(workspace, request).found);
  const current = stepSpans(workspace.run, workspace.isStale ? null : request.editsCursor);
  const inView = all.slice(
    firstIndex(all, ({ to }) => to >= request.from),
    firstIndex(all, ({ from }) => from > request.to),
  );
  return inView.map(({ from, to, removed: lines }) => {
    const whole = lines.slice(0, MOST_REMOVED_LINES).join("");
    const removed = whole.length > MOST_MARKED ? `${whole.slice(0, MOST_MARKED)}…` : whole;
    const isShort = whole === removed && to - from <= MOST_MARKED;
    const marks = isShort ? marksBetween(removed, workspace.run.result.slice({ from, to })) : marksBetween("", "");
    const addedMarks = marks.addedMarks.map((mark) => ({ from: from + mark.from, to: from + mark.to }));
    const moreRemoved = Math.max(0, lines.length - removed.replace(/\n$/, "").split("\n").length);
    return {
      from,
      to,
      removed,
      moreRemoved,
      removedMarks: marks.removedMarks,
      addedMarks,
      current: touches(current, { from, to }),
    };
  });
}

export function stepStart({ run, isStale }: Workspace, cursor: number): number | undefined {
  return isStale ? undefined : stepSpans(run, cursor)[0]?.from;
}

export function nextChange(
  workspace: Workspace,
  request: Against & { from: number; direction: 1 | -1 },
): number | undefined {
  const starts = comparison(workspace, request).found.map(({ after }) => after);
  if (request.direction > 0) return starts.find((start) => start > request.from) ?? starts[0];
  return starts.findLast((start) => start < request.from) ?? starts.at(-1);
}

export function unifiedDiff(workspace: Workspace, request: Against & { name: string }): string {
  const { base, found } = comparison(workspace, request);
  return writeUnified(request.name, base, found);
}
