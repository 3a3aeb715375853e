// "C:\temp\new" is valid, and holds a tab and a line break. Nobody who writes it means that.
import type { Change } from "../base/changes.js";
import { type Diagnostic, excerpt } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { findMark, stringEnd } from "./marks.js";

const MEANINGS: Record<string, string> = {
  b: "a backspace",
  e: "the escape character",
  f: "a form feed",
  n: "a line break",
  r: "a carriage return",
  t: "a tab",
};

/** An escape that runs on into a name. Other escapes match too, so that the `\n` in `\\n` does not. */
const ESCAPE = /\\(?:([befnrt])(?=\w)|.)/g;
/** A drive, `.\`, `~\`, `%HOME%\` or `\\server\`; or folders and a file's name, as in `bin\tool.exe`. */
const PATH = /^"+(?:[A-Za-z]:|\.\.?|~|%\w+%|\\\\[\w.$-]{2,})\\|[ =;'][A-Z]:\\|^"+[\w-]+(?:\\+[\w-]+)+\.\w{2,4}"/;
/** A longer string, such as a certificate, is no path and is not searched. */
const LONGEST_PATH = 2000;

function warningFor(spelling: string, from: number): Diagnostic[] {
  const slips = PATH.test(spelling) ? [...spelling.matchAll(ESCAPE)].filter(([, letter]) => letter) : [];
  const letter = slips[0]?.[1];
  if (!letter) return [];
  const to = from + spelling.length;
  const body = spelling.slice(1, -1);
  const fitsLiteral = !/['"]|.\\\\/.test(body);
  const changes: Change[] = fitsLiteral
    ? [{ from, to, insert: `'${body}'` }]
    : slips.map(({ index }) => ({ from: from + index, to: from + index, insert: "\\" }));
  const message = `${excerpt(spelling)} looks like a Windows path, but in double quotes \`\\${letter}\` is ${MEANINGS[letter]}. Use single quotes, or write each backslash as \`\\\\\`.`;
  const fixes = [{ title: fitsLiteral ? "Use single quotes" : "Double the backslashes", changes }];
  return [{ severity: "warning", code: "escape-in-path", message, from, to, fixes }];
}

/** The warnings for a valid piece of TOML or of a script, which starts at `offset` of its text. */
export function escapesInPaths(text: string, offset = 0): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  // Most texts have no such escape, and need not be walked.
  if (!text.includes("\\") || !/\\[befnrt]\w/.test(text)) return warnings;
  for (let from = findMark(text, '"'); from >= 0 && warnings.length < LIMITS.diagnostics; ) {
    const to = stringEnd(text, from);
    if (to - from <= LONGEST_PATH) warnings.push(...warningFor(text.slice(from, to), offset + from));
    from = findMark(text, '"', to);
  }
  return warnings;
}
