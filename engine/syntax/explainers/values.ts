// Text without quotes that stands where a value should.

import { type Diagnostic, type ErrorCode, excerpt } from "../../base/errors.js";
import { unicodePattern } from "../../base/unicode.js";
import { scanDateTime } from "../../values/dates.js";
import { basicString } from "../../values/strings.js";
import { foreignText, INVISIBLE } from "./foreign.js";
import { change, error, LONGEST_LOOK, leadOf, replace, restOfLine } from "./parts.js";

export const MISSING_VALUE = "A value should follow the `=`, on the same line.";

function missingValue(text: string, at: number): Diagnostic {
  if (text[at] !== "#") return error("missing-value", MISSING_VALUE, at, at);
  const message = `${MISSING_VALUE} A \`#\` outside quotes starts a comment.`;
  const word = /^#[^\s#,\]}]+(?=\s*(?:[#,\]}]|$))/.exec(restOfLine(text, at))?.[0] ?? "";
  const quoted = basicString(word);
  return error(
    "missing-value",
    message,
    at,
    at,
    word && `Write ${excerpt(quoted)}`,
    change(at, at + word.length, quoted),
  );
}

/** The word without a quote that lost its partner, or without backticks. */
const unquoted = (word: string): string => word.replace(/^`([^`]*)`$|^([^"']*)["']$/, "$1$2");

/** A boolean, number or date that is slightly misspelled: its code, what is wrong, and its right spelling. */
function nearMiss(word: string): [ErrorCode, string, string] | undefined {
  const lower = word.toLowerCase();
  if (/^(?:true|false|[+-]?(?:inf|nan))$/.test(lower))
    return ["bad-value", `${excerpt(lower)} is written in lower case.`, lower];
  if (/^0(?:X[\da-fA-F]+|O[0-7]+|B[01]+)$/.test(word)) {
    return ["bad-number", "The letter after the zero is written in lower case.", lower.slice(0, 2) + word.slice(2)];
  }
  if (/^[+-]?(?:\.\d+|[1-9]\d*\.|0\.)(?:e[+-]?\d+)?$/.test(lower)) {
    const whole = word.replace(/(?<!\d)\./, "0.").replace(/\.(?!\d)/, ".0");
    return ["bad-number", "A decimal point needs a digit on each side.", whole];
  }
  const padded = word.replace(/(?<![\d.])\d(?!\d)/g, "0$&");
  // `1:2` is rather a ratio than a time.
  if (padded === word || /^\d+:\d$/.test(word) || scanDateTime(padded, 0) !== padded.length) return undefined;
  return ["bad-date", "Each part of a date or time has two digits, and the year four.", padded];
}

/** Something foreign within the word, where that is the whole mistake: at its start, or after a number or boolean. */
function foreignIn(text: string, from: number, word: string, inBrackets: boolean): Diagnostic | undefined {
  // A value may well start as a comment does elsewhere: `//server/share`.
  if (/^[;/]/.test(word) && (/=\s*$/.test(leadOf(text, from)) || /^[;/]+[^;/\s]/.test(word))) return undefined;
  const at = word.search(unicodePattern(`;|${INVISIBLE}`));
  const isAfterValue = at > 0 && /^(?:[+-]?\d[\d_.:TZ-]*|true|false)$/i.test(word.slice(0, at));
  return foreignText(text, isAfterValue ? from + at : from, inBrackets);
}

export function badValue(text: string, from: number, to: number, inBrackets: boolean): Diagnostic {
  const word = text.slice(from, to);
  const foreign = foreignIn(text, from, word.slice(0, LONGEST_LOOK), inBrackets);
  if (foreign || !word) return foreign ?? missingValue(text, from);
  if (word.length > LONGEST_LOOK) return error("bad-value", `${excerpt(word)} is not a valid value.`, from, to);
  if (word[0] === "=" && (text[from - 1] === "=" || word[1] === " ")) {
    return replace("bad-value", "One `=` is enough.", from, from + 1, "");
  }
  if (/^(?:null|nil|none)[,;]?$/i.test(word))
    return error("bad-value", "TOML has no null. Leave the key out instead.", from, to);
  const bare = word.replace(/,$/, "");
  const miss = nearMiss(bare);
  if (miss) return replace(miss[0], miss[1], from, from + bare.length, miss[2]);
  const quoted = (code: ErrorCode, why: string): Diagnostic =>
    replace(code, `${excerpt(word)} ${why}`, from, to, basicString(unquoted(word)));
  if (/^\d{4}-\d|^\d\d?:\d/.test(word)) {
    return quoted("bad-date", "is not a valid date or time. One is written like 2031-03-04T09:05:00Z.");
  }
  if (/^[+-]?0\d+$/.test(word)) return quoted("bad-number", "starts with a zero, which a decimal number may not.");
  if (/^[+-]?\.?\d/.test(word)) return quoted("bad-number", "is not a valid number. Text needs quotes.");
  return quoted("bad-value", "is not a valid value. Text needs quotes.");
}
