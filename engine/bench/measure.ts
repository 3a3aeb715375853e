/**
 * The runtime needs about this much processor time to optimise the code of an edit, however busy the machine is.
 * What comes before is timed in `first-calls.ts`.
 */
const WARM_UP_MS = 2000;
const SAMPLE_MS = 25;
const ROUNDS = 21;
/** Work slower than this runs in every third round only. */
const SLOW_MS = 150;

/** Results end up here, so that the optimiser cannot drop the work that made them. */
const sink: { last?: unknown } = {};

/** Makes V8 join a string that it still holds in pieces, so that the join is paid for. */
export function flatten(text: string): string {
  sink.last = text.charCodeAt(text.length >> 1);
  return text;
}

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** Repeats the work for at least the given time, and returns the milliseconds of one run. */
function sample(work: () => unknown, duration: number): number {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    sink.last = work();
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed / runs;
  }
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Repeats the work until the runtime has optimised it. Tells whether it is slow even then. */
function warmUp(work: () => unknown): boolean {
  const end = processorMs() + WARM_UP_MS;
  let latest = sample(work, SAMPLE_MS);
  while (processorMs() < end) latest = sample(work, SAMPLE_MS);
  return latest > SLOW_MS;
}

/** The median milliseconds of each piece of work. They take turns, so that a busy spell slows them all alike. */
export function race<Name extends string>(works: Record<Name, () => unknown>): Record<Name, number> {
  const runners = Object.entries<() => unknown>(works).map(([name, work]) => ({
    name,
    work,
    slow: warmUp(work),
    samples: [] as number[],
  }));
  const order = [...runners];
  for (let round = 0; round < ROUNDS; round++) {
    for (const { work, slow, samples } of order) {
      if (!slow || round % 3 === 0) samples.push(sample(work, SAMPLE_MS));
    }
    // Otherwise each would always collect the garbage of the same neighbour.
    order.reverse();
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, median(samples)])) as Record<Name, number>;
}

function liveBytes(): number {
  if (!globalThis.gc) throw new Error("measuring memory needs node --expose-gc");
  sink.last = undefined;
  // The last regular expression match keeps its whole subject alive.
  /./.test(".");
  // Array buffers freed by one collection leave the count during the next.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * The bytes of heap and array buffers that the results for these texts hold, with a copy of each text.
 * It keeps `copies` results of each at once, to drown the heap's own noise.
 */
export function heldBytes(texts: readonly string[], load: (text: string) => unknown, copies: number): number {
  const sources = texts.map((text) => Buffer.from(text));
  const loadAll = (): unknown[] => sources.map((bytes) => bytes.toString()).map((text) => [text, load(text)]);
  const measureOnce = (): number => {
    const before = liveBytes();
    const held = Array.from({ length: copies }, loadAll);
    return (liveBytes() - before) / held.length;
  };
  return median([measureOnce(), measureOnce(), measureOnce()]);
}

/** For work too long to repeat much: the median milliseconds of a few runs, and the bytes that a result holds. */
export function timeAndMemory(work: () => unknown, runs: number): { time: number; bytes: number } {
  const samples = Array.from({ length: runs }, () => {
    const before = liveBytes();
    const start = performance.now();
    const held = [work()];
    const time = performance.now() - start;
    return { time, bytes: (liveBytes() - before) / held.length };
  });
  return { time: median(samples.map(({ time }) => time)), bytes: median(samples.map(({ bytes }) => bytes)) };
}

export function totalBytes(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);
}
