// Turns what the parser saw into a diagnostic that names the likely cause, with a fix where one is clear.
import type { Change } from "../base/changes.js";
import { lineEnd, lineStart, nextLineStart, skipSpacesBack } from "../base/characters.js";
import { type Diagnostic, type ErrorCode, excerpt } from "../base/errors.js";
import { TOO_DEEP } from "../base/limits.js";
import { basicString, spellString } from "../values/strings.js";

function error(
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

const change = (from: number, to: number, insert: string): Change => ({ from, to, insert });

/** An error whose fix writes something else over the text at fault. */
function replace(code: ErrorCode, message: string, from: number, to: number, insert: string): Diagnostic {
  return error(code, message, from, to, insert ? `Write ${excerpt(insert)}` : "Remove it", change(from, to, insert));
}

/** A line can be many megabytes long. A cause shows, and a fix is worth offering, only in this much of it. */
const LONGEST_LOOK = 2000;

const restOfLine = (text: string, from: number): string =>
  text.slice(from, from + LONGEST_LOOK).split(/\r?\n/, 1)[0] ?? "";

function everyOnLine(text: string, from: number, pattern: RegExp, insert: (found: string) => string): Change[] {
  return Array.from(restOfLine(text, from).matchAll(pattern), ({ 0: found, index }) =>
    change(from + index, from + index + found.length, insert(found)),
  );
}

function badCharacter(text: string, at: number): Diagnostic {
  const code = text.charCodeAt(at);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (code === 13) {
    const message = "A carriage return (CR) alone is no line ending in TOML. Lines end with LF or CRLF.";
    const to = lineEnd(text, at);
    const lines = text.slice(at, Math.min(to, at + 500 * LONGEST_LOOK)).replaceAll("\r", "\n");
    return error("bare-cr", message, at, at + 1, "Use LF", change(at, at + lines.length, lines));
  }
  if (/\p{Zs}/u.test(text.charAt(at))) {
    const message = `This is a ${code === 0xa0 ? "no-break" : "Unicode"} space (${name}). TOML's only whitespace is space and tab.`;
    const spaces = everyOnLine(text, at, /^\p{Zs}+|\p{Zs}+(?==)|(?<==)\p{Zs}+/gu, (found) => " ".repeat(found.length));
    return error("bad-character", message, at, at + 1, "Use a plain space", ...spaces.slice(0, 3));
  }
  const what =
    code === 0xfeff
      ? "A byte-order mark may only stand at the very start of the file"
      : code >> 11 === 0x1b
        ? `${name} is half of a surrogate pair, which is no Unicode text`
        : !code
          ? "A zero byte (U+0000) is not allowed. This part of the file may be UTF-16"
          : `The invisible character ${name} is not allowed here. A basic string can hold it as \\u${name.slice(2)}`;
  return replace("bad-character", `${what}.`, at, at + 1, "");
}

/** Text from a word processor, a web page or another format, which can turn up where any token should be. */
function foreignText(text: string, at: number): Diagnostic | undefined {
  const rest = restOfLine(text, at);
  if (/^(?![ \t])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/u.test(rest)) return badCharacter(text, at);
  if (/^[“”„‘’]/.test(rest)) {
    const message = "Curly quotes do not make a string. TOML needs straight ones, \" or '.";
    const double = /^[“”„]/.test(rest);
    const quotes = everyOnLine(text, at, double ? /[“”„]/g : /[‘’]/g, () => (double ? '"' : "'"));
    return error("bad-character", message, at, at + 1, "Use straight quotes", ...quotes.slice(0, 100));
  }
  if (/^(```|~~~)/.test(rest) && lineStart(text, at) === skipSpacesBack(text, at)) {
    const message = "This is a Markdown code fence. It is not part of the TOML.";
    const line = change(lineStart(text, at), nextLineStart(text, at), "");
    return error("unexpected-text", message, at, at + rest.length, "Remove the line", line);
  }
  const marker = /^(;+|\/\/+)/.exec(rest)?.[0];
  if (!marker) return undefined;
  const message = `Comments start with \`#\` in TOML, not with ${excerpt(marker)}.`;
  return replace("bad-comment", message, at, at + marker.length, "#");
}

function badKey(text: string, from: number, at: number, closer: string): Diagnostic {
  const rest = restOfLine(text, from);
  const spelled = rest.slice(0, Math.max(0, rest.indexOf(closer))).trimEnd();
  if (/^[^\s"'#,.[\]{}][^"'#,[\]{}]*$/.test(spelled) && !/\.\s*(\.|$)/.test(spelled) && at < from + spelled.length) {
    const message = "A key without quotes holds only A-Z, a-z, 0-9, `_` and `-`.";
    const parts = spelled.split(".").map((part) => (/^\s*[\w-]+\s*$/.test(part) ? part : basicString(part.trim())));
    return replace("bad-key", message, from, from + spelled.length, parts.join("."));
  }
  const found = /^("""|'''|[^\r\n])/u.exec(text.slice(at, at + 3))?.[0] ?? "";
  const wanted = /[^\s.]\s*$/.test(text.slice(Math.max(from, at - 99), at)) ? excerpt(closer) : "A key";
  return error("bad-key", `${wanted} should be here${found && `, not ${excerpt(found)}`}.`, at, at + found.length);
}

const MISSING_VALUE = "A value should follow the `=`, on the same line.";

function badValue(text: string, from: number, to: number): Diagnostic {
  const word = text.slice(from, to);
  if (!word) {
    const hint = text[from] === "#" ? " A `#` outside quotes starts a comment." : "";
    return error("missing-value", MISSING_VALUE + hint, from, to);
  }
  if (word.length > LONGEST_LOOK) return error("bad-value", `${excerpt(word)} is no value.`, from, to);
  if (word[0] === "=") return replace("bad-value", "One `=` is enough.", from, from + 1, "");
  const stray = /(?![ \t])[;\p{Cc}\p{Cf}\p{Z}]/u.exec(word);
  const foreign =
    stray && /^([\d.]+|true|false)$/.test(word.slice(0, stray.index)) && foreignText(text, from + stray.index);
  if (foreign) return foreign;
  if (/^(true|false|[+-]?(inf|nan))$/i.test(word)) {
    return replace(
      "bad-value",
      `${excerpt(word.toLowerCase())} is written in lower case.`,
      from,
      to,
      word.toLowerCase(),
    );
  }
  if (/^(null|nil|none)$/i.test(word))
    return error("bad-value", "TOML has no null. Leave the key out instead.", from, to);
  const quoted = (code: ErrorCode, why: string): Diagnostic =>
    replace(code, `${excerpt(word)} ${why}`, from, to, basicString(word.replace(/^([^"]*)"$/, "$1")));
  if (/^\d{4}-\d|^\d\d?:\d/.test(word)) {
    return quoted("bad-date", "is no date or time that exists. They are written like 2031-03-04T09:05:00Z.");
  }
  if (/^[+-]?0\d+$/.test(word)) return quoted("bad-number", "starts with a zero, which a decimal number may not.");
  if (/^[+-]?(\.\d+|\d+\.)$/.test(word)) {
    const whole = word.replace(/(?<!\d)\./, "0.").replace(/\.$/, ".0");
    return replace("bad-number", "A decimal point needs a digit on each side.", from, to, whole);
  }
  if (/^[+-]?\.?\d/.test(word)) return quoted("bad-number", "is no number. Text needs quotes.");
  return quoted("bad-value", "is no value. Text needs quotes.");
}

const closerOf = (text: string, open: number): string => (text[open] === "[" ? "]" : "}");

type Explainer = (text: string, from: number, to: number) => Diagnostic;

const EXPLAINERS = {
  character: badCharacter,
  value: (text, from, to) => foreignText(text, from) ?? badValue(text, from, to),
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
    const hint = /["']/.test(text.charAt(from - 1))
      ? "The string ends at the quote before this: escape a quote that is part of it."
      : "Each pair and header has a line of its own.";
    return (
      foreignText(text, from) ?? error("unexpected-text", `${excerpt(extra)} cannot follow here. ${hint}`, from, to)
    );
  },
  "unclosed-string"(text, from, to) {
    const spelled = text.slice(from, to).trimEnd();
    const quotes = /^("""|'''|.)/.exec(spelled)?.[0] ?? "";
    const lead = text.slice(lineStart(text, from), from);
    // What follows a key, and in brackets the punctuation at the end of the line, was meant to stay outside.
    const isKey = !/[=[{,]/.test(lead) && /^.[^=]*= *\S/.test(spelled) && !/,$/.test(spelled);
    let end = from + (isKey ? spelled.indexOf("=") : spelled.length);
    const inBrackets = !/^[^[{]*=[ \t]*$/.test(lead);
    while (inBrackets && /[,\]} ]/.test(text.charAt(end - 1))) end--;
    const close = change(end - +/[“”‘’]/.test(text.charAt(end - 1)), end, quotes);
    const message = `This string has no closing ${quotes}${quotes[1] ? "" : " on its line"}.`;
    return error("unclosed-string", message, from, to, "Close it", close);
  },
  escape(text, from, at) {
    const sequence = /^\\[^\r\n]?/u.exec(text.slice(at, at + 3))?.[0] ?? "";
    const message = `${excerpt(sequence)} starts no valid escape. For a backslash, as in a Windows path, use single quotes or write \\\\.`;
    const body = /^"([^"]+)"/.exec(restOfLine(text, from))?.[1];
    const literal = body && from + body.length >= at && spellString(body, "literal");
    const fix = literal ? change(from, from + literal.length, literal) : change(at, at, "\\");
    return error("bad-escape", message, at, at + sequence.length, literal ? "Use single quotes" : "Write \\\\", fix);
  },
  "code-point": (text, from, to) =>
    error("bad-escape", `${excerpt(text.slice(from, to))} is no Unicode character.`, from, to),
  "huge-integer": (text, from, to) =>
    replace("bad-number", "This integer does not fit in 64 bits.", from, to, `"${text.slice(from, to)}"`),
  "too-deep": (_, from, to) => error("too-deep", TOO_DEEP, from, to),
  "extra-comma": (_, from, to) => replace("extra-comma", "This comma has no entry before it.", from, to, ""),
  "missing-comma": (text, last, at) =>
    foreignText(text, at) ??
    error("missing-comma", "A comma is missing before this entry.", at, at + 1, "Add it", change(last, last, ",")),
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
  (EXPLAINERS[mistake] as Explainer)(text, from, to);
