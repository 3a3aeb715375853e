import { ChangeSet, type ChangeSpec, Text } from "@codemirror/state";

/** A text, and the step that made it, so that whoever holds the text before need not take the whole again. */
export interface TextBuffer {
  text: Text;
  step?: { base: Text; changes: ChangeSet };
}

/** Splits at `\n` alone, so a `\r` stays a character and offsets are the engine's. */
export function bufferOf(text: string): TextBuffer {
  return { text: Text.of(text.split("\n")) };
}

export function changeBuffer({ text }: TextBuffer, spec: ChangeSpec): TextBuffer {
  const changes = ChangeSet.of(spec, text.length, "\n");
  return { text: changes.apply(text), step: { base: text, changes } };
}

/** Whether its last step left next to nothing of the text before. An editor may keep a line ending that both have. */
export function isReplacement({ step }: TextBuffer): boolean {
  let kept = 0;
  step?.changes.iterGaps((_, __, length) => {
    kept += length;
  });
  return !!step && kept * 10 < step.base.length;
}

/** The changes from one buffer to the next, where the next came straight from it. */
export function stepBetween(before: TextBuffer, after: TextBuffer): ChangeSet | undefined {
  return after.step?.base === before.text ? after.step.changes : undefined;
}
