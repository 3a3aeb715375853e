// What is typed in Result, until the edits give it. `features/typing` writes those edits.
import { ChangeSet } from "@codemirror/state";
import { fieldsOf } from "../repro/snapshot";
import type { Obstacle } from "../shared/rewriting";
import type { TextBuffer } from "./buffer";
import { isSettled } from "./client/engine";
import { featureStore } from "./feature-store";
import { type State, store, watch } from "./store";
import { rebased, type TypedText } from "./typed-text";

interface Typing {
  typed: TypedText | null;
  /** As the worker last judged. It stays through later keys, until those are judged. */
  obstacle: Obstacle | null;
  /** The commands that the page wrote, for typing or for a gesture. Only these are ever written again. */
  written: readonly string[];
  /** Typing that a draft held, until there is a result to put it on. */
  stored: ChangeSet | undefined;
}

/** The commands are kept by where they stand in the edits, which the draft has anyway. */
interface StoredTyping {
  written: [from: number, to: number][];
  typed?: unknown;
}

function readChanges(json: unknown): ChangeSet | undefined {
  try {
    return json ? ChangeSet.fromJSON(json) : undefined;
  } catch {
    return undefined;
  }
}

function recall({ work, edits }: State): Typing {
  // Another file that is pasted over the source starts with nothing.
  const { written, typed } = fieldsOf(work.phase === "open" ? undefined : work.draft.read("typing"));
  const spans = Array.isArray(written)
    ? written.filter((span) => Array.isArray(span) && span.every(Number.isInteger))
    : [];
  return {
    typed: null,
    obstacle: null,
    written: spans.map(([from, to]) => edits.text.sliceString(from, to)),
    stored: readChanges(typed),
  };
}

export const typing = featureStore(recall, { isKept: true });

/** What a draft keeps of this. Nothing where there is nothing to keep. */
export function storedTyping({ edits }: State): StoredTyping | undefined {
  const { typed, stored, written } = typing.getState();
  const script = written.length ? edits.text.toString() : "";
  const spans = written.flatMap((command): StoredTyping["written"] => {
    const from = script.indexOf(command);
    return from < 0 ? [] : [[from, from + command.length]];
  });
  const changes = typed && !typed.changes.empty ? typed.changes : stored;
  return spans.length || changes ? { written: spans, typed: changes?.toJSON() } : undefined;
}

/** Enough for a long sitting, with the lines that Undo may bring back. */
const MOST_WRITTEN = 5000;

export function noteWritten(commands: readonly string[]): void {
  typing.setState(({ written }) => ({ written: [...new Set([...written, ...commands])].slice(-MOST_WRITTEN) }));
}

/** The text in Result. */
export const shownResult = (state: State): TextBuffer => typing.getState().typed?.shown ?? state.result;

/** Whether Result shows a result of this work, as it stands, that can be typed over. */
export const canTypeInResult = ({ analysis, engine }: State): boolean =>
  !!analysis && !analysis.stale && engine !== "stopped";

/** Carries what was typed over to the latest result. */
export function followResult(): void {
  const { result, analysis } = store.getState();
  if (!isSettled() || analysis?.stale) return;
  const { typed, stored, obstacle } = typing.getState();
  if (stored?.length === result.text.length) {
    const shown = { text: stored.apply(result.text), step: { base: result.text, changes: stored } };
    typing.setState({ stored: undefined, typed: { base: result.text, changes: stored, shown, isJudged: false } });
  } else if (stored) typing.setState({ stored: undefined });
  else if (typed) {
    const next = rebased(typed, result);
    // What stood in the way may have been in Source or in Edits.
    const isRetried = next && obstacle?.kind === "blocked";
    typing.setState({ typed: isRetried ? { ...next, isJudged: false } : next, obstacle: next && obstacle });
  }
}

/** Waits until the edits say all that they can of what was typed. */
export function typingWritten(): Promise<void> {
  const isDone = () => typing.getState().typed?.isJudged !== false;
  return new Promise((resolve) => {
    if (isDone()) return resolve();
    const unwatch = watch([typing.fields("typed")], () => {
      if (!isDone()) return;
      unwatch();
      resolve();
    });
  });
}

watch(["analysis"], followResult);
