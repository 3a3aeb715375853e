// What a command pays, which reads once, and a program that has read only a little. Each sample is a new process.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BUNDLE_FILE, NODE_FILE } from "./built-engine.js";
import type { FileSet } from "./file-sets.js";
import { median } from "./measure.js";
import { comparison, printTable } from "./report.js";
import { readByPeers } from "./speed.js";

const FIRST_READ_TARGET = 1.1;
const FIRST_READ_PROCESSES = 31;
const EARLY_TARGET = 0.8;
const EARLY_PROCESSES = 15;
const EARLY_ROUNDS = [6, 60];
const TIMED_ROUNDS = 5;

/** Each library's module, and how `library` reads `text`. */
const READERS = {
  tomlens: [pathToFileURL(NODE_FILE).href, "library.parse(text).toJS()"],
  "tomlens in one file": [pathToFileURL(BUNDLE_FILE).href, "library.parse(text).toJS()"],
  "smol-toml": [import.meta.resolve("smol-toml"), "library.parse(text)"],
  toml_edit: [import.meta.resolve("@shopify/toml-patch"), "(library.default ?? library).echoToml(text)"],
  "toml-patch": [import.meta.resolve("@decimalturn/toml-patch"), "library.parse(text)"],
} as const;
type Reader = keyof typeof READERS;

/** A program that prints the milliseconds of each round of reading its input. The first includes the import. */
const program = (reader: Reader, rounds: number): string => `
  import { readFileSync } from "node:fs";
  const texts = JSON.parse(readFileSync(0, "utf8"));
  const marks = [performance.now()];
  const library = await import(${JSON.stringify(READERS[reader][0])});
  for (let round = 0; round < ${rounds}; round++) {
    for (const text of texts) globalThis.kept = ${READERS[reader][1]};
    marks.push(performance.now());
  }
  console.log(JSON.stringify(marks.slice(1).map((mark, i) => mark - marks[i])));`;

/** For each reader, the median time of each round over some processes. The readers take turns. */
function inNewProcesses<Name extends Reader>(
  readers: readonly Name[],
  texts: readonly string[],
  { rounds, processes }: { rounds: number; processes: number },
): [Name, number[]][] {
  const folder = mkdtempSync(join(tmpdir(), "tomlens-bench-"));
  const run = (reader: Name): number[] => {
    const file = join(folder, "read.mjs");
    writeFileSync(file, program(reader, rounds));
    return JSON.parse(execFileSync(process.execPath, [file], { input: JSON.stringify(texts), encoding: "utf8" }));
  };
  try {
    const turns = Array.from({ length: processes }, () => readers.map(run));
    return readers.map((reader, index) => [
      reader,
      Array.from({ length: rounds }, (_, round) => median(turns.map((turn) => turn[index]?.[round] ?? Number.NaN))),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function medians<Name extends Reader>(samples: [Name, number[]][], from: number, to: number): Record<Name, number> {
  return Object.fromEntries(samples.map(([name, times]) => [name, median(times.slice(from, to))])) as Record<
    Name,
    number
  >;
}

export function benchFirstRead(sets: readonly FileSet[]): void {
  const rows = sets.flatMap(({ name, texts }) => {
    const bySize = texts.filter(readByPeers).sort((a, b) => a.length - b.length);
    const text = bySize[bySize.length >> 1];
    if (text === undefined || (name !== "small configs" && name !== "Cargo.lock")) return [];
    const samples = inNewProcesses(Object.keys(READERS) as Reader[], [text], {
      rounds: 1,
      processes: FIRST_READ_PROCESSES,
    });
    const label = name === "small configs" ? "the median small config" : name;
    return [comparison(label, medians(samples, 0, 1), "smol-toml", FIRST_READ_TARGET)];
  });
  printTable(`Import and a first read in a new process: at most ${FIRST_READ_TARGET} × smol-toml`, rows);
}

export function benchEarlyReads(sets: readonly FileSet[]): void {
  const rows = sets.flatMap(({ name, texts }) => {
    if (name !== "small configs") return [];
    const rounds = Math.max(...EARLY_ROUNDS) + TIMED_ROUNDS;
    const samples = inNewProcesses(["tomlens", "smol-toml"], texts.filter(readByPeers), {
      rounds,
      processes: EARLY_PROCESSES,
    });
    return EARLY_ROUNDS.map((done) =>
      comparison(
        `${name}, after ${done} rounds`,
        medians(samples, done, done + TIMED_ROUNDS),
        "smol-toml",
        EARLY_TARGET,
      ),
    );
  });
  printTable(`Reading before the runtime has warmed: at most ${EARLY_TARGET} × smol-toml`, rows);
}
