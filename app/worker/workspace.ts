import { applyChanges } from "../../engine/explore";
import { type Change, type Diagnostic, runScript } from "../../engine/index";
import { BLANK, type Side } from "../state/snapshot";
import { analyse } from "./analysis";
import { changesBetween } from "./diff/lines";
import type { Analysis, Update } from "./protocol";
import { Reading } from "./reading";

export type Step = ReturnType<typeof runScript>["steps"][number];

/** What a script did to a source. */
export interface Run {
  source: Reading;
  result: Reading;
  changes: Change[];
  steps: Step[];
}

const untouched = (source: Reading): Run => ({ source, result: source, changes: [], steps: [] });

/** The worker's copy of the page's texts. */
export class Workspace {
  source = new Reading("", BLANK.options);
  edits = this.source;
  expected: string | null = null;
  problems: Diagnostic[] = [];
  /** The latest run on a valid source. */
  run = untouched(this.source);

  get isStale(): boolean {
    return this.problems.some((problem) => problem.in !== "script" && problem.severity === "error");
  }

  reading(side: Side): Reading {
    return side === "source" ? this.source : this.run.result;
  }

  /** `patch` turns the page's result into the new one. After a whole text, it starts from that text. */
  update({ source, edits, expected, options }: Update): { analysis: Analysis; patch: Change[] } {
    const isWhole = typeof source === "string";
    const sameOptions = JSON.stringify(options) === JSON.stringify(this.source.options);
    if (isWhole || source.length || !sameOptions) {
      this.source = new Reading(isWhole ? source : applyChanges(this.source.text, source), options);
    }
    if (isWhole) this.run = untouched(this.source);
    this.edits = new Reading(edits, options);
    this.expected = expected;

    const shown = this.run.result.text;
    const started = performance.now();
    const { text, changes, steps, diagnostics } = runScript(this.source.text, edits, options);
    const ms = performance.now() - started;
    this.problems = diagnostics;
    if (!this.isStale) {
      this.run = {
        source: this.source,
        result: changes.length ? new Reading(text, options) : this.source,
        changes,
        steps,
      };
    }
    const patch = isWhole ? this.run.changes : changesBetween(shown, this.run.result.text);
    return { analysis: analyse(this, ms), patch };
  }
}
