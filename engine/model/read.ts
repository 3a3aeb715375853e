import { byPosition } from "../base/changes.js";
import { capped, type Diagnostic, TomlError } from "../base/errors.js";
import { isTooLarge, LIMITS, TOO_LARGE } from "../base/limits.js";
import { lookalike } from "../syntax/lookalike.js";
import { type Parsed, parseSyntax } from "../syntax/parser.js";
import type { Version } from "../syntax/scanner.js";
import { Tape } from "../syntax/tape.js";
import { explainClashes } from "./clashes.js";
import { type Clash, checkDefinitions } from "./definitions.js";

export interface Checked extends Parsed {
  reopenings: readonly Clash[];
}

/** A conflict marker in an array is both a bad value and one that lacks a comma, and is named once. */
const repeats = ({ from, message }: Diagnostic, previous: Diagnostic | undefined): boolean =>
  from === previous?.from && message === previous.message;

/** Reads a document: its syntax, then its definition rules. The diagnostics are its errors, in source order. */
export function read(text: string, version: Version): Checked {
  if (isTooLarge(text)) {
    const tape = new Tape(text);
    tape.seal();
    const error: Diagnostic = { severity: "error", code: "too-large", message: TOO_LARGE, from: 0, to: 0 };
    return { tape, diagnostics: [error], reopenings: [] };
  }
  const { tape, diagnostics } = parseSyntax(text, version);
  const { clashes, reopenings } = checkDefinitions(tape);
  if (!clashes.length && !diagnostics.length) return { tape, diagnostics, reopenings };
  const [first] = diagnostics;
  const format = first && lookalike(text, first);
  if (format) first.message = `This looks like ${format}, not TOML. ${first.message}`;
  // A list that was cut off at the limit must stay long enough to say so.
  const isCutOff = diagnostics.length > LIMITS.diagnostics;
  const distinct = diagnostics.filter((each, i) => isCutOff || !repeats(each, diagnostics[i - 1]));
  return { tape, diagnostics: capped(distinct.concat(explainClashes(tape, clashes)).sort(byPosition)), reopenings };
}

/** Reads a document that must be valid. */
export function readValid(text: string, version: Version): Tape {
  const { tape, diagnostics } = read(text, version);
  const [error] = diagnostics;
  if (error) throw new TomlError(error.code, error.message, error, text);
  return tape;
}
