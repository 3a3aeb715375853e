import { ChangeSet, type ChangeSpec, Text } from "@codemirror/state";
import type { Change } from "../../engine/index";

/** A text, and the step that made it, so that whoever holds the text before need not take the whole again. */
export interface TextBuffer {
  text: Text;
  step?: { base: Text; changes: ChangeSet };
}

/** Splits at `\n` alone, so a `\r` stays a character and offsets are the engine's. */
export function bufferOf(text: string): TextBuffer {
  return { text: Text.of(text.split("\n")) };
}

export function changeBuffer({ text }: TextBuffer, spec: ChangeSpec): Required<TextBuffer> {
  const changes = ChangeSet.of(spec, text.length, "\n");
  return { text: changes.apply(text), step: { base: text, changes } };
}

/** The changes from one buffer to the next, where the next came straight from it. */
export function stepBetween(before: TextBuffer, after: TextBuffer): ChangeSet | undefined {
  return after.step?.base === before.text ? after.step.changes : undefined;
}

/** As the engine takes them. */
export function listChanges(changes: ChangeSet | undefined): Change[] {
  const list: Change[] = [];
  changes?.iterChanges((from, to, _, __, text) => list.push({ from, to, insert: text.toString() }));
  return list;
}
