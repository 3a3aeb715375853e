import type { Change } from "../../../engine/index";
import { applyChanges } from "../../../engine/internal";
import type { Repro } from "../shrinking";
import { lines, PASSES, type Pass } from "./cuts";
import { Echo } from "./echo";
import { IndexLowering } from "./indexes";
import { Pins } from "./pins";

/** Offers a smaller repro, and is told whether it still shows what the first does. */
export type Tries<Result = void> = Generator<Repro, Result, boolean>;

/** The texts that follow the source. */
const ECHOED = ["expected", "toolOutput"] as const;

type Echoes = [field: (typeof ECHOED)[number], echo: Echo][];

const echoesOf = (repro: Repro): Echoes =>
  ECHOED.flatMap((field) => (repro[field] === null ? [] : [[field, new Echo(repro.source, repro[field])]]));

/** The search for a small repro. Its caller judges each try, at once or by running a program. */
export class ShrinkSearch {
  private echoes: Echoes;
  private pins: Pins;
  private lowering: IndexLowering;

  /** `pinnedLines` are lines of the source, counted from 1, that must stay as they are. */
  constructor(
    /** The smallest so far. */
    public best: Repro,
    pinnedLines: readonly number[] = [],
  ) {
    this.pins = Pins.onLines(best.source, pinnedLines);
    this.lowering = new IndexLowering(best);
    this.echoes = echoesOf(best);
  }

  *tries(): Tries {
    for (let before: Repro | undefined; before !== this.best; ) {
      before = this.best;
      yield* inHalves(lines(this.best.edits), (cuts) => this.cutEdits(cuts));
      for (const pass of PASSES) yield* inHalves(this.allowedCuts(pass), (cuts) => this.cutSource(cuts));
    }
  }

  private allowedCuts(pass: Pass): Change[] {
    return pass(this.best.source).filter((cut) => this.pins.allow(cut));
  }

  private *offer(repro: Repro): Tries<boolean> {
    if (!(yield repro)) return false;
    this.best = repro;
    this.lowering = new IndexLowering(repro);
    return true;
  }

  private cutEdits(cuts: Change[]): Tries<boolean> {
    return this.offer({ ...this.best, edits: applyChanges(this.best.edits, cuts) });
  }

  private *cutSource(cuts: Change[]): Tries<boolean> {
    const repro = { ...this.best, source: applyChanges(this.best.source, cuts) };
    for (const [field, echo] of this.echoes) {
      const text = echo.after(cuts);
      if (text === undefined) return false;
      repro[field] = text;
    }
    // An earlier edit may have shifted the elements, so the indexes are tried as they were too.
    for (const edits of new Set([this.lowering.editsAfter(cuts), repro.edits])) {
      if (!(yield* this.offer({ ...repro, edits }))) continue;
      this.echoes = echoesOf(repro);
      this.pins = this.pins.after(cuts);
      return true;
    }
    return false;
  }
}

/** Tries all of the cuts at once, then each half, and so on. It goes backwards, so offsets stay good. */
function* inHalves(all: Change[], attempt: (cuts: Change[]) => Tries<boolean>): Tries {
  const pending = [all];
  for (let cuts = pending.pop(); cuts?.length; cuts = pending.pop()) {
    const half = cuts.length >> 1;
    if (!(yield* attempt(cuts)) && half) pending.push(cuts.slice(0, half), cuts.slice(half));
  }
}
