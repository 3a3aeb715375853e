import { unicodePattern } from "../base/unicode.js";

/** Lifts surrogates above the rest of the basic plane, so that UTF-16 units compare as their code points do. */
const rank = (code: number): number => (code >> 11 === 0x1b ? code + 0x10000 : code);

function byCodePoint(a: string, b: string): number {
  const at = sharedStart(a, b);
  return at < a.length && at < b.length ? rank(a.charCodeAt(at)) - rank(b.charCodeAt(at)) : a.length - b.length;
}

/** The order of sorted keys and strings: ignoring case, then by code point. */
export const compareText = (a: string, b: string): number =>
  byCodePoint(a.toLowerCase(), b.toLowerCase()) || byCodePoint(a, b);

/** A word is a longest run of letters, digits, `_` and `-`. */
export const WORD: string = String.raw`[\p{L}\p{M}\p{N}_-]+`;

/** The first word of a text as it is spelled, or "": `flask` of `flask>=2`, and all of `flask-cors`. */
export const leadingWord = (text: string): string => unicodePattern(WORD).exec(text)?.[0] ?? "";

/** Whether a text has a leading word, in any case. A longer name, such as `zope.interface`, must start it whole. */
export function leadsWith(text: string, name: string): boolean {
  const [lower, wanted] = [text.toLowerCase(), name.toLowerCase()];
  const isAtStart = lower.startsWith(wanted) && !unicodePattern(`^\\.?${WORD}`).test(lower.slice(wanted.length));
  return !!wanted && (isAtStart || leadingWord(lower) === wanted);
}

/** Enough digits for the length of any number in a text within the size limit. */
const LENGTH_DIGITS = 8;

/** What `compareText` puts in natural order: the leading word ends early, and each number says its length. */
export function naturalKey(text: string): string {
  const withLength = (_: string, digits: string): string => `${digits.length}`.padStart(LENGTH_DIGITS, "0") + digits;
  return `${text
    .toLowerCase()
    .replace(unicodePattern(WORD), "$&\0")
    .replace(/0*(\d+)/g, withLength)}\0${text}`;
}

/**
 * The order that a person would choose: leading words first, and runs of digits by value.
 * `pytest>=8` comes before `pytest-mock`, and `0.9.0` before `0.10.0`.
 */
export const compareNatural = (a: string, b: string): number => compareText(naturalKey(a), naturalKey(b));

/** How many characters two texts have in common at their start. */
export function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
