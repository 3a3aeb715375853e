import { parse as smolParse } from "smol-toml";
import type { Document } from "../index.js";
import { engine } from "./built-engine.js";
import { flatten, timeAndMemory } from "./measure.js";
import { milliseconds, printTable, type Row, times, verdict } from "./report.js";
import { lines } from "./samples.js";

// Even the smaller input is past the processor's cache and the young heap, or the step out of those would show as growth.
const ITEMS_TO_READ = 100_000;
const ITEMS_TO_INDEX = 20_000;
const ITEMS_TO_ADD = 800;
const ITEMS_TO_DIFF = 2000;
const SMALL_RUNS = 5;
const LARGE_RUNS = 2;
/** "About 10": a sort and a larger heap add a little, while quadratic work would give 100. */
const GROWTH_TARGET = 15;

interface Workload {
  text: string;
  /** Returns everything that it made, so that its memory can be measured. */
  work: (text: string) => unknown;
  /** The same work by smol-toml, which shows how much of the growth is the runtime's. */
  peer?: (text: string) => unknown;
}

/** Distinct, of one length, and out of order. */
const key = (index: number): string => `key${1_000_000 + ((index * 7919) % 8_999_993)}`;
const pairs = (count: number): string => lines(count, (index) => `${key(index)} = ${index} # note`);
const sections = (count: number): string => lines(count, (index) => `[${key(index)}]\nport = ${index}\n`);
const tableArray = (count: number): string => lines(count, (index) => `[[item]]\nname = "${key(index)}"\n`);
const list = <Item>(count: number, item: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => item(index));
const inlinePairs = (count: number): string => list(count, (index) => `${key(index)} = [1, "a"]`).join(", ");
/** Against the source's keys, this drops a tenth, adds a tenth and changes half of the rest. */
const shifted = (count: number): [string, number][] =>
  list(count, (index) => index + count / 10).map((index) => [key(index), index % 2 ? index : -index]);

function structure(text: string): Workload {
  const work = (source: string): unknown => {
    const document = engine.parse(source);
    return [document, document.toJS()];
  };
  return { text, work, peer: smolParse };
}

/** The spread makes `inspect` build its tree and comments, which it otherwise puts off. */
const inspecting = (text: string): Workload => ({ text, work: (source) => ({ ...engine.inspect(source) }) });

function editing(text: string, edit: (document: Document) => Document): Workload {
  const work = (source: string): unknown => {
    const document = edit(engine.parse(source));
    const result = flatten(document.toString());
    if (result === source) throw new Error("an edit in the scaling benchmark changed nothing");
    return [document, result];
  };
  return { text, work };
}

/** The second text drops a tenth of the items, adds a tenth and changes half of the rest. */
function diffing(count: number, item: (name: string, value: number) => string): Workload {
  const after = flatten(
    shifted(count)
      .map(([name, value]) => `${item(name, value)}\n`)
      .join(""),
  );
  return { text: lines(count, (index) => item(key(index), index)), work: (source) => engine.diff(source, after) };
}

type Workloads = Record<string, (count: number) => Workload>;

const READING: Workloads = {
  "many keys": (count) => structure(pairs(count)),
  "many sections": (count) => structure(sections(count)),
  "arrays of tables": (count) => structure(tableArray(count)),
  "one long line": (count) => structure(`line = { ${inlinePairs(count)} }`),
  "only comments": (count) => structure(lines(count, (index) => `# ${key(index)} = 1`)),
};

