import type { Change, Diagnostic } from "../../engine/index";
import type { ChangeMap } from "../shared/change-map";
import type { Settings } from "../shared/settings";
import type { Span } from "../shared/spans";
import type { LineTally } from "../text/line-diff";

export interface Update {
  /** The whole text, or the changes since the last update. */
  source: string | Change[];
  edits: string;
  expected: string | null;
  options: Settings;
}

export interface Problem extends Omit<Diagnostic, "in" | "related"> {
  editor: "source" | "edits";
  line: number;
  related: (Span & { message: string; line: number })[];
}

export interface StepSummary extends Span {
  outcome: "applied" | "unchanged" | "failed";
  note: string;
}

/** What every pane needs after an update. Its size grows with the edits, and not with the source. */
export interface Analysis {
  problems: Problem[];
  steps: StepSummary[];
  /** The source is invalid, so the result is the last one that could be made. */
  stale: boolean;
  lookalike: "JSON" | "YAML" | "INI" | undefined;
  encoding: string;
  lines: LineTally;
  /** How many of the removed lines, and of the added ones, have only moved. */
  moved: { away: number; here: number };
  /** From the source to the result, and from the expected result to the result. */
  changes: { source: ChangeMap; expected?: ChangeMap };
  comments: { kept: number; moved: number; removed: number };
  matchesExpected: boolean;
  ms: number;
}

/** A name from `worker/queries.ts`, and its argument. */
export interface Question {
  name: string;
  request: unknown;
}

export interface Reply {
  analysis: Analysis;
  /** Turns the page's result into the new one. After a whole text, it starts from that text. */
  patch: Change[];
  /** To questions that came with the update, under the keys that they came with. */
  answers: Map<string, unknown>;
}
