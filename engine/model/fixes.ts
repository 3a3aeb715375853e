// An explainer only guesses at a fix. Here each is tried, and offered only if it leaves the text better.
import { applyChanges, type Change, composeChanges, offsetsAfter } from "../base/changes.js";
import { lineEnd, lineStart } from "../base/characters.js";
import type { Diagnostic, Fix } from "../base/errors.js";
import type { Version } from "../syntax/scanner.js";
import { read } from "./read.js";

/** Each try of a fix reads the whole text. So many characters may be read in all: a 10 kB config gets about 100 tries. */
const MOST_READING = 1_000_000;
/** Explaining an error takes about as long as reading this many characters. */
const COST_OF_ERROR = 200;
/** Even a 1 MB lock file gets fixes for its first errors. */
const FEWEST_TRIES = 3;
/** How many mistakes on one line a fix may mend in turn, as in a long array of words without quotes. */
const MOST_STEPS = 50;

/** Whether a change would leave a `#` that is part of a word to start a comment: `[a#b]` is not `[a]#b]`. */
const splitsAtHash = (text: string, { to }: Change): boolean => /^\S#/.test(text.slice(Math.max(0, to - 1), to + 1));

class FixChecker {
  private triesLeft: number;

  constructor(
    private readonly text: string,
    private readonly errors: readonly Diagnostic[],
    private readonly version: Version,
  ) {
    this.triesLeft = Math.max(FEWEST_TRIES, MOST_READING / (text.length + COST_OF_ERROR * errors.length));
  }

  /** The first of an error's fixes that holds. */
  fixFor(error: Diagnostic): Fix | undefined {
    for (const { title, changes } of error.fixes ?? []) {
      const completed = this.completed(error, changes);
      if (completed)
        return { title: completed === changes ? title : `${title}, and mend the line`, changes: completed };
    }
    return undefined;
  }

  /**
   * A line reports only its first mistake, so a fix may bring out the next. That one's fix then joins it.
   *
   *     a: text      →  a = text  →  a = "text"
   */
  private completed(error: Diagnostic, first: Change[]): Change[] | undefined {
    let changes = first;
    let step = first;
    let { text } = this;
    for (let steps = 0; steps < MOST_STEPS && this.triesLeft-- > 0; steps++) {
      if (step.some((change) => splitsAtHash(text, change))) break;
      text = applyChanges(text, step);
      const [next] = this.newErrors(error, changes, text);
      if (!next) return changes;
      const after = offsetsAfter(changes);
      const from = lineStart(text, after(error.from, "start"));
      const to = lineEnd(text, after(lineEnd(this.text, error.from), "end"));
      // A comma is a guess, and so no ground for a second one: `[10 px]` is hardly `[10, "px"]`.
      const isUnfounded = next.related || (error.code === "missing-comma" && next.code !== error.code);
      if (!next.fixes?.[0] || next.from < from || next.from > to || isUnfounded) break;
      step = next.fixes[0].changes;
      changes = composeChanges(changes, step);
    }
    return undefined;
  }

  /** The errors of the changed text, but for the others that it had before. */
  private newErrors(fixed: Diagnostic, changes: readonly Change[], text: string): Diagnostic[] {
    const known = new Set<string>();
    const after = offsetsAfter(changes);
    let unlisted = Infinity;
    for (const other of this.errors) {
      if (other.code === "too-many-errors") unlisted = after(other.from, "start");
      if (other !== fixed)
        for (const lean of ["start", "end"] as const) known.add(other.code + after(other.from, lean));
    }
    return read(text, this.version).diagnostics.filter(
      ({ code, from }) => from < unlisted && !known.delete(code + from),
    );
  }
}

/** The errors with only those fixes that were tried. In a long text with many errors, the later ones get none. */
export function withSoundFixes(text: string, errors: readonly Diagnostic[], version: Version): Diagnostic[] {
  const trial = new FixChecker(text, errors, version);
  return errors.map((error) => {
    const { fixes: _, ...rest } = error;
    const fix = trial.fixFor(error);
    return fix ? { ...rest, fixes: [fix] } : rest;
  });
}
