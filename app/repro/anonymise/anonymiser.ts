import { ParsedText } from "../../text/parsed-text";
import type { Anonymised, Keeping, NeededWord } from "../anonymised";
import type { Snapshot } from "../snapshot";
import { mapTexts, storedTexts } from "../texts";
import type { Dictionary } from "./dictionary";
import { cheapest } from "./draw";
import { NeededWordsSearch } from "./needed-words";
import { structureWords } from "./structure-words";
import { type FaultTest, Symptom } from "./symptom";
import { Vocabulary } from "./vocabulary";
import { wordsIn } from "./words";

/** Chance alone can spoil a symptom, as when a date that does not exist becomes one that does. */
const DICTIONARIES_TRIED = 6;
const SEARCH_MS = 15_000;

/** Replaces the words of some work, and finds those that its symptom cannot do without. */
export class Anonymiser {
  private readonly original: Snapshot;
  private readonly symptom: Symptom;
  private readonly documents: ParsedText[];
  private readonly vocabulary: Vocabulary;
  private readonly dictionary: Dictionary;

  constructor(snapshot: Snapshot, random: () => number = Math.random, hasFault?: FaultTest) {
    // A lesson's words would speak of keys that are gone.
    this.original = { ...snapshot, example: null };
    this.symptom = new Symptom(this.original, hasFault);
    const texts = storedTexts(this.original);
    const documents = texts.flatMap(({ language, text }) => (language === "toml" ? text : []));
    this.documents = [...new Set([...documents, this.symptom.result.text])].map(
      (text) => new ParsedText(text, snapshot.options),
    );
    this.vocabulary = new Vocabulary(texts, this.documents);
    this.dictionary = cheapest(
      DICTIONARIES_TRIED,
      () => this.vocabulary.newDictionary(random),
      (dictionary) => this.attempt(new Set(), dictionary).changes.length,
    );
  }

  anonymise({ words, prose, structure }: Keeping): Anonymised {
    const { vocabulary } = this;
    const chosen = new Set([...words.flatMap(wordsIn), ...(prose ? vocabulary.onlyInProse : [])]);
    const ofStructure = structure ? structureWords(this.original.name, this.documents) : new Set<string>();
    const { snapshot, replacements, changes } = this.attempt(new Set([...chosen, ...ofStructure]));
    const unchanged = vocabulary.unchangedBy(replacements);
    const spelled = (isListed: (word: string) => boolean) =>
      unchanged.flatMap(([word, spelling]) => (isListed(word) ? spelling : []));
    return {
      snapshot,
      changes,
      replaced: vocabulary.spellings.size - unchanged.length,
      kept: spelled((word) => chosen.has(word)),
      structure: spelled((word) => ofStructure.has(word) && !chosen.has(word)),
      irreplaceable: spelled((word) => !ofStructure.has(word) && !chosen.has(word)),
      syntax: [...vocabulary.syntax],
      hasProse: vocabulary.onlyInProse.size > 0,
    };
  }

  /** The words without which the symptom changes. Nothing where finding them takes too long. */
  neededWords(ms = SEARCH_MS): NeededWord[] | undefined {
    const deadline = performance.now() + ms;
    const search = new NeededWordsSearch(this.vocabulary.words);
    const tries = search.tries();
    for (let next = tries.next(); !next.done; next = tries.next(this.attempt(next.value).changes[0])) {
      if (performance.now() >= deadline) return undefined;
    }
    const { spellings } = this.vocabulary;
    return Array.from(search.needed, ([word, neededFor]) => ({ word: spellings.get(word) ?? word, neededFor }));
  }

  private attempt(kept: ReadonlySet<string>, dictionary = this.dictionary) {
    const replacements = dictionary.keeping(kept);
    const snapshot = mapTexts(this.original, ({ label }) => this.vocabulary.rewrite(label, replacements));
    return { snapshot, replacements, changes: this.symptom.changesIn(snapshot, replacements) };
  }
}
