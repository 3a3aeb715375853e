import { type Remote, wrap } from "comlink";
import type { WorkerApi } from "../../worker/main";

/** Fetching the worker's code is not the engine hanging. */
const STARTUP_MS = 20_000;

/** One worker and the calls that wait on it. A killed worker sends no event, so silence counts as death. */
export class WorkerLine<Api extends Pick<WorkerApi, "ping"> = WorkerApi> {
  private readonly api: Remote<Api>;
  private readonly waiting = new Set<(answer: undefined) => void>();
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private started = false;
  private closed = false;

  constructor(
    private readonly silenceLimit: () => number,
    private readonly onFailure: (cause: string) => void,
    private readonly worker = new Worker(new URL("../../worker/main.ts", import.meta.url), { type: "module" }),
  ) {
    this.api = wrap(worker);
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.fail("crashed");
    });
    this.worker.addEventListener("message", () => this.resetWatchdog());
    void this.call((api) => (api as Remote<Pick<WorkerApi, "ping">>).ping()).then(() => {
      this.started = true;
      this.resetWatchdog();
    });
  }

  /** Resolves to nothing where the worker fails or is closed first. */
  call<T>(request: (api: Remote<Api>) => Promise<T>): Promise<T | undefined> {
    if (this.closed) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.waiting.add(resolve);
      if (this.waiting.size === 1) this.resetWatchdog();
      request(this.api).then(
        (answer) => {
          this.waiting.delete(resolve);
          this.resetWatchdog();
          resolve(answer);
        },
        (error) => this.fail(`failed (${error})`),
      );
    });
  }

  close(): void {
    this.closed = true;
    this.worker.terminate();
    for (const resolve of this.waiting) resolve(undefined);
    this.waiting.clear();
    this.resetWatchdog();
  }

  private resetWatchdog(): void {
    clearTimeout(this.watchdog);
    if (!this.waiting.size) return;
    this.watchdog = setTimeout(() => this.fail("stopped answering"), this.started ? this.silenceLimit() : STARTUP_MS);
  }

  private fail(cause: string): void {
    if (this.closed) return;
    this.close();
    this.onFailure(cause);
  }
}
