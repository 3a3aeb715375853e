import type { Random } from "../random.js";

/** What mutations draw on: whole inputs, and the pieces that mean something to the parser. */
export interface Material {
  seeds: readonly string[];
  tokens: readonly string[];
}

type Mutation = (text: string, random: Random, material: Material) => string;

function replaceSome(text: string, random: Random, length: number, replace: (old: string) => string): string {
  const from = random.below(text.length + 1);
  return text.slice(0, from) + replace(text.slice(from, from + length)) + text.slice(from + length);
}

function replaceMatch(text: string, random: Random, pattern: RegExp, insert: string): string {
  const match: RegExpMatchArray | undefined = random.pick([...text.matchAll(pattern)]);
  return match ? text.slice(0, match.index) + insert + text.slice((match.index ?? 0) + match[0].length) : text;
}

function pieceOf(text: string, random: Random): string {
  const from = random.below(text.length);
  return text.slice(from, from + 1 + random.below(30));
}

function insertLine(text: string, random: Random, donor: string): string {
  const lines = text.split("\n");
  return lines.toSpliced(random.below(lines.length + 1), 0, random.pick(donor.split("\n"))).join("\n");
}

const WORD = /[\w-]+/g;

const MUTATIONS: readonly Mutation[] = [
  (text, random, { tokens }) => replaceSome(text, random, 0, () => random.pick(tokens)),
  (text, random, { tokens }) => replaceSome(text, random, 1, () => random.pick(tokens)),
  (text, random, { seeds }) => replaceSome(text, random, random.below(8), () => pieceOf(random.pick(seeds), random)),
  (text, random) => replaceSome(text, random, 1, () => String.fromCharCode(random.below(128))),
  (text, random) => replaceSome(text, random, 1, () => ""),
  (text, random) => replaceSome(text, random, 1 + random.below(12), () => ""),
  (text, random) => replaceSome(text, random, 1 + random.below(6), (old) => old.repeat(random.oneIn(20) ? 300 : 2)),
  (text, random) => text.slice(0, random.below(text.length + 1)),
  // The rest often leave the syntax whole, and so reach the checks behind it.
  (text, random, { tokens }) => replaceMatch(text, random, WORD, random.pick(tokens)),
  (text, random) => replaceMatch(text, random, WORD, random.pick(text.match(WORD) ?? [""])),
  (text, random) => replaceMatch(text, random, /\d/g, String(random.below(10))),
  (text, random) => replaceMatch(text, random, /.*\n/g, ""),
  (text, random) => insertLine(text, random, text),
  (text, random, { seeds }) => insertLine(text, random, random.pick(seeds)),
  (text, random) => (random.oneIn(2) ? text.replaceAll("\n", "\r\n") : text.trimEnd()),
];

export function mutate(text: string, random: Random, material: Material): string {
  const mutated = random.pick(MUTATIONS)(text, random, material);
  return random.oneIn(2) ? mutated : mutate(mutated, random, material);
}

const LONGEST_SHRUNK = 20_000;

/** Drops ever smaller pieces of the text for as long as it still fails. */
export function shrink(text: string, fails: (text: string) => boolean): string {
  let kept = text;
  for (let size = text.length > LONGEST_SHRUNK ? 0 : 64; size >= 1; size = size > 8 ? size >> 1 : size - 1) {
    for (let at = kept.length - size; at >= 0; at--) {
      const shorter = kept.slice(0, at) + kept.slice(at + size);
      if (shorter !== kept && fails(shorter)) kept = shorter;
    }
  }
  return kept === text ? kept : shrink(kept, fails);
}
