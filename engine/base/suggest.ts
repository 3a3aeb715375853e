import type { Range } from "./changes.js";
import { excerpt, type Fix, fail } from "./errors.js";

/** Comparing costs the product of the lengths, so a hash or a URL gets no suggestion. */
const LONGEST_WORD = 64;
/** A table with more keys than this is data, and a suggestion is not worth a pass over all of them. */
const MOST_CANDIDATES = 2000;
/** A word shorter than this may have one slip: `tru` is `true`, but `ab` is not `abcd`. */
const SHORT_WORD = 4;
/** A longer one may have two, or one in so many letters: `dependancys` is `dependencies`. */
const LETTERS_PER_SLIP = 3;

/** The slips between two words: a letter added, dropped, replaced, or swapped with the next. */
function editDistance(a: string, b: string): number {
  let above: number[] = [];
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const twoAbove = above;
    above = row;
    row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (above[j] as number) + (a[i] === b[j] ? 0 : 1);
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? (twoAbove[j - 1] as number) + 1 : replaced;
      row.push(Math.min(replaced, swapped, (above[j + 1] as number) + 1, (row[j] as number) + 1));
    }
  }
  return row[b.length] as number;
}

/** The candidate nearest to a mistyped word, if any is near. */
export function nearestWord(
  word: string,
  candidates: Iterable<string>,
  mostSlips = word.length < SHORT_WORD ? 1 : Math.max(2, Math.floor(word.length / LETTERS_PER_SLIP)),
): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  let limit = mostSlips;
  let seen = 0;
  for (const candidate of candidates) {
    if (++seen > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance > limit || distance >= word.length) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

export const didYouMean = (word: string | undefined): string =>
  word === undefined ? "" : ` Did you mean ${excerpt(word)}?`;

export const writeInstead = (range: Range, insert: string): Fix => ({
  title: `Write ${excerpt(insert)}`,
  changes: [{ ...range, insert }],
});

/** Checks an argument that must be one of a few words, for callers without types. */
export function checkedChoice<T extends string>(value: T, choices: readonly T[], what: string): T {
  if (choices.includes(value)) return value;
  return fail("bad-option", `${excerpt(String(value))} is not a valid ${what}. Use one of: ${choices.join(", ")}.`);
}
