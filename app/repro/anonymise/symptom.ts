// What a report shows, apart from its words. Replacements have the lengths of their originals, so offsets compare.
import type { Diagnostic } from "../../../engine/index";
import { ParsedText } from "../../text/parsed-text";
import type { Snapshot } from "../snapshot";
import { storedTexts } from "../texts";
import { LETTER } from "./syntax";
import { type Occurrence, occurrencesIn, type Replacements, replaceWords } from "./words";

/** Each fact as a text to compare, with the words for the user if it comes or goes. */
type Facts = Map<string, string>;

interface Observation {
  facts: Facts;
  result: ParsedText;
}

function observe(snapshot: Snapshot): Observation {
  const { options, expected } = snapshot;
  const source = new ParsedText(snapshot.source, options);
  const edits = new ParsedText(snapshot.edits, options);
  const { text, steps, diagnostics } = source.exploration.run(edits.text);
  const facts: Facts = new Map();
  const note = (what: string, ...details: unknown[]) => facts.set(JSON.stringify([what, details]), what);
  const noteProblem = (parsed: ParsedText, label: string, { severity, code, from, to }: Diagnostic) =>
    note(`the ${severity} on line ${parsed.lineOf(from)} of ${label}`, code, from, to);

  for (const problem of diagnostics) {
    if (problem.in === "script") noteProblem(edits, "Edits", problem);
    else noteProblem(source, "Source", problem);
  }
  for (const { label, language, text: other } of storedTexts(snapshot)) {
    if (language !== "toml" || other === source.text) continue;
    const parsed = new ParsedText(other, options);
    for (const problem of parsed.exploration.run("").diagnostics) noteProblem(parsed, label, problem);
  }
  // Lines that follow each other under one rule are one comment to a reader.
  let run = { first: 0, last: 0, rule: "" };
  for (const { from, rule, owner } of source.comments()) {
    const line = source.lineOf(from);
    const goesOn = rule === run.rule && rule !== "same-line" && line === run.last + 1;
    run = { first: goesOn ? run.first : line, last: line, rule };
    note(`the owner of the comment on line ${run.first}`, line, rule, owner.length);
  }
  for (const { from, outcome, comments } of steps) {
    note(`what line ${edits.lineOf(from)} of Edits does`, outcome, ...comments.map(({ fate }) => fate));
  }
  note("whether the result is the expected one", text === expected);
  return { facts, result: new ParsedText(text, options) };
}

const ANY_WORD = new RegExp(`[${LETTER}_]*`, "vy");

/** Whether a text is the parts with any word between each two. */
function isMadeOf(text: string, [first = "", ...rest]: string[]): boolean {
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    ANY_WORD.lastIndex = at;
    at += ANY_WORD.exec(text)?.[0].length ?? 0;
    if (!text.startsWith(part, at)) return false;
    at += part.length;
  }
  return at === text.length;
}

/** Whether work with other words has the fault that is chosen in Compare or, where none is chosen, the same faults. */
export type FaultTest = (anonymised: Snapshot) => boolean;

export class Symptom {
  private readonly original: Observation;
  private readonly resultWords: Occurrence[];

  constructor(
    snapshot: Snapshot,
    private readonly hasFault?: FaultTest,
  ) {
    this.original = observe(snapshot);
    this.resultWords = occurrencesIn({ text: this.result.text, language: "toml" });
  }

  get result(): ParsedText {
    return this.original.result;
  }

  /** What the anonymised work no longer shows as the original does, in words. */
  changesIn(anonymised: Snapshot, replacements: Replacements): string[] {
    const before = this.original.facts;
    const { facts: after, result } = observe(anonymised);
    const changes = new Set(
      [...before, ...after].flatMap(([fact, what]) => (before.has(fact) && after.has(fact) ? [] : what)),
    );
    // An edit can make a word that no stored text has, as when it writes a decimal in hex.
    const foreseen = replaceWords(this.result.text, this.resultWords, replacements);
    if (!isMadeOf(result.text, foreseen)) changes.add("the diff");
    if (this.hasFault?.(anonymised) === false)
      changes.add(anonymised.report.fault ? "the finding chosen in Compare" : "the verdict in Compare");
    return [...changes];
  }
}
