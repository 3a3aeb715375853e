import type { Snapshot } from "./snapshot";

/** What the user has chosen not to replace. */
export interface Keeping {
  words: string[];
  /** The words that stand only in a description, a tool's command or an exercise's instructions. */
  prose: boolean;
  /** The words of the file's name, its headers, its keys and its version numbers. */
  structure?: boolean;
}

export interface Anonymised {
  snapshot: Snapshot;
  /** What it no longer shows as the original did, such as "the diff". Empty where the symptom survives. */
  changes: string[];
  /** The number of different words that were replaced. The four lists hold all of the others. */
  replaced: number;
  kept: string[];
  /** What `Keeping.structure` reveals. */
  structure: string[];
  /** Words that nothing of their shape and order could stand for, such as `0`. */
  irreplaceable: string[];
  /** The words of TOML and of the script, such as `true` and `set`, and indexes. */
  syntax: string[];
  /** Whether there is anything for `Keeping.prose` to keep. */
  hasProse: boolean;
}

export interface NeededWord {
  word: string;
  /** The first thing that changes without it. */
  neededFor: string;
}
