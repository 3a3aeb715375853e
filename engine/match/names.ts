// How alike two keys are, and what names a string.
import { unicodePattern } from "../base/unicode.js";
import { sharedStart } from "../values/order.js";

/** `max_width`, `max-width` and `maxWidth` are one key, respelled. */
export const plainKey = (key: string): string => key.toLowerCase().replace(/[-_]/g, "");

/** `max`, `Pool` and `size` of `maxPool_size`. Most keys are one plain word, and need no splitting. */
export const wordsOf = (key: string): string[] =>
  /^[a-z\d]+$/.test(key)
    ? [key]
    : key.split(unicodePattern(String.raw`[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})`)).filter(Boolean);

export const lowerWordsOf = (key: string): string[] => wordsOf(key).map((word) => word.toLowerCase());

/** `max` is short for `maximum` and `url` for `urls`, but `c` is not short for `cpp`. */
const SHORTEST_STEM = 3;

/** `colour` is `color` and `pageviews` ends with `views`, but `post` is not `port` and `export` is no port. */
const SHORTEST_VARIED_WORD = 5;

/** Whether two words are forms of one: cut short, joined to another word, or a letter apart. A number makes another word. */
function areVariants(a: string, b: string): boolean {
  if (a === b) return true;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length < SHORTEST_STEM || /\d/.test(short)) return false;
  const start = sharedStart(short, long);
  if (start === short.length) return true;
  // `proxy` and `proxies`, or `cache` and `caching`.
  if (start === short.length - 1 && /^(?:yies|eing)$/.test(short.slice(start) + long.slice(start))) return true;
  if (short.length < SHORTEST_VARIED_WORD) return false;
  return long.endsWith(short) || long.slice(start + 1) === short.slice(start + +(short.length === long.length));
}

/** A key of more words than this is a sentence or a path, and is compared only as a whole. */
const MOST_WORDS = 12;

/** `timeout_ms` is `timeout_s` in another unit. */
const UNIT = /^(?:[mun]?s|secs?|seconds|millis|mins|minutes|hours|days|[kmg]i?b|bytes)$/;

const withoutUnit = (words: string[]): string[] =>
  words[1] && UNIT.test(words.at(-1) as string) ? words.slice(0, -1) : words;

/**
 * From the least alike to the most.
 *   RELATED     `exclude_lines` and `exclude_also` share a word, as do `serde_json` and `serde_yaml`
 *   SIMILAR     `journal_max_copies` has every word of `journal_copies`
 *   RESPELLED   `max_width` and `max-width`
 */
export const UNRELATED = 0;
export const RELATED = 1;
export const SIMILAR = 2;
export const RESPELLED = 3;

export function likenessOfKeys(a: string, b: string): number {
  if (plainKey(a) === plainKey(b)) return RESPELLED;
  const [left, right] = [withoutUnit(lowerWordsOf(a)), withoutUnit(lowerWordsOf(b))];
  if (Math.max(left.length, right.length) > MOST_WORDS) return UNRELATED;
  const [fewer, more] = left.length < right.length ? [left, right] : [right, left];
  const shared = fewer.filter((word) => more.some((other) => areVariants(word, other))).length;
  return !shared ? UNRELATED : shared === fewer.length ? SIMILAR : RELATED;
}

const NAME = String.raw`(?:[a-z]+://)?[\p{L}\p{M}\p{N}_./-]*[\p{L}\p{N}]`;

/** No name is longer, and the search for one in a long text must end. */
const LONGEST_NAME = 256;

/**
 * What a string still starts with in a new version: `flask` of "Flask>=2", and `python3` of "python3.12".
 * A path or an address counts whole, so "crates/web" is no new version of "crates/old".
 */
export function nameInString(text: string): string {
  const name = unicodePattern(NAME).exec(text.slice(0, LONGEST_NAME).toLowerCase())?.[0] ?? "";
  return name.replace(/(\d)(?:\.\d+)+/g, "$1").replace(/[_.]/g, "-");
}
