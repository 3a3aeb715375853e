import { applyChanges, mapOffset } from "../../../engine/base/changes";
import type { Change } from "../../../engine/index";
import type { ShrinkGoal, ShrinkProgress } from "../../shared/protocol";
import { changeOf, lineHunks } from "../diff/lines";
import { splitLines } from "../text-lines";
import { lines, PASSES, type Pass } from "./cuts";
import { type Repro, symptomOf } from "./symptom";

/** Cuts a repro down for as long as it shows the same thing, a little at a time so that it can report progress. */
export class Shrinker {
  private repro: Repro;
  /** What turns the source into the expected result. Cuts stay clear of it, and so apply to both. */
  private expectation: Change[];
  private tries = 0;
  private readonly shows: (repro: Repro) => boolean;
  private readonly attempts = this.shrink();

  constructor(private readonly goal: ShrinkGoal) {
    const { source, edits, problem } = goal;
    const expected = problem === null ? goal.expected : null;
    this.repro = { source, edits, expected };
    this.expectation = expected === null ? [] : lineHunks(source, expected).map(changeOf);
    this.shows = symptomOf(goal);
  }

  work(ms: number): ShrinkProgress {
    const deadline = performance.now() + ms;
    let isDone: boolean | undefined;
    do isDone = this.attempts.next().done;
    while (!isDone && performance.now() < deadline);
    const { repro, tries, goal } = this;
    // Each halving takes about as many tries as the last.
    const fraction = 1 - Math.log(repro.source.length + 2) / Math.log(goal.source.length + 2);
    return { tries, lines: splitLines(repro.source).length, fraction, done: isDone ? repro : undefined };
  }

  private *shrink(): Generator<void> {
    for (let before: Repro | undefined; before !== this.repro; ) {
      before = this.repro;
      yield* this.run(lines, "edits");
      for (const pass of PASSES) yield* this.run(pass, "source");
    }
  }

  /** Tries all of a pass's cuts at once, then each half, and so on. It goes backwards, so offsets stay good. */
  private *run(pass: Pass, field: "source" | "edits"): Generator<void> {
    const pending = [pass(this.repro[field])];
    for (let cuts = pending.pop(); cuts?.length; cuts = pending.pop()) {
      const half = cuts.length >> 1;
      if (!this.attempt(cuts, field) && half) pending.push(cuts.slice(0, half), cuts.slice(half));
      yield;
    }
  }

  private attempt(cuts: Change[], field: "source" | "edits"): boolean {
    let { expectation } = this;
    if (field === "source") {
      if (expectation.some((kept) => cuts.some(({ from, to }) => from < kept.to && kept.from < to))) return false;
      expectation = expectation.map(({ from, to, insert }) => {
        const start = mapOffset(from, cuts, -1);
        return { from: start, to: start + to - from, insert };
      });
    }
    this.tries++;
    const repro = { ...this.repro, [field]: applyChanges(this.repro[field], cuts) };
    if (repro.expected !== null) repro.expected = applyChanges(repro.source, expectation);
    if (!this.shows(repro)) return false;
    this.repro = repro;
    this.expectation = expectation;
    return true;
  }
}
