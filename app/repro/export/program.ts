import type { Call } from "./calls";

/** What must be true of a result. Only a check on line endings sees the result's `\r`s. */
export type Check =
  | { kind: "at-least" | "at-most"; text: string; times: number }
  | { kind: "start" | "end"; text: string; isWanted: boolean }
  | { kind: "differs"; text: string };

/** A fault, and a check that fails for as long as the tool has it. A tool that throws needs no check. */
export interface Assertion {
  message: string;
  check?: Check;
}

/** Whether a result must lose its `\r`s before the check, so that a second fault in line endings does not decide it. */
export const ignoresCr = ({ text }: Check, source: string): boolean => source.includes("\r") && !text.includes("\r");

/** What a program for another tool is made of. It prints its result, and fails on the fault or an unexpected result. */
export interface Recipe {
  source: string;
  calls: readonly Call[];
  expected: string | null;
  assertion: Assertion | undefined;
  /** For its opening comment. They may hold the user's text. */
  remarks: string[];
}

/** Comment lines that nothing in them can end, reorder or turn into a directive. */
export const commentLines = (mark: string, lines: readonly string[]): string =>
  lines.map((line) => `${mark} ${line.replace(/(?! )[\p{C}\p{Z}]/gu, " ").trimEnd()}\n`).join("");
