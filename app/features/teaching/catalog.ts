// The samples. The lessons are in lessons.ts, which loads on demand.
import { setOptions, writeEdits } from "../../session/editing";
import { bringForward } from "../../session/front";
import { load } from "../../session/loading";
import { keepExampleWhile, onOtherFile } from "../../session/replacing";
import { type Example, readExample, snapshotOfExample } from "./example";
import { isLearning } from "./layout";

const FILES = import.meta.glob<string>("./samples/*.txt", { query: "?raw", import: "default", eager: true });

export const SAMPLES = Object.entries(FILES).map(([path, file]) => readExample(path, file));
export const WELCOME = SAMPLES[0] as Example;

export function openSample(sample: Example): void {
  load(snapshotOfExample(sample), "example", `Opened “${sample.title}”.`);
  bringForward(...sample.shows);
}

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

/** The lessons add theirs as they load. */
export const exampleScripts = new Set(SAMPLES.map(({ edits }) => edits));

export const isExampleScript = (edits: string): boolean => exampleScripts.has(edits);
