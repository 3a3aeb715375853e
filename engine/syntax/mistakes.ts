// Turns what the parser saw into a diagnostic that names the likely cause, with a fix where one is clear.
import { lineEnd, skipSpacesBack } from "../base/characters.js";
import { type Diagnostic, excerpt } from "../base/errors.js";
import { TOO_DEEP } from "../base/limits.js";
import { basicString } from "../values/strings.js";
import { withConflictNamed } from "./explainers/conflict.js";
import { badCharacter, foreignText } from "./explainers/foreign.js";
import { change, error, replace, restOfLine } from "./explainers/parts.js";
import { badEscape, innerQuote, unclosedString } from "./explainers/strings.js";
import { badValue, MISSING_VALUE } from "./explainers/values.js";

function badKey(text: string, from: number, at: number, closer: string): Diagnostic {
  const rest = restOfLine(text, from);
  const spelled = rest.slice(0, Math.max(0, rest.indexOf(closer))).trimEnd();
  if (/^[^\s"'#,.[\]{}][^"'#,[\]{}]*$/.test(spelled) && !/\.\s*(\.|$)/.test(spelled) && at < from + spelled.length) {
    const message = "A key without quotes holds only A-Z, a-z, 0-9, `_` and `-`.";
    // The dots of a path or an address part no keys.
    const parts = spelled
      .split(/(?<![/:@*\\].*)\./)
      .map((part) => (/^\s*[\w-]+\s*$/.test(part) ? part : basicString(part.trim())));
    return replace("bad-key", message, from, from + spelled.length, parts.join("."));
  }
  const found = /^("""|'''|[^\r\n])/u.exec(text.slice(at, at + 3))?.[0] ?? "";
  const wanted = /[^\s.]\s*$/.test(text.slice(Math.max(from, at - 99), at)) ? excerpt(closer) : "A key";
  return error("bad-key", `${wanted} should be here${found && `, not ${excerpt(found)}`}.`, at, at + found.length);
}

const closerOf = (text: string, open: number): string => (text[open] === "[" ? "]" : "}");

type Explainer = (text: string, from: number, to: number) => Diagnostic;

const EXPLAINERS = {
  character: (text, at) => badCharacter(text, at),
  "character-in-string": (text, from, at) => badCharacter(text, at, text.charAt(from)),
  value: (text, from, to) => badValue(text, from, to, false),
  "value-in-brackets": (text, from, to) => badValue(text, from, to, true),
  "late-value": (_, from, at) =>
    error("missing-value", MISSING_VALUE, from, from, "Join the lines", change(from, at, " ")),
  key: (text, from, at) => foreignText(text, at) ?? badKey(text, from, at, "="),
  equals(text, from, at) {
    if (text[at] === ":" && !/^:[\w:.-]+ *=/.test(restOfLine(text, at))) {
      const message = "A key and its value are joined by `=` in TOML, not by `:`.";
      return error("missing-equals", message, at, at + 1, "Write `=`", change(skipSpacesBack(text, at), at + 1, " ="));
    }
    const foreign = foreignText(text, at);
    if (foreign || /^[^#,"']*=/.test(restOfLine(text, at))) return foreign ?? badKey(text, from, at, "=");
    const to = skipSpacesBack(text, at);
    const title = to < at && /^["'[{\d]|^(true|false)/.test(restOfLine(text, at)) ? "Add `=`" : "";
    return error("missing-equals", "A key needs `=` and a value after it.", from, to, title, change(at, at, "= "));
  },
  header(text, from, at) {
    const closer = text[from + 1] === "[" ? "]]" : "]";
    const start = from + closer.length;
    const rest = /^\]?(?=\s*(#|$))/.exec(restOfLine(text, at));
    if (!rest || !/[^\s.]\s*$/.test(text.slice(start, at)))
      return foreignText(text, at) ?? badKey(text, start, at + +(closer === "]]" && text[at] === "]"), "]");
    const end = change(skipSpacesBack(text, at), rest[0] ? at + 1 : skipSpacesBack(text, at), closer);
    return error("unclosed-bracket", `This header needs \`${closer}\` at its end.`, from, end.to, "Close it", end);
  },
  trailing(text, from, to) {
    const extra = text.slice(from, to);
    if (/^[,;\]}]$/.test(extra)) return replace("unexpected-text", `No \`${extra}\` is needed here.`, from, to, "");
    const message = `${excerpt(extra)} cannot follow here. Each pair and header has a line of its own.`;
    return innerQuote(text, from, false) ?? foreignText(text, from) ?? error("unexpected-text", message, from, to);
  },
  "unclosed-string": unclosedString,
  escape: badEscape,
  "code-point": (text, from, to) =>
    error("bad-escape", `${excerpt(text.slice(from, to))} is not a Unicode character.`, from, to),
  "huge-integer": (text, from, to) =>
    replace("bad-number", "This integer does not fit in 64 bits.", from, to, `"${text.slice(from, to)}"`),
  "too-deep": (_, from, to) => error("too-deep", TOO_DEEP, from, to),
  "extra-comma": (_, from, to) => replace("extra-comma", "This comma has no entry before it.", from, to, ""),
  "missing-comma"(text, last, at) {
    // With no space between them, two pieces are rather one entry gone wrong.
    const title = last < at || /["'[{]/.test(text.charAt(at)) ? "Add it" : "";
    return (
      innerQuote(text, at, true) ??
      foreignText(text, at, true) ??
      error("missing-comma", "A comma is missing before this entry.", at, at + 1, title, change(last, last, ","))
    );
  },
  "wrong-bracket": (text, open, at) =>
    replace(
      "unclosed-bracket",
      `This does not close the \`${text[open]}\` before it.`,
      at,
      at + 1,
      closerOf(text, open),
    ),
  "unclosed-bracket"(text, open, last) {
    const ownLine = text.slice(open, last).includes("\n");
    const at = ownLine ? lineEnd(text, last) : last;
    const lead = ownLine ? (text[at] === "\r" ? "\r\n" : "\n") : text[open + 1] === " " ? " " : "";
    const close = change(at, at, lead + closerOf(text, open));
    return error("unclosed-bracket", `This \`${text[open]}\` is never closed.`, open, open + 1, "Close it", close);
  },
  "new-escape": (text, from, to) =>
    replace("needs-1.1", "This escape needs TOML 1.1.", from, to, `\\u00${text.slice(from + 2, to) || "1B"}`),
  "new-time": (text, from, to) =>
    replace("needs-1.1", "A time without seconds needs TOML 1.1.", from, to, `${text.slice(from, to)}:00`),
  "new-table-comma": (_, from, to) =>
    replace("needs-1.1", "A trailing comma in an inline table needs TOML 1.1.", from, to, ""),
  "new-table-lines"(text, from, to) {
    const spelled = text.slice(from, to);
    const lines = spelled.split("\n").map((line) => line.trim());
    const joined = lines
      .filter(Boolean)
      .join(" ")
      .replace(/, ?\}$/, " }");
    const title = /#|"""|'''/.test(spelled) ? "" : "Put it on one line";
    const message = "An inline table over several lines needs TOML 1.1.";
    return error("needs-1.1", message, from, from + 1, title, change(from, to, joined));
  },
} satisfies Record<string, Explainer>;

export type Mistake = keyof typeof EXPLAINERS;

/** `from` and `to` mean what the mistake's explainer calls them. */
export const explain = (mistake: Mistake, text: string, from: number, to: number): Diagnostic =>
  withConflictNamed(text, (EXPLAINERS[mistake] as Explainer)(text, from, to));
