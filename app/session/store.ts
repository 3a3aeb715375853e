import type { Text } from "@codemirror/state";
import { createStore } from "zustand/vanilla";
import { BLANK, type Exercise, type Report, type Selection, type Snapshot, type Tab } from "../repro/snapshot";
import type { Settings } from "../shared/settings";
import type { Side } from "../shared/sides";
import type { Sniffed } from "../shared/sniffed";
import type { Span } from "../shared/spans";
import type { Analysis, Details, TreeMode } from "../worker/protocol";
import { bufferOf, type TextBuffer } from "./buffer";
import { UndoHistory } from "./undo-history";

export type EditorName = Side | "edits" | "expected";
export type Pane = Side | "edits" | "inspector";

/** The part of the state that a link or a draft holds. */
export interface Work {
  source: TextBuffer;
  edits: TextBuffer;
  expected: TextBuffer | null;
  options: Settings;
  name: string;
  example: string | null;
  exercise: Exercise | null;
  report: Report;
  tab: Tab;
  selection: Selection;
}

export interface Command {
  label: string;
  run(): void;
}

export interface Notice {
  /** A notice replaces the earlier one on its topic. */
  topic: string;
  tone: "info" | "trouble";
  text: string;
  actions?: Command[];
}

type PlainDialog = "reference" | "drafts" | "shrink" | "program" | "anonymise" | "exercise" | "embed";

export type Dialog =
  | { kind: PlainDialog }
  | { kind: "copy"; what: string; text: string }
  | { kind: "convert"; name: string; bytes: Uint8Array; sniffed: Exclude<Sniffed, { kind: "utf-8" | "binary" }> };

export interface State extends Work {
  /** Another one means other work. */
  undoHistory: UndoHistory;
  /** Lines of the script that were written for another source, until the user has said to keep them. */
  carried: { lines: string[]; name: string; source: Text } | null;
  result: TextBuffer;
  analysis: Analysis | null;
  details: Details | null;
  /** "slow" is work that has taken long enough to show. */
  engine: "ready" | "slow" | "stopped";
  /** How many of the panes' questions have waited long enough to show. */
  slowQuestions: number;
  /** Long work outside the engine, such as reading a file. */
  job: { label: string; fraction: number; cancel(): void } | null;
  draft: "none" | "saved" | "failed";
  notices: Notice[];
  dialog: Dialog | null;
  /** The panes, from the one that was brought forward last. */
  front: Pane[];
  treeMode: TreeMode;
  treeFilter: string;
  treeOnlyChanges: boolean;
  treeToggled: Record<string, boolean>;
  diffAgainst: "source" | "expected";
  /** The index of the change that the user is at. */
  currentChange: number | null;
  foldsUnchanged: boolean;
  linksScrolling: boolean;
  wrapsLines: boolean;
  showWhitespace: boolean;
  theme: "system" | "light" | "dark";
  /** Where the cursor is in the script, while it is there. */
  editsCursor: number | null;
  /** What the pointer or the focus is on, to be marked in the source. */
  pointed: { kind: "owner" | "removal"; spans: Span[] } | null;
  /** A request to an editor to scroll to a span, and perhaps to put the cursor there. */
  reveal: { editor: EditorName; span: Span; cursor?: "move" | "focus" } | null;
}

export function workOf({ source, edits, expected, engine: _, ...rest }: Snapshot): Work {
  return {
    ...rest,
    source: bufferOf(source),
    edits: bufferOf(edits),
    expected: expected === null ? null : bufferOf(expected),
  };
}

export function snapshotOf({
  source,
  edits,
  expected,
  options,
  name,
  example,
  exercise,
  report,
  tab,
  selection,
}: Work): Snapshot {
  return {
    source: source.text.toString(),
    edits: edits.text.toString(),
    expected: expected?.text.toString() ?? null,
    options,
    name,
    example,
    exercise,
    report,
    tab,
    selection,
    engine: BLANK.engine,
  };
}

export const store = createStore<State>(() => ({
  ...workOf(BLANK),
  undoHistory: new UndoHistory(),
  carried: null,
  result: bufferOf(""),
  analysis: null,
  details: null,
  engine: "ready",
  slowQuestions: 0,
  job: null,
  draft: "none",
  notices: [],
  dialog: null,
  front: ["source", "result", "edits", "inspector"],
  treeMode: "tables",
  treeFilter: "",
  treeOnlyChanges: false,
  treeToggled: {},
  diffAgainst: "source",
  currentChange: null,
  foldsUnchanged: true,
  linksScrolling: true,
  wrapsLines: true,
  showWhitespace: false,
  theme: "system",
  editsCursor: null,
  pointed: null,
  reveal: null,
}));

export const openDialog = (kind: PlainDialog): void => store.setState({ dialog: { kind } });
export const closeDialog = (): void => store.setState({ dialog: null });

/** Calls `listener` whenever one of the fields changes. It is safe for a listener to change the state. */
export function watch(fields: readonly (keyof State)[], listener: (state: State) => void): () => void {
  let seen = store.getState();
  return store.subscribe(() => {
    const [before, state] = [seen, store.getState()];
    seen = state;
    if (fields.some((field) => before[field] !== state[field])) listener(state);
  });
}
