import { createStore, type StoreApi } from "zustand/vanilla";
import { BLANK } from "../repro/snapshot";
import type { Side } from "../shared/sides";
import type { Sniffed } from "../shared/sniffed";
import type { Span } from "../shared/spans";
import type { Analysis } from "../worker/protocol";
import { bufferOf, type TextBuffer } from "./buffer";
import { type Content, contentOf } from "./content";
import { Work } from "./work";

export { snapshotOf } from "./content";

export type EditorName = Side | "edits" | "expected";
export type Pane = Side | "edits" | "inspector";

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

type PlainDialog = "before-after" | "drafts" | "shrink" | "program" | "anonymise" | "exercise" | "embed";

export type Dialog =
  | { kind: PlainDialog }
  | { kind: "two-files"; files: File[] }
  | { kind: "copy"; what: string; text: string }
  | { kind: "convert"; name: string; bytes: Uint8Array; sniffed: Exclude<Sniffed, { kind: "utf-8" | "binary" }> };

/** What all features share. State that one feature needs belongs in a `featureStore`. */
export interface State extends Content {
  /** The work on the page, whose content these fields hold. */
  work: Work;
  result: TextBuffer;
  analysis: Analysis | null;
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

export const store = createStore<State>(() => ({
  ...contentOf(BLANK),
  work: new Work(BLANK, "example"),
  result: bufferOf(""),
  analysis: null,
  engine: "ready",
  slowQuestions: 0,
  job: null,
  draft: "none",
  notices: [],
  dialog: null,
  front: ["source", "result", "edits", "inspector"],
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

/** A field of this store, or some fields of a feature's store, as its `fields` gives them. */
export type Watched = keyof State | ((listener: () => void) => () => void);

/** Calls `listener` whenever one of some fields of a store changes. It is safe for a listener to change the state. */
export function watchFields<Fields>(
  watched: StoreApi<Fields>,
  fields: readonly (keyof Fields)[],
  listener: (state: Fields, before: Fields) => void,
): () => void {
  let seen = watched.getState();
  return watched.subscribe(() => {
    const [before, state] = [seen, watched.getState()];
    seen = state;
    if (fields.some((field) => before[field] !== state[field])) listener(state, before);
  });
}

/** As `watchFields`, for the shared store and for features' stores at once. */
export function watch(watched: readonly Watched[], listener: (state: State, before: State) => void): () => void {
  const own = watched.filter((field) => typeof field === "string");
  const others = watched.filter((field) => typeof field === "function");
  const stops = [
    watchFields(store, own, listener),
    ...others.map((subscribe) => subscribe(() => listener(store.getState(), store.getState()))),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
