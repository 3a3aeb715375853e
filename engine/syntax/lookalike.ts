// Tells text in another format from TOML with a few slips. Only text with an error gets here.
import { lineStart } from "../base/characters.js";
import type { Diagnostic } from "../base/errors.js";

export type Lookalike = "JSON" | "YAML" | "INI";

/** INI differs from TOML only here and there. The others show at once, and a script asks at each bad line. */
const LONG_SAMPLE = 8192;
const SHORT_SAMPLE = 1024;

const JSON_START = /^(?:\{\s*(?:"[^"\n]*"\s*:|\}\s*$)|\[\s*(?:\{|(?:\[\s*)+[\d"{]|\]\s*$|(?:"[^"\n]*"|-?[\d.]+)\s*,))/;
const JSON_MEMBER = /^"[^"]*"\s*:.*[,[{]$/;
const YAML_LINE = /^(?:---|- |[\w"'./-][^=:]*:(?: |$))/;
const HEADER = /^\[[^,]+\]$/;
const PAIR = /^[^=]+=/;
const TOML_PAIR =
  /^(?:[\w.\s-]|"[^"]*"|'[^']*')+=\s*(?:["'[{]|(?:[+-]?(?:\d[\d_:.TZe+-]*|0[xob]\w+|inf|nan)|true|false)\s*(?:#|$))/;

/** Those that say something: no blank line and no comment. */
const linesFrom = (text: string, from: number, length: number): string[] =>
  text
    .slice(from, from + length)
    .replace(/^\uFEFF?[ \t]*\/\*[\s\S]*?\*\//gm, "")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !/^(?:#|\/\/)/.test(line));

const countMatching = (lines: string[], pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;

/** The format of the lines from an offset on. They may have been pasted amid TOML, so they count up to its next line. */
export function formatAt(text: string, from: number): "JSON" | "YAML" | undefined {
  const lines = linesFrom(text, from, SHORT_SAMPLE);
  if (JSON_START.test(lines.join("\n")) || JSON_MEMBER.test(lines[0] ?? "")) return "JSON";
  const end = lines.findIndex((line) => HEADER.test(line) || TOML_PAIR.test(line));
  const pasted = end < 0 ? lines : lines.slice(0, end);
  const yaml = countMatching(pasted, YAML_LINE);
  return yaml > 1 && yaml * 2 > pasted.length ? "YAML" : undefined;
}

function isIni(text: string): boolean {
  const lines = linesFrom(text, 0, LONG_SAMPLE);
  const toml = countMatching(lines, TOML_PAIR);
  const bare = countMatching(lines, PAIR) - toml + countMatching(lines, YAML_LINE) + countMatching(lines, /^;/);
  return countMatching(lines, HEADER) > 0 && bare > 1 && bare >= toml && !countMatching(lines, /^[^=]+=\s*[[{]|^\[\[/);
}

/** The format that a text is more likely in, all of it or from the line of its first error on. */
export function lookalike(text: string, { code, from }: Pick<Diagnostic, "code" | "from">): Lookalike | undefined {
  if (isIni(text)) return "INI";
  return /^(bad-key|missing-equals|bad-comment)$/.test(code) ? formatAt(text, lineStart(text, from)) : undefined;
}
