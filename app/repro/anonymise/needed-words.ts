/** Offers the words to keep, and is told what goes wrong without the others, if anything does. */
export type WordTries = Generator<ReadonlySet<string>, void, string | undefined>;

/** The search for the words that a symptom cannot do without. Its caller judges each try. */
export class NeededWordsSearch {
  /** The fewest words so far with which the symptom stands. */
  kept: ReadonlySet<string>;
  /** Those of them that are known to be needed, each with what goes wrong without it. */
  readonly needed = new Map<string, string>();

  /** The symptom must stand with all of the words kept. */
  constructor(words: readonly string[]) {
    this.kept = new Set(words);
  }

  *tries(): WordTries {
    // A word may be needed only for as long as another is kept, so the search goes round until no more can go.
    for (let before: ReadonlySet<string> | undefined; before !== this.kept; ) {
      before = this.kept;
      yield* this.round();
    }
  }

  /** Gives up all of the kept words, then each half, and so on. */
  private *round(): WordTries {
    const pending = [[...this.kept]];
    for (let words = pending.pop(); words?.length; words = pending.pop()) {
      const fewer = new Set(this.kept);
      for (const word of words) fewer.delete(word);
      const trouble = yield fewer;
      const half = words.length >> 1;
      if (trouble === undefined) {
        this.kept = fewer;
        for (const word of words) this.needed.delete(word);
      } else if (half) pending.push(words.slice(half), words.slice(0, half));
      else this.needed.set(words[0] as string, trouble);
    }
  }
}
