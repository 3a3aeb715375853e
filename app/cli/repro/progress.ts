import { printAside } from "../io/output.js";

/** A terminal shows one line that changes. A log gets a new line now and then. */
const INTERVAL_MS = process.stderr.isTTY ? 100 : 5000;
const CLEAR_LINE = "\r\x1b[K";

/** How far one stage of the work is, on standard error. */
export class Progress {
  private shownAt = -Infinity;

  constructor(private readonly stage: string) {}

  show(state: string): void {
    if (performance.now() - this.shownAt < INTERVAL_MS) return;
    this.shownAt = performance.now();
    printAside(process.stderr.isTTY ? `${CLEAR_LINE}${this.stage}: ${state}` : `${this.stage}: ${state}\n`);
  }

  end(summary: string): void {
    printAside(`${process.stderr.isTTY ? CLEAR_LINE : ""}${summary}\n`);
  }
}
