import type { ShrinkProgress } from "../../repro/shrinking";
import { WorkerLine } from "../../session/client/worker-line";
import { snapshotOf, store } from "../../session/store";
import { openCompareLine } from "../compare/compare-line";

const SILENCE_LIMIT_MS = 60_000;

/** What Shrink keeps: a problem by its index, the changed lines, or the fault that is chosen in Compare. */
export type Kept = number | "changes" | "fault";

/** Only a fault needs the other libraries. */
function start(kept: Kept, pinnedLines: number[], onFailure: (cause: string) => void) {
  const snapshot = snapshotOf(store.getState());
  if (kept === "fault") {
    const line = openCompareLine(() => SILENCE_LIMIT_MS, onFailure);
    const started = line.call((api) => api.startShrinking(snapshot, pinnedLines));
    return { line, more: () => started.then(() => line.call((api) => api.shrinkMore())) };
  }
  const { source, edits, expected, options } = snapshot;
  const line = new WorkerLine(() => SILENCE_LIMIT_MS, onFailure);
  const goal = { problem: kept === "changes" ? null : kept, source, edits, expected, options };
  const started = line.call((api) => api.startShrinking(goal, pinnedLines));
  return { line, more: () => started.then(() => line.call((api) => api.shrinkMore())) };
}

/** Shrinks the work in a worker of its own, so that the page stays live. Returns a function that cancels. */
export function shrink(
  kept: Kept,
  pinnedLines: number[],
  onProgress: (progress: ShrinkProgress) => void,
  onFailure: (cause: string) => void,
): () => void {
  const { line, more } = start(kept, pinnedLines, onFailure);
  const run = async () => {
    for (;;) {
      const progress = await more();
      if (progress) onProgress(progress);
      if (!progress || progress.done) return line.close();
    }
  };
  void run();
  return () => line.close();
}
