// Finds the user's words in a text, and writes other words in their place with the same spelling.
import type { StoredText } from "../texts";
import { blankSyntax, EMOJI, FILLER, LETTER } from "./syntax";

/** A word, number, date or time, where it stands in a text. */
export interface Occurrence {
  from: number;
  to: number;
  /** Without its spelling: in lower case, with escapes decoded and no underscores between digits. */
  word: string;
  /** The text here with its escapes decoded and padded. */
  decoded: string;
}

export const DATE = String.raw`\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d)|(?:0[13-9]|1[0-2])-30|(?:0[13578]|1[02])-31)`;
export const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60))?`;
const END = `(?!${LETTER})`;

/** Each alternative captures a word, and passes over the `T`, `Z` or `e` that a value may have after it. */
const WORDS = new RegExp(
  [
    `(${DATE})(?:[Tt](?=${TIME})|${END})`,
    String.raw`(${TIME}|(?<=:\d\d\.)\d+)[Zz]?${END}`,
    String.raw`(0x\p{AHex}+(?:_\p{AHex}+)*|0[ob]\d+(?:_\d+)*)${END}`,
    String.raw`(\d+(?:_\d+)*)(?:[eE](?=[+\-]?\d{1,3}${END})|${END})`,
    `(${LETTER}[${LETTER}${FILLER}]*|${EMOJI}${FILLER}*)`,
  ].join("|"),
  "gv",
);

const CHARACTERS = new RegExp(`(.)${FILLER}*`, "gu");

/** A letter's other case, where changing back gives the letter again: not for `ß` or `İ`. */
export function otherCase(letter: string): string | undefined {
  const [lower, upper] = [letter.toLowerCase(), letter.toUpperCase()];
  const isPair = lower !== upper && upper.toLowerCase() === lower && lower.toUpperCase() === upper;
  if (!isPair || lower.length !== upper.length) return undefined;
  return letter === lower ? upper : letter === upper ? lower : undefined;
}

const isCapital = (letter: string) => letter !== letter.toLowerCase() && otherCase(letter) !== undefined;

function unspelled(decoded: string): string {
  if (/^[ -~]*$/.test(decoded)) return decoded.replaceAll("_", "").toLowerCase();
  return decoded.replace(CHARACTERS, (_, letter: string) => (isCapital(letter) ? letter.toLowerCase() : letter));
}

export function occurrencesIn(stored: Omit<StoredText, "label">, onSyntax?: (word: string) => void): Occurrence[] {
  return Array.from(blankSyntax(stored, onSyntax).matchAll(WORDS), (match) => {
    const decoded = match.slice(1).join("");
    return { from: match.index, to: match.index + decoded.length, word: unspelled(decoded), decoded };
  });
}

/** The words of a text that has no syntax, such as a key's name or what the user asks to keep. */
export const wordsIn = (text: string): string[] => occurrencesIn({ text, language: "prose" }).map(({ word }) => word);

function escapeLike(model: string, letter: string): string {
  const digits = (letter.codePointAt(0) ?? 0).toString(16).padStart(model.length - 2, "0");
  return model.slice(0, 2) + (/[A-F]/.test(model.slice(2)) ? digits.toUpperCase() : digits);
}

/**
 * A replacement with the capitals, underscores and escapes of the occurrence.
 *   Caf\u00e9 with "tomü" is Tom\u00fc, and 1_000 with "7291" is 7_291
 */
export function respell(text: string, { from, decoded }: Occurrence, replacement: string): string {
  const letters = replacement[Symbol.iterator]();
  return decoded.replace(CHARACTERS, (padded, old: string, at: number) => {
    if (old === "_") return old;
    const plain = letters.next().value ?? "";
    const letter = isCapital(old) ? (otherCase(plain) ?? plain) : plain;
    const spelled = text.slice(from + at, from + at + padded.length);
    return spelled.startsWith("\\") ? escapeLike(spelled, letter) : letter + padded.slice(old.length);
  });
}

export type Replacements = ReadonlyMap<string, string>;

/** The text with its words replaced, cut at each word that has no replacement. */
export function replaceWords(text: string, occurrences: readonly Occurrence[], replacements: Replacements): string[] {
  const parts: string[] = [];
  let [part, at] = ["", 0];
  for (const occurrence of occurrences) {
    const replacement = replacements.get(occurrence.word);
    part += text.slice(at, occurrence.from);
    at = occurrence.to;
    if (replacement === undefined) {
      parts.push(part);
      part = "";
    } else
      part +=
        replacement === occurrence.word ? text.slice(occurrence.from, at) : respell(text, occurrence, replacement);
  }
  return [...parts, part + text.slice(at)];
}
