import type { Change, Diagnostic } from "../../engine/index";
import { applyChanges } from "../../engine/internal";
import { BLANK } from "../repro/snapshot";
import { memo } from "../shared/memo";
import { isNextToNothing } from "../shared/replacement";
import type { Side } from "../shared/sides";
import { changesBetween } from "../text/line-diff";
import { ParsedText } from "../text/parsed-text";
import type { Update } from "./protocol";
import { runEdits, untouched } from "./run";

const keptOf = (text: string, changes: readonly Change[]): number =>
  changes.reduce((kept, { from, to }) => kept - (to - from), text.length);

const timedRun = memo((source: ParsedText, script: string) => {
  const started = performance.now();
  return { ...runEdits(source, script), ms: performance.now() - started };
});

/** The worker's copy of the page's texts. */
export class Workspace {
  source = new ParsedText("", BLANK.options);
  edits = this.source;
  expected: string | null = null;
  problems: Diagnostic[] = [];
  /** The latest run on a valid source. */
  run = untouched(this.source);
  /** How long the engine took over the latest update. */
  ms = 0;

  get isStale(): boolean {
    return this.problems.some((problem) => problem.in !== "script" && problem.severity === "error");
  }

  parsed(side: Side): ParsedText {
    return side === "source" ? this.source : this.run.result;
  }

  /** Runs a script on the source. Typing in Result tries the script that the next update then brings, so one run is kept. */
  tryEdits(script: string): ReturnType<typeof timedRun> {
    return timedRun(this.source, script);
  }

  /** Returns the changes that turn the page's result into the new one. After a whole text, it starts from that text. */
  update({ source, edits, expected, options }: Update): Change[] {
    const isWhole = typeof source === "string";
    const isOtherText = isWhole || isNextToNothing(keptOf(this.source.text, source), this.source.text.length);
    const shown = this.run.result.text;
    const sameOptions = JSON.stringify(options) === JSON.stringify(this.source.options);
    if (isWhole || source.length || !sameOptions) {
      this.source = new ParsedText(isWhole ? source : applyChanges(this.source.text, source), options);
    }
    // Until a new text is valid it has no result, not even a stale one.
    if (isOtherText) this.run = untouched(new ParsedText("", options));
    this.edits = new ParsedText(edits, options);
    this.expected = expected;

    const { run, diagnostics, ms } = this.tryEdits(edits);
    this.ms = ms;
    this.problems = diagnostics;
    if (!this.isStale) this.run = run;
    if (!isWhole) return changesBetween(shown, this.run.result.text);
    return this.isStale ? [{ from: 0, to: source.length, insert: "" }] : this.run.changes;
  }
}
