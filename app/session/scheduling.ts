/** Runs `work` one call at a time. Calls made meanwhile collapse into one more run, so a slow worker gets no queue. */
export function latestOnly(work: () => Promise<void>): () => void {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}

/** Runs every call of `work`, each after the one before, as for keys that start from where the last one ended. */
export function inTurn<Args extends unknown[]>(work: (...args: Args) => Promise<void>): (...args: Args) => void {
  let queue = Promise.resolve();
  return (...args) => {
    queue = queue.then(() => work(...args));
  };
}

/** Lets a key's diff and tree be painted first. A task that is posted within a frame runs after its paint. */
export const afterPaint = (): Promise<void> => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

/** Runs an action after a wait, unless it is cancelled first. */
export class Delay {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly ms: number,
    private readonly action: () => void,
  ) {}

  /** A wait that has begun goes on. */
  start(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.action();
    }, this.ms);
  }

  restart(): void {
    this.cancel();
    this.start();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
