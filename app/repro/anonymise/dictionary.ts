import { overflows } from "./alphabets";
import { cheapest, type Drawing, drawFamily } from "./draw";
import { drawEqual, type EqualWords } from "./equal-numbers";
import type { Replacements } from "./words";

/** Two words that become one change the data; a word that stays is shown; a chance match gives nothing away. */
const COSTS = { taken: 1e6, unchanged: 1e4, wrongSize: 1e2, anotherOriginal: 1 };
const TRIES_ALONE = 100;
const SAYABLE_TRIES = 3;
/** A word this short has few replacements and says little. It stays, and is shown, where its family's order needs that. */
const SHORT = /^\w\w?$/;

/** A date is not new unless its year is. */
const gistOf = (word: string) => /^\d{4}(?=-)/.exec(word)?.[0] ?? word;

/** A replacement for each word, by chance and not by any function of the word, so that none can be worked back. */
export class Dictionary {
  private readonly originals: ReadonlySet<string>;
  /** By family and the words of it that are kept, so that keeping one word leaves the other families as they were. */
  private readonly drawn = new Map<string, Replacements>();

  constructor(
    private readonly families: readonly string[][],
    private readonly equalWords: readonly EqualWords[],
    private readonly random: () => number,
  ) {
    this.originals = new Set([...families.flat(), ...equalWords.flatMap(({ words }) => words)].map(gistOf));
  }

  keeping(chosen: ReadonlySet<string>): Replacements {
    // To keep one spelling of a number is to keep the number.
    const equalToChosen = this.equalWords.flatMap(({ words }) => (words.some((word) => chosen.has(word)) ? words : []));
    const kept = new Set([...chosen, ...equalToChosen]);
    const all = new Map(equalToChosen.map((word) => [word, word]));
    const taken = new Set(kept);
    const costOf = (word: string, replacement: string) => this.costOf(word, replacement, kept, taken);
    const add = (name: string, words: readonly string[], draw: () => Replacements) => {
      const key = [name, ...words.filter((word) => kept.has(word))].join(" ");
      const earlier = this.drawn.get(key);
      const isUsable = earlier && words.every((word) => kept.has(word) || !taken.has(earlier.get(word) ?? ""));
      const replacements = isUsable ? earlier : draw();
      this.drawn.set(key, replacements);
      for (const [word, replacement] of replacements) {
        all.set(word, replacement);
        taken.add(replacement);
      }
    };
    // These go first, since they have the fewest replacements to choose from.
    for (const [index, equal] of this.equalWords.entries()) {
      const isKept = equal.words.some((word) => kept.has(word));
      if (!isKept) add(`equal ${index}`, equal.words, () => drawEqual(equal, this.random, costOf));
    }
    for (const [index, family] of this.families.entries()) {
      add(`family ${index}`, family, () => this.draw(family, kept, taken));
    }
    return all;
  }

  private costOf(word: string, replacement: string, kept: ReadonlySet<string>, taken: ReadonlySet<string>): number {
    if (kept.has(word)) return 0;
    if (taken.has(replacement)) return COSTS.taken;
    if (replacement === word) return COSTS.unchanged;
    if (overflows(replacement) !== overflows(word)) return COSTS.wrongSize;
    return this.originals.has(gistOf(replacement)) ? COSTS.anotherOriginal : 0;
  }

  private draw(family: string[], kept: ReadonlySet<string>, taken: Set<string>): Replacements {
    const costOf = (word: string, replacement: string) => this.costOf(word, replacement, kept, taken);
    const drawing: Drawing = { random: this.random, kept, costOf, isSayable: true };
    const replacements = drawFamily(family, drawing);
    const misfits = family.filter((word) => {
      const bearable = family.length > 1 && SHORT.test(word) ? COSTS.unchanged : 0;
      return costOf(word, replacements.get(word) ?? word) > bearable;
    });
    for (const word of misfits) replacements.delete(word);
    for (const replacement of replacements.values()) taken.add(replacement);
    // Where the order leaves a word no good replacement, the order gives way.
    for (const word of misfits) {
      const drawAlone = (attempt: number) =>
        drawFamily([word], { ...drawing, isSayable: attempt < SAYABLE_TRIES }).get(word) ?? word;
      const replacement = cheapest(TRIES_ALONE, drawAlone, (made) => costOf(word, made));
      replacements.set(word, replacement);
      taken.add(replacement);
    }
    return replacements;
  }
}
