import type { Requirement } from "../../repro/snapshot";

/** One thing that stands between the result and the goal. Backticks mark code. */
export interface Hint {
  /** What is wrong. It never gives the value that is wanted. */
  wrong: string;
  /** The rule of TOML that the learner may have missed. */
  rule: string;
}

/** What an exercise's author is told: why it cannot be set, or else the hints that a learner starts with. */
export type Preview = ({ flaw: string } | { hints: Hint[] }) & {
  /** Everything that could be required: how each item of the goal is written there. */
  choices: Requirement[];
};
