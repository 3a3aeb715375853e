import { splitLines } from "../../shared/text-lines";
import type { Repro, ShrinkProgress } from "../shrinking";
import type { FaultChoice } from "../snapshot";
import { ShrinkSearch, type Tries } from "./search";

/** Short enough for the progress bar to move. */
const SLICE_MS = 60;

export interface Goal {
  start: Repro;
  /** Whether a smaller repro still shows what the first does. */
  shows(repro: Repro): boolean;
  /** Which of its faults that is, where the goal is one of Compare's. */
  faultIn?(repro: Repro): FaultChoice;
}

/** Runs the search in a worker, a little at a time so that it can report progress. */
export class Shrinker {
  private readonly search: ShrinkSearch;
  private readonly tries: Tries;
  private next: IteratorResult<Repro> | undefined;
  private triesMade = 0;

  constructor(
    private readonly goal: Goal,
    pinnedLines?: readonly number[],
  ) {
    this.search = new ShrinkSearch(goal.start, pinnedLines);
    this.tries = this.search.tries();
  }

  work(ms: number): ShrinkProgress {
    const { goal, tries } = this;
    const deadline = performance.now() + ms;
    this.next ??= tries.next();
    while (!this.next.done) {
      this.triesMade++;
      this.next = tries.next(goal.shows(this.next.value));
      if (performance.now() >= deadline) break;
    }
    const { best } = this.search;
    // Each halving takes about as many tries as the last.
    const fraction = 1 - Math.log(best.source.length + 2) / Math.log(goal.start.source.length + 2);
    const done = this.next.done ? { ...best, fault: goal.faultIn?.(best) ?? null } : undefined;
    return { tries: this.triesMade, lines: splitLines(best.source).length, fraction, done };
  }
}

/** A worker's part in shrinking, for one kind of goal. */
export function shrinkingApi<Wish>(goalOf: (wish: Wish) => Goal | Promise<Goal>) {
  let shrinker: Shrinker | undefined;
  return {
    async startShrinking(wish: Wish, pinnedLines?: number[]): Promise<void> {
      shrinker = new Shrinker(await goalOf(wish), pinnedLines);
    },
    shrinkMore: (): ShrinkProgress | undefined => shrinker?.work(SLICE_MS),
  };
}
