import type { Credit, Library, Trial, Verdict } from "../../repro/comparison";
import type { Tool } from "../../repro/snapshot";
import type { CompareLine } from "./compare-line";

/** The quickest first, so that one that hangs holds up the fewest. */
const TURNS: Tool[] = ["tomlens", "yours", "smol-toml", "toml_edit", "toml-patch"];
const LOADING_LIMIT_MS = 30_000;

/** `stopped` says how the worker failed on a tool. */
export type Standing = { trial: Trial } & ({ verdict: Verdict } | { stopped: string });

export interface Listener {
  onCredits(credits: Record<Library, Credit>): void;
  onStanding(tool: Tool, standing: Standing): void;
  /** The worker or a library could not be fetched or started. */
  onUnavailable(cause: string): void;
}

type OpenLine = (silenceLimit: () => number, onFailure: (cause: string) => void) => Pick<CompareLine, "call" | "close">;

const limitFor = ({ source, edits }: Trial): number => 5000 + source.length / 50 + edits.length;

/** Gets a verdict on each tool in turn. A tool that throws, crashes or hangs costs a worker, and the next gets a new one. */
export class Comparer {
  private line: ReturnType<OpenLine> | undefined;
  private trial: Trial | undefined;
  private silenceLimit = LOADING_LIMIT_MS;
  private cause = "";
  private isBusy = false;

  constructor(
    private readonly openLine: OpenLine,
    private readonly listener: Listener,
  ) {}

  /** Verdicts on earlier texts that are still to come are dropped. */
  async compare(trial: Trial): Promise<void> {
    // What it is busy with may never end.
    if (this.isBusy) this.endWorker();
    this.trial = trial;
    for (const tool of TURNS) {
      const isLoaded = await this.load(tool);
      if (this.trial !== trial) return;
      if (!isLoaded) return this.listener.onUnavailable(this.cause);
      this.silenceLimit = limitFor(trial);
      this.isBusy = true;
      const verdict = await this.line?.call((api) => api.verdictOn(tool, trial));
      if (this.trial !== trial) return;
      this.isBusy = false;
      // What threw may have left its memory in any state.
      if (verdict?.totals.threw) this.endWorker();
      this.listener.onStanding(tool, verdict ? { trial, verdict } : { trial, stopped: this.cause });
    }
  }

  close(): void {
    this.trial = undefined;
    this.endWorker();
  }

  private async load(tool: Tool): Promise<boolean> {
    this.silenceLimit = LOADING_LIMIT_MS;
    if (!this.line) {
      const onFailure = (cause: string) => {
        this.cause = cause;
        this.line = undefined;
      };
      this.line = this.openLine(() => this.silenceLimit, onFailure);
      void this.line.call((api) => api.credits()).then((credits) => credits && this.listener.onCredits(credits));
    }
    return !!(await this.line.call((api) => api.load(tool).then(() => true)));
  }

  private endWorker(): void {
    this.line?.close();
    this.line = undefined;
    this.isBusy = false;
  }
}
