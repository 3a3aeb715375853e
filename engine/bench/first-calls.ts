// What a command pays, which reads or edits once, and a program that has read only a little. Each sample is a new process.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { NODE_FILE, READ_FILE } from "./built-engine.js";
import { chooseEdit } from "./editors.js";
import type { FileSet } from "./file-sets.js";
import { median } from "./measure.js";
import { comparison, printTable } from "./report.js";
import { readByPeers } from "./speed.js";

const FIRST_CALL_TARGET = 1;
const FIRST_CALL_PROCESSES = 21;
/** Once this many processes have run for this long, the rest are left out: toml-patch needs seconds for a lock file. */
const FEWEST_PROCESSES = 7;
const LONG_ENOUGH_MS = 6000;
const EARLY_TARGET = 0.8;
const EARLY_PROCESSES = 9;
const EARLY_ROUNDS = [6, 60];
const TIMED_ROUNDS = 5;

/** A module, and what is done with it, as `library`, to each `input`. */
type Call = readonly [module: string, code: string];

const TOMLENS = pathToFileURL(NODE_FILE).href;
const TOML_EDIT = import.meta.resolve("@shopify/toml-patch");
const TOML_PATCH = import.meta.resolve("@decimalturn/toml-patch");

const READS = {
  "tomlens/read": [pathToFileURL(READ_FILE).href, "library.read(input)"],
  "parse().toJS()": [TOMLENS, "library.parse(input).toJS()"],
  "smol-toml": [import.meta.resolve("smol-toml"), "library.parse(input)"],
} as const;

const EDITS = {
  tomlens: [TOMLENS, "library.parse(input.text).set([...input.tables, input.key], 'edited').toString()"],
  toml_edit: [
    TOML_EDIT,
    "(library.default ?? library).updateTomlValues(input.text, [[[...input.tables, input.key], 'edited']])",
  ],
  "toml-patch": [
    TOML_PATCH,
    `library.parseDocument(input.text);
     const data = kept.toJsObject;
     input.tables.reduce((table, key) => table[key], data)[input.key] = 'edited';
     kept.patch(data);
     kept = kept.toTomlString`,
  ],
} as const;

/** A program that prints the milliseconds of each round over its inputs. The first includes the import. */
const program = ([module, code]: Call, rounds: number): string => `
  import { readFileSync } from "node:fs";
  const inputs = JSON.parse(readFileSync(0, "utf8"));
  const marks = [performance.now()];
  const library = await import(${JSON.stringify(module)});
  for (let round = 0; round < ${rounds}; round++) {
    for (const input of inputs) { globalThis.kept = ${code}; }
    marks.push(performance.now());
  }
  console.log(JSON.stringify(marks.slice(1).map((mark, i) => mark - marks[i])));`;

/**
 * Runs each call in some new processes, by turns. Gives a function that says, for each call, the median time of the
 * rounds from `from` up to `to`.
 */
function inNewProcesses<Name extends string>(
  calls: Record<Name, Call>,
  inputs: readonly unknown[],
  { rounds, processes }: { rounds: number; processes: number },
): (from: number, to: number) => Record<Name, number> {
  const folder = mkdtempSync(join(tmpdir(), "tomlens-bench-"));
  const run = (call: Call): number[] => {
    const file = join(folder, "call.mjs");
    writeFileSync(file, program(call, rounds));
    return JSON.parse(execFileSync(process.execPath, [file], { input: JSON.stringify(inputs), encoding: "utf8" }));
  };
  try {
    const turns: number[][][] = [];
    const end = performance.now() + LONG_ENOUGH_MS;
    while (turns.length < (performance.now() < end ? processes : FEWEST_PROCESSES)) {
      turns.push(Object.values<Call>(calls).map(run));
    }
    return (from, to) =>
      Object.fromEntries(
        Object.keys(calls).map((name, index) => [
          name,
          median(turns.flatMap((turn) => turn[index]?.slice(from, to) ?? [])),
        ]),
      ) as Record<Name, number>;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The small config and the Cargo.lock of middle size, among those that `toInput` takes. */
function typicalInputs<Input>(
  sets: readonly FileSet[],
  toInput: (text: string) => Input | undefined,
): [string, Input][] {
  return sets.flatMap(({ name, texts }) => {
    if (name !== "small configs" && name !== "Cargo.lock") return [];
    const inputs = texts.toSorted((a, b) => a.length - b.length).flatMap((text) => toInput(text) ?? []);
    const input = inputs[inputs.length >> 1];
    return input === undefined ? [] : [[name === "small configs" ? "the median small config" : name, input]];
  });
}

const firstCall = <Name extends string>(calls: Record<Name, Call>, input: unknown): Record<Name, number> =>
  inNewProcesses(calls, [input], { rounds: 1, processes: FIRST_CALL_PROCESSES })(0, 1);

export function benchFirstRead(sets: readonly FileSet[]): void {
  const rows = typicalInputs(sets, (text) => (readByPeers(text) ? text : undefined)).map(([label, text]) =>
    comparison(label, firstCall(READS, text), "smol-toml", FIRST_CALL_TARGET),
  );
  printTable(`Import and a first read() in a new process: at most ${FIRST_CALL_TARGET} × smol-toml`, rows);
}

export function benchFirstEdit(sets: readonly FileSet[]): void {
  const rows = typicalInputs(sets, chooseEdit).map(([label, edit]) =>
    comparison(label, firstCall(EDITS, edit), "toml-patch", FIRST_CALL_TARGET),
  );
  printTable(`Import and a first edit in a new process: at most ${FIRST_CALL_TARGET} × toml-patch`, rows);
}

export function benchEarlyReads(sets: readonly FileSet[]): void {
  const rows = sets.flatMap(({ name, texts }) => {
    if (name !== "small configs") return [];
    const rounds = Math.max(...EARLY_ROUNDS) + TIMED_ROUNDS;
    const timesOf = inNewProcesses(READS, texts.filter(readByPeers), { rounds, processes: EARLY_PROCESSES });
    return EARLY_ROUNDS.map((done) =>
      comparison(`${name}, after ${done} rounds`, timesOf(done, done + TIMED_ROUNDS), "smol-toml", EARLY_TARGET),
    );
  });
  printTable(`read() before the runtime has warmed: at most ${EARLY_TARGET} × smol-toml`, rows);
}
