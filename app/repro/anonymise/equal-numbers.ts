// `0x10` and `16` are different words for one value, and so are the `50` of `1.50` and the `5` of `1.5`. With unrelated
// replacements, a value that a tool only respelled would turn into a value that it changed.
import { listIn } from "../../../engine/internal";
import { cheapest } from "./draw";
import type { Occurrence } from "./words";

const INTEGER = /^(?:[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/;
const RADIXES: Record<string, number> = { "0x": 16, "0o": 8, "0b": 2 };
const LARGEST_INTEGER = 2n ** 63n - 1n;
const TRIES = 50;

/** Words that stand for one value, and so need replacements that do too. */
export interface EqualWords {
  words: string[];
  /** A replacement for each of the words, in their order. */
  draw(random: () => number): string[];
}

/** From `least` to `most`, both included. */
function randomBetween(least: bigint, most: bigint, random: () => number): bigint {
  let drawn = 0n;
  for (let left = most; left > 0n; left >>= 16n) drawn = (drawn << 16n) + BigInt(Math.floor(random() * 2 ** 16));
  return least + (drawn % (most - least + 1n));
}

/** Each replacement keeps its word's radix, leading zeros and length. */
function equalIntegers(words: string[]): EqualWords {
  const spellings = words.map((word) => {
    const [, lead = "", digits = ""] = /^((?:0[xob]0*)?)(.+)$/.exec(word) ?? [];
    return { lead, radix: RADIXES[lead.slice(0, 2)] ?? 10, length: BigInt(digits.length) };
  });
  let [least, most] = [1n, LARGEST_INTEGER];
  for (const { radix, length } of spellings) {
    const [shortest, longest] = [BigInt(radix) ** (length - 1n), BigInt(radix) ** length - 1n];
    if (shortest > least) least = shortest;
    if (longest < most) most = longest;
  }
  return {
    words,
    draw(random) {
      const value = randomBetween(least, most, random);
      return spellings.map(({ lead, radix }) => lead + value.toString(radix));
    },
  };
}

/** Each replacement keeps its word's leading and trailing zeros. */
function equalFractions(words: string[]): EqualWords {
  const [, lead = "", digits = ""] = /^(0*)(.*?)0*$/.exec(words[0] ?? "") ?? [];
  const size = 10n ** BigInt(digits.length);
  return {
    words,
    draw(random) {
      const drawn = lead + randomBetween(size / 10n, size - 1n, random);
      return words.map((word) => drawn.padEnd(word.length, "0"));
    },
  };
}

/** The words of some texts that spell one number in several ways. No word is in two of the sets. */
export function equalWordsIn(texts: Iterable<{ text: string; occurrences: readonly Occurrence[] }>): EqualWords[] {
  const [integers, fractions] = [new Map<bigint, string[]>(), new Map<string, string[]>()];
  for (const { text, occurrences } of texts) {
    for (const [index, { from, word }] of occurrences.entries()) {
      const before = occurrences[index - 1];
      const isFraction = text[from - 1] === "." && before?.to === from - 1 && /^\d*[1-9]0*$/.test(word);
      if (isFraction) listIn(fractions, `${before.word}.${word.replace(/0+$/, "")}`).push(word);
      else if (INTEGER.test(word)) listIn(integers, BigInt(word)).push(word);
    }
  }
  const used = new Set<string>();
  const setOf = (found: string[], make: (words: string[]) => EqualWords) => {
    const words = [...new Set(found)].filter((word) => !used.has(word));
    if (words.length < 2) return [];
    for (const word of words) used.add(word);
    return make(words);
  };
  return [
    ...[...integers].flatMap(([value, words]) =>
      value && value <= LARGEST_INTEGER ? setOf(words, equalIntegers) : [],
    ),
    ...[...fractions.values()].flatMap((words) => setOf(words, equalFractions)),
  ];
}

/** The replacements that cost least, of some tries. */
export function drawEqual(
  { words, draw }: EqualWords,
  random: () => number,
  costOf: (word: string, replacement: string) => number,
): Map<string, string> {
  const pairs = cheapest(
    TRIES,
    () => draw(random).map((replacement, index) => [words[index] as string, replacement] as const),
    (drawn) => drawn.reduce((sum, [word, replacement]) => sum + costOf(word, replacement), 0),
  );
  return new Map(pairs);
}
