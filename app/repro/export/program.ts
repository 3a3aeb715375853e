import type { Call } from "./calls";

/** What a program for another library is made of. It prints its result, and fails if that is not the expected one. */
export interface Recipe {
  source: string;
  calls: readonly Call[];
  expected: string | null;
  /** For its opening comment. They may hold the user's text. */
  remarks: string[];
}

/** Comment lines that nothing in them can end, reorder or turn into a directive. */
export const commentLines = (mark: string, lines: readonly string[]): string =>
  lines.map((line) => `${mark} ${line.replace(/(?! )[\p{C}\p{Z}]/gu, " ").trimEnd()}\n`).join("");
