import { acrossBuilds } from "./builds.js";
import type { Change, Range } from "./changes.js";
import { LIMITS } from "./limits.js";

/** Every code that an error or a diagnostic can carry. `docs/errors.md` describes them. */
export type ErrorCode =
  // Reading bytes, and limits
  | "bad-utf8"
  | "utf-16"
  | "too-large"
  | "too-deep"
  | "too-many-errors"
  // Syntax
  | "bare-cr"
  | "bad-character"
  | "bad-comment"
  | "bad-key"
  | "missing-equals"
  | "missing-value"
  | "bad-value"
  | "bad-number"
  | "bad-date"
  | "bad-escape"
  | "unclosed-string"
  | "unclosed-bracket"
  | "missing-comma"
  | "extra-comma"
  | "unexpected-text"
  | "needs-1.1"
  // Definition rules
  | "duplicate-key"
  | "duplicate-table"
  | "closed-table"
  // Reading and editing
  | "bad-option"
  | "wrong-type"
  | "bad-script"
  | "bad-path"
  | "not-found"
  | "not-a-table"
  | "not-an-array"
  | "out-of-range"
  | "already-exists"
  | "cannot-represent"
  // Warnings about valid text
  | "ambiguous"
  | "not-portable"
  | "escape-in-path"
  | "near-miss";

/** A repair that is clear enough to offer. Its changes are against the text that the diagnostic is in. */
export interface Fix {
  title: string;
  changes: Change[];
}

export interface Diagnostic {
  severity: "error" | "warning";
  code: ErrorCode;
  message: string;
  from: number;
  to: number;
  /** From `runScript`: the text that the offsets are in. */
  in?: "source" | "script";
  /** Other places that matter, such as the definition that this one clashes with. */
  related?: { from: number; to: number; message: string }[];
  fixes?: Fix[];
}

/** No more diagnostics than the limit. If there were more, the last one says so. */
export function capped(diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length <= LIMITS.diagnostics) return diagnostics;
  const kept = diagnostics.slice(0, LIMITS.diagnostics - 1);
  const { from, to, in: text } = diagnostics[kept.length] as Diagnostic;
  const message = `There are more errors from here on. At most ${LIMITS.diagnostics} are listed.`;
  return [...kept, { severity: "error", code: "too-many-errors", message, from, to, ...(text && { in: text }) }];
}

/** How much of a long line a frame shows, so that it fits a terminal. */
const FRAME_WIDTH = 100;

/** A place in a text, for people. Lines and columns count from 1. */
export interface Location extends Range {
  line: number;
  column: number;
  /** The line, with carets under the place. */
  frame: string;
}

export function locate(text: string, { from, to }: Range): Location {
  let line = 1;
  let start = from > 0 && text[0] === "\uFEFF" ? 1 : 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < from; end = text.indexOf("\n", start)) {
    start = end + 1;
    line++;
  }
  // Show a window of a long line, and no character that a terminal would act on.
  const left = Math.max(start, from - FRAME_WIDTH / 2);
  const shown = text
    .slice(left, left + FRAME_WIDTH)
    .replace(/\r?\n.*/s, "")
    .replace(/[^\t -~\xa0-\uffff]/g, "·");
  const lead = shown.slice(0, from - left).replace(/[^\t]/gu, " ");
  const carets = "^".repeat(Math.max(1, Math.min(to - left, shown.length) - (from - left)));
  const frame = `${line} | ${shown}\n${" ".repeat(String(line).length)} | ${lead}${carets}`;
  return { line, column: from - start + 1, frame, from, to };
}

type Place = Range & { fixes?: Fix[] | undefined };

/** The only error that the engine throws. */
export class TomlError extends Error {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ acrossBuilds("TomlError");

  override readonly name = "TomlError";
  /** The message without its position and frame. */
  readonly reason: string;
  readonly code: ErrorCode;
  /** Counted from 1. Both are 0 where there is no text to point into, as for a value given to `stringify`. */
  readonly line: number;
  readonly column: number;
  /** The line at fault with carets under the place, or "". */
  readonly frame: string;
  readonly from: number;
  readonly to: number;
  /** From `diff`: which of its two texts is at fault. */
  declare readonly in?: "before" | "after";
  /** @internal */
  readonly fixes: Fix[] | undefined;

  constructor(code: ErrorCode, reason: string, range: Place = { from: 0, to: 0 }, text?: string) {
    const { line, column, frame } = text === undefined ? { line: 0, column: 0, frame: "" } : locate(text, range);
    super(line ? `${reason} (line ${line}, column ${column})\n${frame}` : reason);
    this.reason = reason;
    this.code = code;
    this.line = line;
    this.column = column;
    this.frame = frame;
    this.from = range.from;
    this.to = range.to;
    this.fixes = range.fixes;
  }
}

/** Throws an error that whoever holds the text will give a line and a frame. */
export function fail(code: ErrorCode, reason: string, range?: Place): never {
  throw new TomlError(code, reason, range);
}

/** Reports an error that was caught. Anything but a `TomlError` is a bug, and is thrown on. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (!(error instanceof TomlError)) throw error;
  const { code, reason, from, to, fixes } = error;
  return { severity: "error", code, message: reason, from, to, ...(fixes && { fixes }) };
}

/** An error that was caught, with its line and frame in `text` if it has none yet. */
export function locatedIn(text: string, error: unknown): unknown {
  return error instanceof TomlError && !error.line ? new TomlError(error.code, error.reason, error, text) : error;
}

/** The most of the user's text that a message quotes: a key or a version is whole, and a URL with its hash is cut. */
const LONGEST_EXCERPT = 60;

/** A piece of the user's text, short enough for a message. */
export function excerpt(text: string): string {
  if (text.length <= LONGEST_EXCERPT) return `\`${text}\``;
  return `\`${text.slice(0, LONGEST_EXCERPT - "...".length).replace(/[\ud800-\udfff]$/u, "")}...\``;
}
