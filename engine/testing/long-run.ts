// Spreads a range of seeds over the processor's cores, and says how far it has come.
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker } from "node:worker_threads";

export interface Seeds {
  firstSeed: number;
  count: number;
}

/** Inputs that fail alike, with one of them. */
export interface Finding {
  problem: string;
  count: number;
  seed: number;
  example: string;
}

export interface Outcome {
  /** What became of the inputs that did not fail, such as `accepted`. */
  tally: Record<string, number>;
  findings: Finding[];
}

/** One thing to try on many seeds, with its share of the count that is asked for. */
export interface Trial {
  share: number;
  /** How many seeds take about a second. */
  batch: number;
  run(seeds: Seeds): Outcome;
}

const PROGRESS_SECONDS = 10;

/** Adds a finding to those that are known, keeping the shortest example. Tells whether it is of a new kind. */
export function addFinding(findings: Finding[], finding: Finding): boolean {
  const known = findings.find(({ problem }) => problem === finding.problem);
  if (!known) return !!findings.push(finding);
  const shortest = finding.example.length < known.example.length ? finding : known;
  Object.assign(known, shortest, { count: known.count + finding.count });
  return false;
}

function wholeNumber(text: string, what: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Error(`${what} must be a whole number from 1 to 999999999, not "${text}"`);
}

const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, "0")}`;

/** Runs this same program in a thread, and gives it batches for as long as there are any. */
function inThread(
  name: string,
  batches: Iterator<Seeds>,
  done: (seeds: Seeds, outcome: Outcome) => void,
): Promise<void> {
  const worker = new Worker(fileURLToPath(import.meta.url), { argv: process.argv.slice(2) });
  return new Promise((resolve, reject) => {
    let seeds: Seeds | undefined;
    const next = (): void => {
      seeds = batches.next().value;
      if (seeds) worker.postMessage({ name, seeds });
      else worker.terminate().then(() => resolve(), reject);
    };
    worker.on("error", (error) => reject(new Error(`${name}: a batch from seed ${seeds?.firstSeed} died of ${error}`)));
    worker.on("message", (outcome: Outcome) => {
      done(seeds as Seeds, outcome);
      next();
    });
    next();
  });
}

async function runTrial(name: string, { batch }: Trial, { firstSeed, count }: Seeds, threads: number): Promise<void> {
  const total: Outcome = { tally: {}, findings: [] };
  const batches = Array.from({ length: Math.ceil(count / batch) }, (_, i) => ({
    firstSeed: firstSeed + i * batch,
    count: Math.min(batch, count - i * batch),
  })).values();
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  let finished = 0;
  const progress = setInterval(() => {
    const left = finished ? `, about ${clock((seconds() * (count - finished)) / finished)} to go` : "";
    console.log(`${name}: ${finished} of ${count} after ${clock(seconds())}${left}`);
  }, PROGRESS_SECONDS * 1000).unref();
  const done = (seeds: Seeds, { tally, findings }: Outcome): void => {
    finished += seeds.count;
    for (const [what, times] of Object.entries(tally)) total.tally[what] = (total.tally[what] ?? 0) + times;
    for (const finding of findings) {
      if (addFinding(total.findings, finding)) console.log(`${name}: seed ${finding.seed} fails: ${finding.problem}`);
    }
  };
  await Promise.all(Array.from({ length: threads }, () => inThread(name, batches, done)));
  clearInterval(progress);
  for (const each of total.findings)
    console.log(`\n${each.count} × ${each.problem}, as seed ${each.seed}:\n${each.example}\n`);
  const tally = Object.entries(total.tally).map(([what, times]) => `${times} ${what}`);
  const range = `seeds ${firstSeed} to ${firstSeed + count - 1} in ${clock(seconds())}`;
  console.log(`${name}: ${[range, ...tally, `${total.findings.length} kinds of fault`].join(", ")}`);
  if (total.findings.length) process.exitCode = 1;
}

/**
 * The whole of a program that takes `[COUNT] [FOLDER] [--seed FIRST] [--threads N] [--only NAME,...]`.
 * Each thread runs the program again, and so comes here too.
 */
export async function longRun(trialsFor: (folder: string | undefined) => Record<string, Trial>): Promise<void> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    options: { seed: text, threads: text, only: text },
    allowPositionals: true,
  });
  const [count = "100000", folder] = positionals;
  const trials = trialsFor(folder);
  if (!isMainThread) {
    parentPort?.on("message", ({ name, seeds }: { name: string; seeds: Seeds }) =>
      parentPort?.postMessage(trials[name]?.run(seeds)),
    );
    return;
  }
  const firstSeed = wholeNumber(values.seed ?? "1", "--seed");
  const threads = wholeNumber(values.threads ?? `${availableParallelism()}`, "--threads");
  for (const name of values.only?.split(",") ?? Object.keys(trials)) {
    const trial = Object.hasOwn(trials, name) && trials[name];
    if (!trial) throw new Error(`--only takes ${Object.keys(trials).join(", ")}, not "${name}"`);
    await runTrial(
      name,
      trial,
      { firstSeed, count: Math.ceil(wholeNumber(count, "the count") * trial.share) },
      threads,
    );
  }
}
