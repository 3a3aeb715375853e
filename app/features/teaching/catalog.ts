// What the first screen needs of the examples. The other samples and the lessons load on demand.
import { setOptions, writeEdits } from "../../session/editing";
import { keepExampleWhile, onOtherFile } from "../../session/replacing";
import { type Example, readExample } from "./example";
import { isLearning } from "./layout";
import welcome from "./samples/0-welcome.txt?raw";

export const WELCOME = readExample("./samples/0-welcome.txt", welcome);

export function trySuggestion({ suggestion }: Example): void {
  if (suggestion.options) setOptions(suggestion.options);
  if (suggestion.edits) writeEdits(suggestion.edits);
}

/** Where the user's own file is pasted over an example, the example's edits must not run on it unasked. */
export function leaveExampleOnPaste(): void {
  // A learner who types over all of a lesson's text is still in the lesson.
  keepExampleWhile(isLearning);
  onOtherFile(({ edits }) => isExampleScript(edits.text.toString()) && writeEdits("", 0));
}

/** The other examples add theirs as they load. */
export const exampleScripts = new Set([WELCOME.edits]);

export const isExampleScript = (edits: string): boolean => exampleScripts.has(edits);
