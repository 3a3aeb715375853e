import { NeededWordsSearch } from "../../repro/anonymise/needed-words.js";
import { Vocabulary } from "../../repro/anonymise/vocabulary.js";
import { occurrencesIn, type Replacements, replaceWords } from "../../repro/anonymise/words.js";
import { damageIn, placeOf } from "../../repro/judge/faults.js";
import type { StoredText } from "../../repro/texts.js";
import type { Settings } from "../../shared/settings.js";
import { count } from "../../shared/wording.js";
import { ParsedText } from "../../text/parsed-text.js";
import type { Copy } from "./copies.js";
import { Progress } from "./progress.js";
import type { Case } from "./scratch.js";
import type { Sighting, Trials } from "./trials.js";

export interface AnonymisedSighting {
  best: Sighting;
  /** False where time ran out, so that the last words were replaced without asking the tool. */
  isChecked: boolean;
  /** Each word that is left, by why. */
  left: Record<"needed" | "inCommand" | "written", string[]>;
}

const wordsOf = (stored: Omit<StoredText, "label">) => occurrencesIn(stored).map(({ word }) => word);

/** The words of a case, and the same case with other words. */
class CaseWords {
  readonly vocabulary: Vocabulary;
  /** Words that stand only in an argument that may be code. To change them at random could run anything. */
  readonly untouchable: string[];

  constructor(
    private readonly original: Sighting,
    copies: readonly Copy[],
    options: Settings,
  ) {
    const { name, source, command, result } = original;
    const files: StoredText[] = [
      { label: "name", language: "file-name", text: name },
      { label: "source", language: "toml", text: source },
    ];
    // The program and the files that it needs keep their names.
    const isCopy = (text: string) => copies.some((copy) => copy.name === text);
    const args = command.flatMap((text, index) =>
      index && !isCopy(text) ? { label: String(index), language: "argument" as const, text } : [],
    );
    const documents = [source, result].map((text) => new ParsedText(text, options));
    this.vocabulary = new Vocabulary([...files, ...args], documents);
    const free = new Set([...files, ...args.filter(({ text }) => !/[\s;|&()]/.test(text))].flatMap(wordsOf));
    this.untouchable = this.vocabulary.words.filter((word) => !free.has(word));
  }

  with(replacements: Replacements): Case {
    const rewrite = (label: string) => this.vocabulary.rewrite(label, replacements);
    const command = this.original.command.map((text, index) => rewrite(String(index)) || text);
    return { name: rewrite("name"), source: rewrite("source"), command };
  }
}

/** The same replacements in what the tool wrote, in place of a run for which there is no time. */
function foresee(original: Sighting, candidate: Case, replacements: Replacements, options: Settings): Sighting {
  const occurrences = occurrencesIn({ text: original.result, language: "toml" });
  const known = occurrences.filter(({ word }) => replacements.has(word));
  const result = replaceWords(original.result, known, replacements).join("");
  const faults = damageIn(candidate.source, result, options);
  const fault = faults.find((each) => placeOf(each) === placeOf(original.fault)) ?? faults[0];
  if (!fault) throw new Error("there was no time to find the words that the tool needs, so there is no report.");
  return { ...candidate, result, faults, fault };
}

/** Replaces every word that the tool does not need, in the file, its name and the command's arguments together. */
export async function anonymise(
  original: Sighting,
  trials: Trials,
  copies: readonly Copy[],
  options: Settings,
): Promise<AnonymisedSighting> {
  const progress = new Progress("Anonymising");
  const words = new CaseWords(original, copies, options);
  const { vocabulary, untouchable } = words;
  const dictionary = vocabulary.newDictionary(Math.random);
  const keeping = (kept: Iterable<string>) => dictionary.keeping(new Set([...kept, ...untouchable]));
  const search = new NeededWordsSearch(vocabulary.words.filter((word) => !untouchable.includes(word)));
  const tries = search.tries();
  let [best, replacements] = [original, keeping(search.kept)];
  let next = tries.next();
  while (!next.done && !trials.isOver()) {
    progress.show(`${count(search.kept.size, "word")} left, ${count(trials.runs, "run")} so far`);
    const tried = keeping(next.value);
    const found = await trials.lookFor((each) => placeOf(each) === placeOf(original.fault), words.with(tried));
    // A run that was cut short says nothing about its words.
    if (!found && trials.isOver()) break;
    if (found) [best, replacements] = [found, tried];
    next = tries.next(found ? undefined : "the tool");
  }
  const isChecked = !!next.done || search.needed.size === search.kept.size;
  if (!isChecked) {
    // Privacy comes first: a word that was not tried is replaced.
    replacements = keeping(search.needed.keys());
    best = foresee(original, words.with(replacements), replacements, options);
  }
  const unchanged = vocabulary.unchangedBy(replacements);
  progress.end(`Replaced ${count(vocabulary.spellings.size - unchanged.length, "word")}.`);
  return { best, isChecked, left: wordsLeft(best, unchanged, untouchable, replacements) };
}

function wordsLeft(
  { command, result }: Sighting,
  unchanged: [word: string, spelling: string][],
  untouchable: readonly string[],
  replacements: Replacements,
): AnonymisedSighting["left"] {
  const needed = unchanged.filter(([word]) => !untouchable.includes(word));
  const accountedFor = new Set([...replacements.values()].filter((word) => !untouchable.includes(word)));
  const othersIn = (text: string, language: StoredText["language"]) => {
    const others = occurrencesIn({ text, language }).filter(({ word }) => !accountedFor.has(word));
    return [...new Set(others.map(({ from, to }) => text.slice(from, to)))];
  };
  return {
    needed: needed.map(([, spelling]) => spelling),
    inCommand: othersIn(command.join(" "), "prose"),
    written: othersIn(result, "toml"),
  };
}
