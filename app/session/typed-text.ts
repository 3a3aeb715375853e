import { ChangeSet, type Text } from "@codemirror/state";
import { differingPart } from "../shared/differing-part";
import { stepBetween, type TextBuffer } from "./buffer";

/** Text that the user has typed over one that the worker made, for as long as the edits do not give it. */
export interface TypedText {
  /** The worker's text. */
  base: Text;
  /** From `base` to what the editor shows. */
  changes: ChangeSet;
  shown: TextBuffer;
  /** Whether the worker has seen it as it is now, and the edits say all of it that they can. */
  isJudged: boolean;
}

/** The changes from one text to another: its own step where it has one, or else one change over all that differs. */
export function changesTo(before: Text, after: TextBuffer): ChangeSet {
  const step = stepBetween({ text: before }, after);
  if (step) return step;
  const changes = before.eq(after.text) ? [] : differingPart(before.toString(), after.text.toString());
  return ChangeSet.of(changes, before.length, "\n");
}

/** After a key. `shown` has the key as its step. */
export function withKey(typed: TypedText | null, shown: Required<TextBuffer>): TypedText {
  const { base, changes } = shown.step;
  return { base: typed?.base ?? base, changes: typed?.changes.compose(changes) ?? changes, shown, isJudged: false };
}

/** The same typing, over a newer text from the worker. Nothing where none of it is left to write. */
export function rebased(typed: TypedText, next: TextBuffer): TypedText | null {
  if (typed.changes.empty) return null;
  const theirs = changesTo(typed.base, next);
  if (theirs.empty) return { ...typed, base: next.text };
  const step = { base: typed.shown.text, changes: theirs.map(typed.changes, true) };
  const shown = { text: step.changes.apply(step.base), step };
  return { base: next.text, changes: typed.changes.map(theirs), shown, isJudged: false };
}
