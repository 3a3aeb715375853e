import { mapAcross, type Places, placesOf } from "../../../../engine/base/changes";
import { memo } from "../../../shared/memo";
import type { Span } from "../../../shared/spans";
import { lineHunks } from "../../../text/line-diff";
import type { Run, Step } from "../../../worker/run";

export const hunksOfRun = memo(({ source, result, changes }: Run) => lineHunks(source.text, result.text, changes));

const placesOfStep = memo(({ changes }: Step) => placesOf(changes));

function follow(spans: Span[], here: Places, there: Places): Span[] {
  return spans.map((span) => {
    const from = mapAcross(span.from, here, there, span.from === span.to ? "start" : "end");
    const to = mapAcross(span.to, here, there, "start");
    return { from: Math.min(from, to), to: Math.max(from, to) };
  });
}

/** What a step of a run puts in the result. */
export function spansInResult({ steps }: Run, index: number): Span[] {
  const [own, ...later] = steps.slice(index).map((step) => placesOfStep(step));
  const spans = Array.from(own?.after.starts ?? [], (from, nth) => ({ from, to: own?.after.ends[nth] ?? from }));
  return later.reduce((moved, { before, after }) => follow(moved, before, after), spans);
}

/** What the script line at `cursor` takes from the source, and what it puts in the result. */
export const stepSpans = memo((run: Run, cursor: number | null): { inSource: Span[]; inResult: Span[] } => {
  const index = cursor === null ? -1 : run.steps.findIndex(({ from, to }) => from <= cursor && cursor <= to);
  const own: Span[] | undefined = run.steps[index]?.changes;
  if (!own) return { inSource: [], inResult: [] };
  const earlier = run.steps.slice(0, index).map((step) => placesOfStep(step));
  return {
    inSource: earlier.reduceRight((spans, { before, after }) => follow(spans, after, before), own),
    inResult: spansInResult(run, index),
  };
});
