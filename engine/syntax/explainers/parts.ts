// What the explainers build their diagnostics from.
import type { Change } from "../../base/changes.js";
import { type Diagnostic, type ErrorCode, excerpt } from "../../base/errors.js";

/** Without a title, it has no fix. */
export function error(
  code: ErrorCode,
  message: string,
  from: number,
  to: number,
  title = "",
  ...changes: Change[]
): Diagnostic {
  const diagnostic: Diagnostic = { severity: "error", code, message, from, to };
  if (title) diagnostic.fixes = [{ title, changes }];
  return diagnostic;
}

export const change = (from: number, to: number, insert: string): Change => ({ from, to, insert });

/** An error whose fix writes something else over the text at fault. */
export function replace(code: ErrorCode, message: string, from: number, to: number, insert: string): Diagnostic {
  return error(code, message, from, to, insert ? `Write ${excerpt(insert)}` : "Remove it", change(from, to, insert));
}

/** A line can be many megabytes long. A cause shows, and a fix is worth offering, only in this much of it. */
export const LONGEST_LOOK = 2000;

export const restOfLine = (text: string, from: number): string =>
  text.slice(from, from + LONGEST_LOOK).split(/\r?\n/, 1)[0] ?? "";

/** What stands on the line before an offset. */
export const leadOf = (text: string, at: number): string =>
  text
    .slice(Math.max(0, at - LONGEST_LOOK), at)
    .split(/[\n\uFEFF]/)
    .at(-1) ?? "";
