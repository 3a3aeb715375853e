import type { ParsedText } from "../../text/parsed-text";
import type { StoredText } from "../texts";
import { Dictionary } from "./dictionary";
import { type EqualWords, equalWordsIn } from "./equal-numbers";
import { familiesOf } from "./families";
import { FILLER } from "./syntax";
import { type Occurrence, occurrencesIn, type Replacements, replaceWords } from "./words";

/** The user's words in some texts, each with a label of its own. */
export class Vocabulary {
  /** Each word as it is first written. */
  readonly spellings = new Map<string, string>();
  /** The words that stand only in what the user wrote about the files, and not in the files. */
  readonly onlyInProse = new Set<string>();
  /** What is left as it is because it is syntax, such as `true`. */
  readonly syntax = new Set<string>();
  private readonly texts = new Map<string, { text: string; occurrences: Occurrence[] }>();
  private readonly equalWords: EqualWords[];
  private readonly families: string[][];

  /** The replacements keep the order of the keys and elements in `documents`. */
  constructor(texts: readonly StoredText[], documents: readonly ParsedText[]) {
    for (const stored of texts) this.read(stored);
    this.equalWords = equalWordsIn(this.texts.values());
    const equal = new Set(this.equalWords.flatMap(({ words }) => words));
    const others = [...this.spellings.keys()].filter((word) => !equal.has(word));
    this.families = familiesOf(others, documents, this.syntax.has("by"));
  }

  get words(): string[] {
    return [...this.families.flat(), ...this.equalWords.flatMap(({ words }) => words)];
  }

  newDictionary(random: () => number): Dictionary {
    return new Dictionary(this.families, this.equalWords, random);
  }

  /** The text with that label, with its words replaced. */
  rewrite(label: string, replacements: Replacements): string {
    const { text, occurrences } = this.texts.get(label) ?? { text: "", occurrences: [] };
    return replaceWords(text, occurrences, replacements).join("");
  }

  /** The words that some replacements leave as they are, each as it is first written. */
  unchangedBy(replacements: Replacements): [word: string, spelling: string][] {
    return [...this.spellings].filter(([word]) => replacements.get(word) === word);
  }

  private read(stored: StoredText): void {
    const occurrences = occurrencesIn(stored, (word) => this.syntax.add(word));
    this.texts.set(stored.label, { text: stored.text, occurrences });
    const isProse = stored.language === "prose" || stored.language === "command";
    for (const { word, decoded } of occurrences) {
      const isNew = !this.spellings.has(word);
      if (isNew) this.spellings.set(word, decoded.replaceAll(FILLER, ""));
      if (!isProse) this.onlyInProse.delete(word);
      else if (isNew) this.onlyInProse.add(word);
    }
  }
}
