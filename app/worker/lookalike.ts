import type { Analysis } from "../shared/protocol";

const SAMPLE_LENGTH = 8192;

const JSON_START = /^(?:\{\s*(?:"[^"\n]*"\s*:|\}\s*$)|\[\s*(?:\{|\[\s*[\d"{[]|\]\s*$|(?:"[^"\n]*"|-?[\d.]+)\s*,))/;
const YAML_LINE = /^(?:---|- |[\w"'./-][^=:]*:(?: |$))/;
const HEADER = /^\[.+\]$/;
const PAIR = /^[^=]+=/;
const TOML_VALUE =
  /^(?:[\w.\s-]|"[^"]*"|'[^']*')+=\s*(?:["'[{]|(?:[+-]?(?:\d[\d_:.TZe+-]*|0[xob]\w+|inf|nan)|true|false)\s*(?:#|$))/;

/** The format that a text with TOML errors is more likely in. A few slips in real TOML must not count. */
export function lookalike(text: string): Analysis["lookalike"] {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !/^(?:#|\/\/)/.test(line));
  if (JSON_START.test(lines.join("\n"))) return "JSON";
  const share = (pattern: RegExp) => lines.filter((line) => pattern.test(line)).length;
  const [headers, yaml, toml] = [share(HEADER), share(YAML_LINE), share(TOML_VALUE)];
  if (!headers && !toml && yaml > 1 && yaml * 2 > lines.length) return "YAML";
  const bare = share(PAIR) - toml + yaml + share(/^;/);
  return headers && bare > 1 && bare >= toml && !share(/^[^=]+=\s*[[{]|^\[\[/) ? "INI" : undefined;
}
