import type { Change } from "../../../../engine/index";
import { invertChanges, mapOffset } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { Span } from "../../../shared/spans";
import { lineHunks } from "../../../text/line-diff";
import type { Run } from "../../../worker/run";

export const hunksOfRun = memo(({ source, result, changes }: Run) => lineHunks(source.text, result.text, changes));

/** Only the lengths matter for following offsets, so the text before the changes is not needed. */
const undo = (changes: readonly Change[]) => invertChanges({ slice: (from, to) => " ".repeat(to - from) }, changes);

function follow(spans: Span[], changes: readonly Change[]): Span[] {
  return spans.map((span) => {
    const from = mapOffset(span.from, changes, span.from === span.to ? -1 : 1);
    const to = mapOffset(span.to, changes, -1);
    return { from: Math.min(from, to), to: Math.max(from, to) };
  });
}

/** What the script line at `cursor` takes from the source, and what it puts in the result. */
export const stepSpans = memo(({ steps }: Run, cursor: number | null): { inSource: Span[]; inResult: Span[] } => {
  const index = cursor === null ? -1 : steps.findIndex(({ from, to }) => from <= cursor && cursor <= to);
  const own = steps[index]?.changes;
  if (!own) return { inSource: [], inResult: [] };
  return {
    inSource: steps.slice(0, index).reduceRight<Span[]>((spans, step) => follow(spans, undo(step.changes)), own),
    inResult: steps.slice(index + 1).reduce<Span[]>((spans, step) => follow(spans, step.changes), undo(own)),
  };
});
