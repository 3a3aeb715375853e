import { readFileSync, statSync, writeFileSync } from "node:fs";
import { causeOf } from "./causes.js";
import { replaceAll } from "./replace.js";

/** Saves a text as a file, new or not. A failure throws with its cause, and leaves no part of a file. */
export async function writeWhole(file: string, text: string): Promise<void> {
  let before: string | undefined;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    // A pipe or a device cannot be replaced, and has no text to lose.
    if (stats && !stats.isFile()) return writeFileSync(file, text);
    before = stats && readFileSync(file, "utf8");
  } catch (error) {
    throw new Error(`cannot write ${file}: ${causeOf(error)}.`);
  }
  await replaceAll([{ file, before, after: text }]);
}