/** These build an object for each item. */
const INDEXING: Workloads = {
  "an error on every line, inspect": (count) => inspecting(lines(count, (index) => `${key(index)} = = 1`)),
  "only comments, inspect": (count) => inspecting(lines(count, (index) => `# ${key(index)} = 1`)),
  "titled lists, inspect": (count) =>
    inspecting(lines(count, (index) => `${index % 3 ? "" : "# some keys\n"}${key(index)} = 1`)),
  "sort keys": (count) => editing(pairs(count), (document) => document.sort(".")),
  "sort sections": (count) => editing(sections(count), (document) => document.sort(".")),
  merge: (count) => {
    const delta = flatten(engine.stringify(Object.fromEntries(shifted(count))));
    return editing(pairs(count), (document) => document.merge(".", delta));
  },
  "set a table by difference": (count) => {
    const table = Object.fromEntries(shifted(count));
    return editing(pairs(count), (document) => document.set(".", table));
  },
  "set an array by difference": (count) => {
    const array = shifted(count).map(([, value]) => value);
    return editing(`list = [\n${lines(count, (index) => `  ${index},`)}]\n`, (document) => document.set("list", array));
  },
  "set by wildcard": (count) => editing(sections(count), (document) => document.set("*.port", -1)),
  "remove by wildcard": (count) => editing(tableArray(count), (document) => document.remove("item[*].name")),
};

/** Each key is set by an edit of its own, so a habit that searched the table again for each would be quadratic. */
function settingEach(count: number, line: (name: string) => string, pathOf: (name: string) => string[]): Workload {
  const paths = list(count, (index) => pathOf(key(index)));
  return editing(
    lines(count, (index) => line(key(index))),
    (document) => paths.reduce((edited, path) => edited.set(path, 2), document),
  );
}

const ADDING: Workloads = {
  "keys under commented-out defaults": (count) =>
    settingEach(
      count,
      (name) => `# What it does.\n# ${name} = 1\n`,
      (name) => [name],
    ),
  "tables after their commented-out selves": (count) =>
    settingEach(
      count,
      (name) => `# [${name}]\n# a = 1\n`,
      (name) => [name, "a"],
    ),
  "new keys in one table": (count) =>
    settingEach(
      count,
      (name) => `${name} = 1`,
      (name) => [`new-${name}`],
    ),
  "new keys in a dotted table": (count) =>
    settingEach(
      count,
      (name) => `a.${name} = 1`,
      (name) => ["a", `new-${name}`],
    ),
  "new sections among many": (count) =>
    settingEach(
      count,
      (name) => `[a.${name}]\nb = 1\n`,
      (name) => ["a", `new-${name}`, "b"],
    ),
};

/** These write and run a command for most items. */
const DIFFING: Workloads = {
  "diff of keys": (count) => diffing(count, (name, value) => `${name} = ${value} # note`),
  "diff of an array of tables": (count) =>
    diffing(count, (name, value) => `[[item]]\nname = "${name}"\nport = ${value}\n`),
};

function growth(name: string, workload: (count: number) => Workload, count: number): Row {
  const small = workload(count);
  const large = workload(count * 10);
  const measure = (work: (text: string) => unknown, largeWork = work) =>
    [
      timeAndMemory(() => work(small.text), SMALL_RUNS),
      timeAndMemory(() => largeWork(large.text), LARGE_RUNS),
    ] as const;
  const [few, many] = measure(small.work, large.work);
  const peer = small.peer && measure(small.peer);
  const timeGrowth = many.time / few.time;
  // The text counts too, as a result may hold next to nothing else.
  const memoryGrowth = (many.bytes + large.text.length) / (few.bytes + small.text.length);
  return {
    Work: name,
    Items: count.toLocaleString("en"),
    Takes: milliseconds(few.time),
    "10 × the items": milliseconds(many.time),
    Time: times(timeGrowth),
    "smol-toml's time": peer ? times(peer[1].time / peer[0].time) : "",
    Memory: times(memoryGrowth),
    Target: verdict(Math.max(timeGrowth, memoryGrowth), GROWTH_TARGET),
  };
}

export function benchScaling(): void {
  printTable(`10 × the input: about 10 × the time and memory, taken as at most ${GROWTH_TARGET} ×`, [
    ...Object.entries(READING).map(([name, workload]) => growth(name, workload, ITEMS_TO_READ)),
    ...Object.entries(INDEXING).map(([name, workload]) => growth(name, workload, ITEMS_TO_INDEX)),
    ...Object.entries(ADDING).map(([name, workload]) => growth(name, workload, ITEMS_TO_ADD)),
    ...Object.entries(DIFFING).map(([name, workload]) => growth(name, workload, ITEMS_TO_DIFF)),
  ]);
}
