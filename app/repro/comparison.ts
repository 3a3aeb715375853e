// What the page and Compare's worker say to each other.
import type { FindingKind } from "../../engine/index";
import type { Settings } from "../shared/settings";
import type { Span } from "../shared/spans";
import type { FaultChoice, Report, Tool } from "./snapshot";

/** The texts that a verdict depends on. */
export interface Trial {
  source: string;
  edits: string;
  options: Settings;
  toolOutput: string | null;
  expected?: string | null;
}

/**
 * `refused` is the source, `threw` an edit, and `data` is data other than what the edits ask for. `unexpected` is a
 * text other than the expected result.
 */
export type FaultKind =
  | "refused"
  | "threw"
  | "data"
  | "unexpected"
  | Exclude<FindingKind, "added" | "removed" | "changed" | "renamed" | "comment-removed">;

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

/** What a tool should have written. */
export interface Wanted {
  text: string;
  /** The user's expected result, our engine's result of the edits, or our engine's way to write the tool's data. */
  origin: "expected" | "edits" | "data";
}

export interface Diff {
  lines: DiffLine[];
  isCut: boolean;
}

export interface Verdict {
  /**
   * `judged`: there is a result. `failed`: the tool refused the source or threw.
   * `absent`: the user has given no output.
   * `unjudged`: there is an output, but our engine cannot read the source to compare it with.
   */
  outcome: "judged" | "failed" | "absent" | "unjudged";
  /** False where there are no edits to say what the data should be. */
  isDataJudged: boolean;
  /** The first of each kind. */
  faults: Fault[];
  /** In lines, of all of them. */
  totals: Partial<Record<FaultKind, number>>;
  omissions: Omission[];
  result: string | undefined;
  wanted: Wanted | undefined;
  /** The result against the source, and against what is wanted. */
  diffs: Record<"source" | "wanted", Diff>;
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
  shell: "Command line: your tool",
};
export type ProgramName = keyof typeof PROGRAMS;

/** The programs that can show a fault of the tool that a report is about, the likeliest first. */
export function programsFor({ about, toolName, command }: Report): [ProgramName, ...ProgramName[]] {
  if (about === "toml_edit") return ["toml_edit", "rust"];
  if (about !== "yours") return [about];
  const library = /tomlkit/i.test(toolName) ? "tomlkit" : /toml[_-]edit/i.test(toolName) ? "rust" : undefined;
  return !library ? ["shell"] : command ? ["shell", library] : [library, "shell"];
}

export interface Program {
  fileName: string;
  text: string;
}

const LAYOUT = {
  rewrapped: "Arrays collapsed or spread out",
  misshapen: "New elements out of shape",
  "blank-lines": "Blank lines dropped or added",
  respaced: "Indentation or spacing changed",
};

export const LAYOUT_KINDS = Object.keys(LAYOUT) as FaultKind[];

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
  { passed: "Spelling kept", kinds: { respelled: "Values respelled", requoted: "Quotes changed" } },
  {
    passed: "Layout kept",
    kinds: LAYOUT,
  },
  {
    passed: "Line endings kept",
    kinds: { "line-endings": "Line endings changed", "byte-order-mark": "Byte-order mark changed" },
  },
  { passed: "As expected", kinds: { unexpected: "Not the expected result" } },
];

/** Each kind with its heading, the gravest first. */
export const FAULT_KINDS = CHECKS.flatMap(({ kinds }) => Object.entries(kinds)) as [FaultKind, string][];
