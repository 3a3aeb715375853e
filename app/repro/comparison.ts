// What the page and Compare's worker say to each other.
import type { FindingKind } from "../../engine/index";
import type { Settings } from "../shared/settings";
import type { Span } from "../shared/spans";
import type { FaultChoice, Tool } from "./snapshot";

/** The texts that a verdict depends on. */
export interface Trial {
  source: string;
  edits: string;
  options: Settings;
  toolOutput: string | null;
}

/** `refused` is the source, `threw` an edit, and `data` is data other than what the edits ask for. */
export type FaultKind =
  "refused" | "threw" | "data" | Exclude<FindingKind, "added" | "removed" | "changed" | "comment-removed">;

export interface Place extends Span {
  line: number;
}

/** Something in a result that the edits did not ask for. */
export interface Fault {
  kind: FaultKind;
  message: string;
  /** How many lines it stands for: a run of comments that met one fate is one fault. */
  lines: number;
  source: Place | undefined;
  result: Place | undefined;
}

export const chosenAmong = <Each extends Fault>(faults: Each[], choice: FaultChoice | null): Each | undefined =>
  faults.filter(({ kind }) => kind === choice?.kind)[choice?.index ?? 0];

/** An edit that a library did not run as it is written. */
export interface Omission extends Span {
  line: number;
  message: string;
  isSkipped: boolean;
}

/** A line of a diff, with its number in each text that has it. */
export interface DiffLine {
  text: string;
  source: number | undefined;
  result: number | undefined;
  /** The characters that differ from the line that it replaces, or that replaces it. */
  mark: Span | undefined;
}

export interface Verdict {
  /**
   * `judged`: there is a result. `failed`: the tool refused the source or threw.
   * `idle`: it reads the source, but has no edit to run. `absent`: the user has given no output.
   * `unjudged`: there is an output, but our engine cannot read the source to compare it with.
   */
  outcome: "judged" | "failed" | "idle" | "absent" | "unjudged";
  /** False where there are no edits to say what the data should be. */
  isDataJudged: boolean;
  /** The first of each kind. */
  faults: Fault[];
  /** In lines, of all of them. */
  totals: Partial<Record<FaultKind, number>>;
  omissions: Omission[];
  diff: DiffLine[];
  isDiffCut: boolean;
}

/** What a library is, for the page and for reports. */
export interface Credit {
  version: string;
  /** How it is called. */
  binding: string;
}

export type Library = Exclude<Tool, "yours">;

/** What a written report says of the result that it is about. */
export interface Evidence {
  credit: Credit | undefined;
  chosen: string | undefined;
  others: string[];
  omissions: string[];
  hasResult: boolean;
  diff: string;
  expectedDiff: string;
  program: string | undefined;
}

export const PROGRAMS = {
  tomlens: "JavaScript: tomlens",
  toml_edit: "JavaScript: toml_edit",
  "toml-patch": "JavaScript: toml-patch",
  "smol-toml": "JavaScript: smol-toml",
  tomlkit: "Python: tomlkit",
  rust: "Rust: toml_edit",
};
export type ProgramName = keyof typeof PROGRAMS;

export interface Program {
  fileName: string;
  text: string;
}

/** The questions that a verdict answers, each with the kinds of fault that fail it. */
export const CHECKS: { passed: string; kinds: Partial<Record<FaultKind, string>> }[] = [
  { passed: "Valid TOML", kinds: { refused: "Refuses the source", threw: "Throws", invalid: "Invalid TOML" } },
  { passed: "Data as asked", kinds: { data: "Wrong data" } },
  {
    passed: "Comments in place",
    kinds: {
      "comment-lost": "Comments lost",
      "comment-reassigned": "Comments given to another item",
      "comment-moved": "Comments moved",
      "comment-added": "Comments copied or added",
    },
  },
  { passed: "Keys in order", kinds: { reordered: "Keys reordered" } },
  { passed: "Spelling kept", kinds: { respelled: "Values respelled" } },
  {
    passed: "Line endings kept",
    kinds: { "line-endings": "Line endings changed", "byte-order-mark": "Byte-order mark changed" },
  },
];

/** Each kind with its heading, the gravest first. */
export const FAULT_KINDS = CHECKS.flatMap(({ kinds }) => Object.entries(kinds)) as [FaultKind, string][];
