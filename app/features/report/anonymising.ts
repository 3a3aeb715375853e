import type { Remote } from "comlink";
import type { anonymisingApi } from "../../repro/anonymise/api";
import type { Anonymised, Keeping, NeededWord } from "../../repro/anonymised";
import type { Snapshot } from "../../repro/snapshot";
import { WorkerLine } from "../../session/client/worker-line";
import type { WorkerApi } from "../../worker/main";
import { openCompareLine } from "../compare/compare-line";

const SILENCE_LIMIT_MS = 120_000;

/** Either worker can anonymise. */
interface Line {
  call<T>(request: (api: Remote<ReturnType<typeof anonymisingApi>>) => Promise<T>): Promise<T | undefined>;
  close(): void;
}

/** Each answer is nothing once the worker has failed or been closed. */
export interface Anonymising {
  anonymise(keeping: Keeping): Promise<Anonymised | undefined>;
  neededWords(): Promise<NeededWord[] | undefined>;
  close(): void;
}

/** Anonymises in a worker of its own, so that the page stays live. Closing it forgets which word became which. */
export function startAnonymising(snapshot: Snapshot, onFailure: (cause: string) => void): Anonymising {
  const limit = () => SILENCE_LIMIT_MS;
  const { about, fault, toolOutput } = snapshot.report;
  // Only Compare's worker can tell whether a verdict survives.
  const line: Line =
    fault || about !== "tomlens" || toolOutput !== null
      ? openCompareLine(limit, onFailure)
      : new WorkerLine<WorkerApi>(limit, onFailure);
  const started = line.call((api) => api.startAnonymising(snapshot));
  return {
    anonymise: (keeping) => started.then(() => line.call((api) => api.anonymise(keeping))),
    neededWords: () => started.then(() => line.call((api) => api.neededWords())),
    close: () => line.close(),
  };
}
