import type { Change } from "../../../engine/index";
import { applyChanges } from "../../../engine/internal";
import { splitLines } from "../../shared/text-lines";
import type { Repro, ShrinkProgress } from "../shrinking";
import type { FaultChoice } from "../snapshot";
import { lines, PASSES, type Pass } from "./cuts";
import { Echo } from "./echo";

/** Short enough for the progress bar to move. */
const SLICE_MS = 60;

export interface Goal {
  start: Repro;
  /** Whether a smaller repro still shows what the first does. */
  shows(repro: Repro): boolean;
  /** Which of its faults that is, where the goal is one of Compare's. */
  faultIn?(repro: Repro): FaultChoice;
}

type Echoes = [field: "expected" | "toolOutput", echo: Echo][];

/** Cuts a repro down for as long as it shows the same thing, a little at a time so that it can report progress. */
export class Shrinker {
  private repro: Repro;
  private echoes: Echoes = [];
  private tries = 0;
  private readonly attempts = this.shrink();

  constructor(private readonly goal: Goal) {
    this.repro = goal.start;
    for (const field of ["expected", "toolOutput"] as const) {
      const text = this.repro[field];
      if (text !== null) this.echoes.push([field, Echo.of(this.repro.source, text)]);
    }
  }

  work(ms: number): ShrinkProgress {
    const deadline = performance.now() + ms;
    let isDone: boolean | undefined;
    do isDone = this.attempts.next().done;
    while (!isDone && performance.now() < deadline);
    const { repro, tries, goal } = this;
    // Each halving takes about as many tries as the last.
    const fraction = 1 - Math.log(repro.source.length + 2) / Math.log(goal.start.source.length + 2);
    const done = isDone ? { ...repro, fault: goal.faultIn?.(repro) ?? null } : undefined;
    return { tries, lines: splitLines(repro.source).length, fraction, done };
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
    const repro = { ...this.repro, [field]: applyChanges(this.repro[field], cuts) };
    const echoes: Echoes = [];
    for (const [name, old] of this.echoes) {
      const echo = field === "source" ? old.after(cuts) : old;
      if (!echo) return false;
      echoes.push([name, echo]);
      repro[name] = echo.textFor(repro.source);
    }
    this.tries++;
    if (!this.goal.shows(repro)) return false;
    this.repro = repro;
    this.echoes = echoes;
    return true;
  }
}

/** A worker's part in shrinking, for one kind of goal. */
export function shrinkingApi<Wish>(goalOf: (wish: Wish) => Goal | Promise<Goal>) {
  let shrinker: Shrinker | undefined;
  return {
    async startShrinking(wish: Wish): Promise<void> {
      shrinker = new Shrinker(await goalOf(wish));
    },
    shrinkMore: (): ShrinkProgress | undefined => shrinker?.work(SLICE_MS),
  };
}
