// What may stand in the place of each part of a word, so that a letter stays a letter of its script and a date a date.
import { listIn } from "../../../engine/internal";
import { DATE, otherCase, TIME } from "./words";

/** A character, or a field of a date or time, with all that could replace it, in order. */
export interface Slot {
  text: string;
  alphabet: readonly string[];
}

const numbers = (first: number, last: number, lead = "") =>
  Array.from({ length: last - first + 1 }, (_, index) => lead + String(first + index).padStart(2, "0"));

const YEARS = numbers(1000, 9999);
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].flatMap((days, month) =>
  numbers(1, days, `-${numbers(1, 12)[month]}-`),
);
const HOURS = numbers(0, 23);
const SIXTIETHS = numbers(0, 59, ":");
const DIGITS = { "": [..."0123456789"], "0x": [..."0123456789"], "0o": [..."01234567"], "0b": [..."01"] };
const FIRST_DIGITS = new Map(Object.values(DIGITS).map((digits) => [digits, digits.slice(1)]));
const HEX_LETTERS = [..."abcdef"];

const IS_DATE = new RegExp(`^${DATE}$`);
const IS_TIME = new RegExp(`^${TIME}$`);
const RADIX = /^(?:0x(?=[\da-f]+$)|0o(?=[0-7]+$)|0b(?=[01]+$))/;

const KINDS = ["DI", "Emoji_Presentation", "Lu", "Ll", "Lo", "Lm", "Mn", "Mc", "Nd", "No"].map(
  (property) => new RegExp(`\\p{${property}}`, "u"),
);
/** Han and Hangul. Every other script is taken 128 code points at a time. */
const LARGE_BLOCKS = [
  [0x4e00, 0x9fa5],
  [0xac00, 0xd7a3],
] as const;

const alphabets = new Map<string, readonly string[]>();

/** The characters near this one in Unicode that are of its kind. Lower-case ASCII gives a to z. */
function alphabetOf(character: string): readonly string[] {
  if (!alphabets.has(character)) {
    const code = character.codePointAt(0) ?? 0;
    const [first, last] = LARGE_BLOCKS.find(([from, to]) => from <= code && code <= to) ?? [code & ~127, code | 127];
    const byKind = new Map<string, string[]>();
    for (let near = first; near <= last; near++) {
      const neighbour = String.fromCodePoint(near);
      const alphabet = listIn(byKind, `${KINDS.findIndex((kind) => kind.test(neighbour))} ${!otherCase(neighbour)}`);
      alphabet.push(neighbour);
      if (!alphabets.has(neighbour)) alphabets.set(neighbour, alphabet);
    }
  }
  return alphabets.get(character) ?? [character];
}

export function slotsOf(word: string): Slot[] {
  if (IS_DATE.test(word)) {
    return [
      { text: word.slice(0, 4), alphabet: YEARS },
      { text: word.slice(4), alphabet: DAYS },
    ];
  }
  if (IS_TIME.test(word)) return word.split(/(?=:)/).map((text, at) => ({ text, alphabet: at ? SIXTIETHS : HOURS }));
  const radix = (RADIX.exec(word)?.[0] ?? "") as keyof typeof DIGITS;
  const digits = DIGITS[radix];
  let isLeading = true;
  const slots = Array.from(word.slice(radix.length), (text): Slot => {
    const isDigit = digits.includes(text);
    const wasLeading = isLeading;
    isLeading = isDigit ? wasLeading && text === "0" : !radix;
    if (!isDigit) return { text, alphabet: radix ? HEX_LETTERS : alphabetOf(text) };
    // Leading zeros are spelling, and no other digit may become one.
    return { text, alphabet: isLeading ? [text] : (wasLeading && FIRST_DIGITS.get(digits)) || digits };
  });
  return radix ? [{ text: radix, alphabet: [radix] }, ...slots] : slots;
}

/** Whether a word is an integer too large for TOML. Its replacement must be one too, or else neither. */
export const overflows = (word: string): boolean =>
  /^(?:\d{19}|0x[\da-f]{16})$/.test(word) && BigInt(word) >= 2n ** 63n;
