import type { Remote } from "comlink";
import { WorkerLine } from "../../session/client/worker-line";
import type { CompareApi } from "./worker/compare-worker";

const SILENCE_LIMIT_MS = 60_000;

export type CompareLine = WorkerLine<CompareApi>;

/** Starts a worker with the other libraries in it. The first one fetches them. */
export const openCompareLine = (silenceLimit: () => number, onFailure: (cause: string) => void): CompareLine =>
  new WorkerLine(
    silenceLimit,
    onFailure,
    new Worker(new URL("./worker/compare-worker.ts", import.meta.url), { type: "module" }),
  );

/** One question, to a worker of its own. Nothing comes back where that fails. */
export async function askCompare<T>(
  request: (api: Remote<CompareApi>) => Promise<T>,
  onFailure: (cause: string) => void,
): Promise<T | undefined> {
  const line = openCompareLine(() => SILENCE_LIMIT_MS, onFailure);
  const answer = await line.call(request);
  line.close();
  return answer;
}
