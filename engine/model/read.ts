import { byPosition } from "../base/changes.js";
import { capped, TomlError } from "../base/errors.js";
import { isTooLarge, TOO_LARGE } from "../base/limits.js";
import { type Parsed, parseSyntax } from "../syntax/parser.js";
import type { Version } from "../syntax/scanner.js";
import { Tape } from "../syntax/tape.js";
import { explainClashes } from "./clashes.js";
import { checkDefinitions } from "./definitions.js";

/** Reads a document: its syntax, then its definition rules. The diagnostics are in source order. */
export function read(text: string, version: Version): Parsed {
  if (isTooLarge(text)) {
    const tape = new Tape(text);
    tape.seal();
    return { tape, diagnostics: [{ severity: "error", code: "too-large", message: TOO_LARGE, from: 0, to: 0 }] };
  }
  const parsed = parseSyntax(text, version);
  const { tape } = parsed;
  const clashes = checkDefinitions(tape);
  if (!clashes.length && !parsed.diagnostics.length) return parsed;
  return { tape, diagnostics: capped(parsed.diagnostics.concat(explainClashes(tape, clashes)).sort(byPosition)) };
}

/** Reads a document that must be valid. */
export function readValid(text: string, version: Version): Tape {
  const { tape, diagnostics } = read(text, version);
  const [error] = diagnostics;
  if (error) throw new TomlError(error.code, error.message, error, text);
  return tape;
}
