import { ParsedText } from "../../text/parsed-text";
import type { Anonymised, Keeping, NeededWord } from "../anonymised";
import type { Snapshot } from "../snapshot";
import { mapTexts, type StoredText, textsOf } from "../texts";
import { Dictionary } from "./dictionary";
import { cheapest } from "./draw";
import { familiesOf } from "./families";
import { type FaultTest, Symptom } from "./symptom";
import { FILLER } from "./syntax";
import { type Occurrence, occurrencesIn, replaceWords, wordsIn } from "./words";

/** Chance alone can spoil a symptom, as when a date that does not exist becomes one that does. */
const DICTIONARIES_TRIED = 6;
const SEARCH_MS = 15_000;

/** Replaces the words of some work, and finds those that its symptom cannot do without. */
export class Anonymiser {
  private readonly original: Snapshot;
  private readonly symptom: Symptom;
  private readonly families: string[][];
  private readonly dictionary: Dictionary;
  /** By the label of their text. */
  private readonly occurrences = new Map<string, Occurrence[]>();
  /** Each word as it is first written. */
  private readonly spellings = new Map<string, string>();
  private readonly onlyInProse = new Set<string>();
  private readonly syntax = new Set<string>();

  constructor(snapshot: Snapshot, random: () => number = Math.random, hasFault?: FaultTest) {
    // A lesson's words would speak of keys that are gone.
    this.original = { ...snapshot, example: null };
    this.symptom = new Symptom(this.original, hasFault);
    const texts = textsOf(this.original);
    for (const stored of texts) this.read(stored);
    const documents = texts.flatMap(({ language, text }) => (language === "toml" ? text : []));
    const parsed = [...new Set([...documents, this.symptom.result.text])].map(
      (text) => new ParsedText(text, snapshot.options),
    );
    this.families = familiesOf(this.spellings.keys(), parsed, this.syntax.has("by"));
    this.dictionary = cheapest(
      DICTIONARIES_TRIED,
      () => new Dictionary(this.families, random),
      (dictionary) => this.attempt(new Set(), dictionary).changes.length,
    );
  }

  anonymise({ words, prose }: Keeping): Anonymised {
    const kept = new Set([...words.flatMap(wordsIn), ...(prose ? this.onlyInProse : [])]);
    const { snapshot, replacements, changes } = this.attempt(kept);
    const unchanged = [...this.spellings].filter(([word]) => replacements.get(word) === word);
    const spelled = (isKept: boolean) => unchanged.flatMap(([word, text]) => (kept.has(word) === isKept ? text : []));
    return {
      snapshot,
      changes,
      replaced: this.spellings.size - unchanged.length,
      kept: spelled(true),
      irreplaceable: spelled(false),
      syntax: [...this.syntax],
      hasProse: this.onlyInProse.size > 0,
    };
  }

  /** The words without which the symptom changes. Nothing where finding them takes too long. */
  neededWords(ms = SEARCH_MS): NeededWord[] | undefined {
    const deadline = performance.now() + ms;
    let words = this.families.flat();
    // A word may be needed only for as long as another is kept, so the search goes round until no more can go.
    for (;;) {
      const needed = this.neededAmong(words, deadline);
      if (!needed) return undefined;
      if (needed.size === words.length) {
        return Array.from(needed, ([word, neededFor]) => ({ word: this.spellings.get(word) ?? word, neededFor }));
      }
      words = [...needed.keys()];
    }
  }

  /** With all of these words kept the symptom stands. This gives up all of them, then each half, and so on. */
  private neededAmong(candidates: string[], deadline: number): Map<string, string> | undefined {
    const needed = new Map<string, string>();
    let kept = new Set(candidates);
    const pending = [candidates];
    for (let words = pending.pop(); words?.length; words = pending.pop()) {
      if (performance.now() >= deadline) return undefined;
      const fewer = new Set(kept);
      for (const word of words) fewer.delete(word);
      const [change] = this.attempt(fewer).changes;
      const half = words.length >> 1;
      if (change === undefined) kept = fewer;
      else if (half) pending.push(words.slice(half), words.slice(0, half));
      else needed.set(words[0] ?? "", change);
    }
    return needed;
  }

  private read(stored: StoredText): void {
    const occurrences = occurrencesIn(stored, (word) => this.syntax.add(word));
    this.occurrences.set(stored.label, occurrences);
    for (const { word, decoded } of occurrences) {
      const isNew = !this.spellings.has(word);
      if (isNew) this.spellings.set(word, decoded.replaceAll(FILLER, ""));
      if (stored.language !== "prose") this.onlyInProse.delete(word);
      else if (isNew) this.onlyInProse.add(word);
    }
  }

  private attempt(kept: ReadonlySet<string>, dictionary = this.dictionary) {
    const replacements = dictionary.keeping(kept);
    const snapshot = mapTexts(this.original, ({ label, text }) =>
      replaceWords(text, this.occurrences.get(label) ?? [], replacements).join(""),
    );
    return { snapshot, replacements, changes: this.symptom.changesIn(snapshot, replacements) };
  }
}
