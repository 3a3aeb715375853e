// Guesses at what the writer meant, so that one mistake gives one diagnostic. Only broken text gets here.
import { lineStart, skipSpaces } from "../base/characters.js";

const HEADER_LINE = /\[\[?[ \t]*[A-Za-z_][^\n[\],]{0,300}\]\]?[ \t]*(?:#|\r?\n|$)/y;
const PAIR_START = /(?:[\w .-]|"[^"\n]{0,300}"|'[^'\n]{0,300}'){1,300}=/y;
const UP_TO_EQUALS = /[^\n#=]*=/y;
const UP_TO_EQUALS_IN_ENTRY = /[^\n#=,\]}]*=/y;
const UP_TO_LATE_VALUE = /[ \t]*\r?\n[ \t]*(?=["'{\d]|\[(?!["'[].*\]))/y;
const UP_TO_CLOSING_BRACE = /[^{}]{0,20000}\}/y;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The `=` that follows a broken key, or -1. */
export function nextEquals(text: string, from: number, inBrackets: boolean): number {
  const pattern = inBrackets ? UP_TO_EQUALS_IN_ENTRY : UP_TO_EQUALS;
  return matchesAt(pattern, text, from) ? pattern.lastIndex - 1 : -1;
}

/** The start of a value that stands on a line after its `=`, which ends at `from`, or -1. */
export function valueOnNextLine(text: string, from: number): number {
  if (!matchesAt(UP_TO_LATE_VALUE, text, from)) return -1;
  const at = UP_TO_LATE_VALUE.lastIndex;
  return startsStatement(text, from, at, true) ? -1 : at;
}

/** Whether the token at `at` starts a new line, after one that ended at `last`, and reads as a header or a pair. */
export function startsStatement(text: string, last: number, at: number, orPair: boolean): boolean {
  if (!text.slice(last, at).includes("\n")) return false;
  return matchesAt(HEADER_LINE, text, at) || (orPair && matchesAt(PAIR_START, text, at));
}

/** For a pair with no comma before it: whether what is missing is rather the `}` of the table opened at `open`. */
export function tableWasLeftOpen(text: string, open: number, last: number, at: number): boolean {
  if (!startsStatement(text, last, at, true)) return false;
  const opening = lineStart(text, open);
  const isIndented = at - lineStart(text, at) > skipSpaces(text, opening) - opening;
  return !isIndented && !matchesAt(UP_TO_CLOSING_BRACE, text, at);
}

/** The end of the brackets that open at `from`, found without reading what they hold. */
export function endOfNesting(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === "[" || character === "{") depth++;
    else if ((character === "]" || character === "}") && !--depth) return at + 1;
  }
  return text.length;
}
