// Text from a word processor, a web page or another format, which can turn up where any token should be.

import { CR, lineEnd, lineStart, nextLineStart, skipSpaces, skipSpacesBack } from "../../base/characters.js";
import { type Diagnostic, excerpt } from "../../base/errors.js";
import { unicodePattern } from "../../base/unicode.js";
import { change, error, leadOf, replace, restOfLine } from "./parts.js";

export const INVISIBLE: string = String.raw`(?![ \t])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]`;

/** A file from an old Mac is one line to TOML. One fix gives this much of it LF endings. */
const LONGEST_CR_FIX = 1_000_000;

/** `quote` is that of the string in which it stands. There it is data, which a fix must keep. */
export function badCharacter(text: string, at: number, quote = ""): Diagnostic {
  const code = text.charCodeAt(at);
  const digits = code.toString(16).toUpperCase().padStart(4, "0");
  const name = `U+${digits}`;
  if (code === CR) {
    const message = "A carriage return (CR) alone does not end a line in TOML. Lines end with LF or CRLF.";
    const to = lineEnd(text, at);
    const lines = text.slice(at, Math.min(to, at + LONGEST_CR_FIX)).replaceAll("\r", "\n");
    if (quote === '"') return replace("bare-cr", message, at, at + 1, "\\r");
    return error("bare-cr", message, at, at + 1, "Use LF", change(at, at + lines.length, lines));
  }
  const spaces = unicodePattern(String.raw`^\p{Zs}+`).exec(restOfLine(text, at))?.[0].length;
  if (spaces) {
    const message = `This is a ${code === 0xa0 ? "no-break" : "Unicode"} space (${name}). TOML's only whitespace is space and tab.`;
    return error(
      "bad-character",
      message,
      at,
      at + 1,
      "Use a plain space",
      change(at, at + spaces, " ".repeat(spaces)),
    );
  }
  const isHalf = code >> 11 === 0x1b;
  const what =
    code === 0xfeff
      ? "A byte-order mark is allowed only at the very start of the file."
      : isHalf
        ? `${name} is half of a surrogate pair, which is not valid Unicode.`
        : !code
          ? "A zero byte (U+0000) is not allowed. This part of the file may be UTF-16."
          : `The invisible character ${name} is not allowed here. A basic string can hold it as \\u${digits}.`;
  if (quote && !isHalf && quote !== '"') return error("bad-character", what, at, at + 1);
  return replace("bad-character", what, at, at + 1, quote && !isHalf ? `\\u${digits}` : "");
}

/** Only the two at its ends are straightened: those of `‘it’s’` and of later strings are text. */
function curlyString(rest: string, at: number): Diagnostic {
  const message = "Curly quotes do not make a string. TOML needs straight ones, \" or '.";
  const isDouble = /^[“”„]/.test(rest);
  const quote = isDouble ? '"' : "'";
  const end = rest.slice(1).search(isDouble ? /[“”"](?=\s*(?:[,\]}=.;#]|$))/ : /[‘’'](?=\s*(?:[,\]}=.;#]|$))/) + 1;
  const ends = (end ? [at, at + end] : [at]).map((each) => change(each, each + 1, quote));
  return error("bad-character", message, at, at + 1, "Use straight quotes", ...ends);
}

/** A `;` that parts things, as in `a = 1; b = 2` and `[1; 2]`, or ends a line. What follows it is no comment. */
function separator(text: string, at: number, inBrackets: boolean): Diagnostic | undefined {
  const rest = restOfLine(text, at + 1);
  const lead = leadOf(text, at);
  if (!lead.trim()) return undefined;
  const from = skipSpacesBack(text, at);
  const isPair = /^\s*[\w."'-]+\s*=/.test(rest);
  if (inBrackets) {
    const isComma = from === at || isPair || /^\s*(?:["'[{\d#]|$)/.test(rest);
    return isComma
      ? replace("missing-comma", "Entries are separated by `,` in TOML, not by `;`.", at, at + 1, ",")
      : undefined;
  }
  if (/^\s*(?:#|\/\/|$)/.test(rest)) return replace("unexpected-text", "No `;` is needed here.", at, at + 1, "");
  if (!isPair) return undefined;
  const lineBreak = text[at + 1 + rest.length] === "\r" ? "\r\n" : "\n";
  const split = change(from, skipSpaces(text, at + 1), lineBreak + lead.slice(0, skipSpaces(lead, 0)));
  return error("unexpected-text", "Each pair has a line of its own.", at, at + 1, "Start a new line", split);
}

export function foreignText(text: string, at: number, inBrackets = false): Diagnostic | undefined {
  const rest = restOfLine(text, at);
  if (unicodePattern(`^${INVISIBLE}`).test(rest)) return badCharacter(text, at);
  if (/^[“”„‘’]/.test(rest)) return curlyString(rest, at);
  if (/^(?:```|~~~)\W?\w*\s*$/.test(rest) && !leadOf(text, at).trim()) {
    const message = "This is a Markdown code fence. It is not part of the TOML.";
    const line = change(lineStart(text, at), nextLineStart(text, at), "");
    return error("unexpected-text", message, at, at + rest.length, "Remove the line", line);
  }
  const marker = /^(?:;+|\/\/+)/.exec(rest)?.[0];
  const parting = marker === ";" && separator(text, at, inBrackets);
  // A comment stands apart from what is before it: `1;2` and `"a"//b` have none.
  if (parting || !marker || /\S$/.test(leadOf(text, at))) return parting || undefined;
  const message = `Comments start with \`#\` in TOML, not with ${excerpt(marker)}.`;
  return replace("bad-comment", message, at, at + marker.length, "#");
}
