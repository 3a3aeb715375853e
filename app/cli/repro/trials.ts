import { damageIn, type KnownFault } from "../../repro/judge/faults.js";
import type { Settings } from "../../shared/settings.js";
import type { Copy } from "./copies.js";
import { type Case, type Outcome, Scratch } from "./scratch.js";

/** A cut can make a tool hang. It gets this many times what the whole file took, and at least the seconds below. */
const SLOWEST_CUT = 10;
const LEAST_SECONDS = 3;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A case, what the tool made of it, and the one of its faults that the report is about. */
export interface Sighting extends Case {
  result: string;
  faults: KnownFault[];
  fault: KnownFault;
}

/** The runs of a tool, within their limits of time, until the user interrupts. */
export class Trials {
  runs = 0;
  /** The signal that asked for the end. */
  interruptedBy: (typeof SIGNALS)[number] | undefined;
  private readonly scratch: Scratch;
  private readonly started = performance.now();

  constructor(
    copies: readonly Copy[],
    private readonly options: Settings,
    private readonly seconds: { each: number; all: number },
  ) {
    // Before the folder is made, so that no signal can leave it behind.
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    this.scratch = new Scratch(copies);
    process.on("exit", this.close);
  }

  /** Whether to stop, for a stage that may go on until a share of the whole time has passed. */
  isOver(share = 1): boolean {
    return !!this.interruptedBy || this.secondsLeft < this.seconds.all * (1 - share) || this.secondsLeft <= 0;
  }

  async first(original: Case): Promise<Outcome> {
    const outcome = await this.scratch.run(original, Math.min(this.seconds.each, this.seconds.all));
    const took = this.seconds.all - this.secondsLeft;
    this.seconds.each = Math.min(this.seconds.each, Math.max(LEAST_SECONDS, took * SLOWEST_CUT));
    return outcome;
  }

  /** Nothing where the tool refuses the case, or its result has no such fault. */
  async lookFor(isWanted: (fault: KnownFault) => boolean, candidate: Case): Promise<Sighting | undefined> {
    this.runs++;
    const { result } = await this.scratch.run(candidate, Math.min(this.seconds.each, this.secondsLeft));
    if (result === undefined) return undefined;
    const faults = damageIn(candidate.source, result, this.options);
    const fault = faults.find(isWanted);
    return fault && { ...candidate, result, faults, fault };
  }

  readonly close = (): void => {
    this.scratch.close();
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    process.off("exit", this.close);
  };

  private get secondsLeft(): number {
    return this.seconds.all - (performance.now() - this.started) / 1000;
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.interruptedBy ??= SIGNALS.find((each) => each === signal);
    this.scratch.stopRun();
  };
}
