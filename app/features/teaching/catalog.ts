import { setOptions, writeEdits } from "../../session/editing";
import { bringForward } from "../../session/front";
import { load } from "../../session/loading";
import { onOtherFile } from "../../session/replacing";
import { type Example, readExample, snapshotOfExample } from "./example";
import { snapshotOfExercise } from "./exercises";

const FILES = import.meta.glob<string>("./*/*.txt", { query: "?raw", import: "default", eager: true });

const examplesIn = (folder: string): Example[] =>
  Object.entries(FILES).flatMap(([path, file]) => (path.startsWith(`./${folder}/`) ? readExample(path, file) : []));

export const LESSONS = examplesIn("lessons");
export const SAMPLES = examplesIn("samples");
export const WELCOME = SAMPLES[0] as Example;

export const findExample = (id: string | null): Example | undefined =>
  [...LESSONS, ...SAMPLES].find((example) => example.id === id);

export function openExample(example: Example): void {
  load(snapshotOfExample(example), "example", `Opened “${example.title}”.`);
  bringForward(...example.shows);
}

export function startExercise(lesson: Example): void {
  if (!lesson.exercise) return;
  load({ ...snapshotOfExercise(lesson.exercise, lesson), example: lesson.id }, "example", "Started the exercise.");
  // A lesson on commands is solved in Edits, and any other in Source.
  bringForward("source", lesson.edits ? "edits" : "inspector");
}

export function tryExample({ attempt }: Example): void {
  if (attempt.options) setOptions(attempt.options);
  if (attempt.edits) writeEdits(attempt.edits);
}

export const isExampleScript = (edits: string): boolean =>
  [...LESSONS, ...SAMPLES].some((example) => example.edits === edits);

/** Where the user's own file is pasted over an example, the example's edits must not run on it unasked. */
export function leaveExampleOnPaste(): void {
  onOtherFile(({ edits }) => isExampleScript(edits.text.toString()) && writeEdits("", 0));
}
