import type { Change, Diagnostic } from "../../engine/index";
import type { ChangeMap } from "./change-map";
import type { FaultChoice, PolicyName, Selection, Settings } from "./snapshot";

export interface Span {
  from: number;
  to: number;
}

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
  lines: { changed: number; added: number; removed: number };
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

/** Whole lines of the result, and the lines that they replace. */
export interface Hunk extends Span {
  removed: string;
  /** Lines left off the end of a very long `removed`. */
  moreRemoved: number;
  /** The characters that differ, within `removed` and within the result. */
  removedMarks: Span[];
  addedMarks: Span[];
  /** Where `removed` starts in the source; nothing where it is not the source's. */
  origin: number | undefined;
  /** What the script line at the cursor changed, within `removed` and within the result. */
  removedByStep: Span[];
  addedByStep: Span[];
}

/** A `[header]` line. */
export interface Header {
  from: number;
  text: string;
  /** The string that an element of an array of tables starts with, since its header is like the others'. */
  name: string;
}

export interface Owner {
  /** Its path, or "the document". */
  label: string;
  /** Which of the tints it gets; 0 is the document's. */
  tint: number;
}

export interface OwnedSpan extends Span {
  owner: Owner;
}

/** A run of comments in the source. */
export interface OwnedRun extends OwnedSpan {
  /** Where it stands: on its owner's line, directly above it, or so that the owner is not the obvious one. */
  stands: "beside" | "above" | "apart";
}

/** What a policy makes of a run of comments. */
export interface Verdict {
  owner: Owner;
  rule: string;
  /** Nothing where it stays in place. `line` is that of the edit. */
  fate: { kind: "moved" | "removed"; line: number } | undefined;
}

export interface RowWindow {
  first: number;
  count: number;
}

export interface CommentRow extends Span {
  line: number;
  lines: number;
  text: string;
  verdicts: Record<PolicyName, Verdict>;
  /** Under the chosen policy: why it has its owner, and what became of it. */
  story: string;
}

export type TreeMode = "tables" | "syntax";

export interface Focus {
  mode: TreeMode;
  selection: Selection;
}

export interface TreeView extends Focus {
  filter: string;
  onlyChanges: boolean;
  /** The rows that the user opened or closed, by id. */
  toggled: Record<string, boolean>;
}

/** What the edits do to a node. "within" is for one that only has changes somewhere inside it. */
export type NodeChange = "added" | "removed" | "disabled" | "changed" | "renamed" | "reordered" | "within";

export interface TreeRow extends Span {
  id: string;
  /** The text that its span is in, and the `row` of a selection on it there. */
  side: Selection["side"];
  selects: Selection["row"];
  change?: NodeChange;
  /** Its value, key or form before the change. */
  was?: string;
  isCommentedOut?: boolean;
  /** The rows that it lies within, which stay open once it is chosen. */
  ancestors: string[];
  level: number;
  position: number;
  siblings: number;
  /** Nothing for a row without children. */
  expanded: boolean | undefined;
  label: string;
  kind: string;
  preview: string;
  comments: number;
  tint: number;
}

/** The rows in view of a long list. */
export interface RowPage<Row> {
  total: number;
  first: number;
  rows: Row[];
  /** The index of the selected row, or -1. */
  selected: number;
}

/** "differing" are the runs whose fate under these edits depends on the policy. */
export type CommentFilter = "all" | "edited" | "differing";

/** What a key does in the tree: the row that it selects, and whether it opens or closes that row. */
export interface TreeMove {
  row: TreeRow;
  expand?: boolean;
}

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

export type OptionWord = "fit" | "unique" | "natural";

/** An action that needs something typed before its line can be written. */
export interface Prompt {
  command: "set" | "add" | "append" | "insert" | "rename" | "move" | "above" | "beside" | "sort";
  path: string;
  /** The fields that it asks for, with the text that they start with. */
  key?: string;
  value?: string;
  /** Whether the value is text, as opposed to TOML. Where that is not said, its neighbours decide. */
  asText?: boolean;
  /** The words that may end the line, and whether each does. */
  words?: Partial<Record<OptionWord, boolean>>;
}

export type Action = { label: string } & ({ line: string } | { prompt: Prompt });

export interface Details {
  side: Selection["side"];
  title: string;
  summary: string;
  /** One line for under the editor: the rule of the comment at the cursor, or else the item. */
  hint: string;
  spans: Span[];
  /** The same item in the other text. */
  otherSpans: Span[];
  comments: Span[];
  explanation: string[];
  forms: { label: string; text: string }[];
  actions: Action[];
  /** The item's path in the source, for the preview of its removal. */
  sourcePath: string | undefined;
  /** Why there are no actions. */
  note: string | undefined;
}
