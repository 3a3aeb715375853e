import type { Diagnostic } from "../../base/errors.js";
import { leadOf, restOfLine } from "./parts.js";

/** Git's markers are 7 characters long unless it is told otherwise. A longer row of `=` is rather a ruled line. */
const MARKER = /^(?:(?:<{7,}|\|{7,}|>{7,})(?= |$)|={7}$)/;

/** An error on a line that is one of git's conflict markers, said as that. It keeps its code, and has no fix. */
export function withConflictNamed(text: string, diagnostic: Diagnostic): Diagnostic {
  const from = diagnostic.from - leadOf(text, diagnostic.from).length;
  const marker = MARKER.exec(restOfLine(text, from))?.[0];
  if (!marker) return diagnostic;
  const message = `\`${marker}\` is a git conflict marker. Resolve the merge conflict: keep the lines that you want, and delete the markers.`;
  return { severity: "error", code: diagnostic.code, message, from, to: from + marker.length };
}
