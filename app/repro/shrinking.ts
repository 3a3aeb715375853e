import type { Settings } from "../shared/settings";
import type { FaultChoice } from "./snapshot";

export interface ShrinkGoal {
  /** The index of the problem to keep, or nothing to keep the changed lines. */
  problem: number | null;
  source: string;
  edits: string;
  expected: string | null;
  options: Settings;
}

/** The texts that Shrink cuts. */
export interface Repro {
  source: string;
  edits: string;
  expected: string | null;
  toolOutput: string | null;
}

export interface ShrinkProgress {
  tries: number;
  lines: number;
  fraction: number;
  done?: Repro & { fault: FaultChoice | null };
}
