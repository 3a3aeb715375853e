import { setOptions, writeEdits } from "../state/editing";
import { load } from "../state/loading";
import { type Example, readExample, snapshotOfExample } from "./example";

const FILES = import.meta.glob<string>("./*/*.txt", { query: "?raw", import: "default", eager: true });

const examplesIn = (folder: string): Example[] =>
  Object.entries(FILES).flatMap(([path, file]) => (path.startsWith(`./${folder}/`) ? readExample(path, file) : []));

export const LESSONS = examplesIn("lessons");
export const SAMPLES = examplesIn("samples");
export const WELCOME = LESSONS[0] as Example;

export const findExample = (id: string | null): Example | undefined =>
  [...LESSONS, ...SAMPLES].find((example) => example.id === id);

export const exampleAfter = (example: Example): Example | undefined =>
  LESSONS.includes(example) ? LESSONS[LESSONS.indexOf(example) + 1] : undefined;

export function openExample(example: Example): void {
  load(snapshotOfExample(example), "example", `Opened “${example.title}”.`);
}

export function tryExample({ attempt }: Example): void {
  if (attempt.options) setOptions(attempt.options);
  if (attempt.edits) writeEdits(attempt.edits);
}
