import type { ShrinkProgress } from "../shared/protocol";
import { snapshotOf, store } from "./store";
import { WorkerLine } from "./worker-line";

const SILENCE_LIMIT_MS = 60_000;

/** Shrinks the work in a worker of its own, so that the page stays live. Returns a function that cancels. */
export function shrink(
  problem: number | null,
  onProgress: (progress: ShrinkProgress) => void,
  onFailure: (cause: string) => void,
): () => void {
  const { source, edits, expected, options } = snapshotOf(store.getState());
  const line = new WorkerLine(() => SILENCE_LIMIT_MS, onFailure);
  const run = async () => {
    await line.call((api) => api.startShrinking({ problem, source, edits, expected, options }));
    for (;;) {
      const progress = await line.call((api) => api.shrinkMore());
      if (progress) onProgress(progress);
      if (!progress || progress.done) return line.close();
    }
  };
  void run();
  return () => line.close();
}
