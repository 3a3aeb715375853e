import { parse as smolParse } from "smol-toml";
import type { Document } from "../index.js";
import { engine } from "./built-engine.js";
import { flatten, heldBytes, race } from "./measure.js";
import { milliseconds, printTable, times, verdict } from "./report.js";
import { lines } from "./samples.js";

const SMALL_COUNT = 3000;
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
const key = (index: number): string => `key${100_000 + ((index * 7919) % 899_981)}`;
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

const WORKLOADS: Record<string, (count: number) => Workload> = {
  "many keys": (count) => structure(pairs(count)),
  "many sections": (count) => structure(sections(count)),
  "arrays of tables": (count) => structure(tableArray(count)),
  "one long line": (count) => structure(`line = { ${inlinePairs(count)} }`),
  "only comments": (count) => structure(lines(count, (index) => `# ${key(index)} = 1`)),
  "only comments, inspect": (count) => inspecting(lines(count, (index) => `# ${key(index)} = 1`)),
  "an error on every line, inspect": (count) => inspecting(lines(count, (index) => `${key(index)} = = 1`)),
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

export function benchScaling(): void {
  const rows = Object.entries(WORKLOADS).map(([name, workload]) => {
    const [small, large] = [workload(SMALL_COUNT), workload(SMALL_COUNT * 10)];
    const time = race({ small: () => small.work(small.text), large: () => large.work(large.text) });
    const { peer } = small;
    const peerTime = peer && race({ small: () => peer(small.text), large: () => peer(large.text) });
    const timeGrowth = time.large / time.small;
    const memoryGrowth = heldBytes([large.text], large.work, 1) / heldBytes([small.text], small.work, 10);
    return {
      Work: name,
      [`${SMALL_COUNT} items`]: milliseconds(time.small),
      [`${SMALL_COUNT * 10} items`]: milliseconds(time.large),
      Time: times(timeGrowth),
      "smol-toml's time": peerTime ? times(peerTime.large / peerTime.small) : "",
      Memory: times(memoryGrowth),
      Target: verdict(Math.max(timeGrowth, memoryGrowth), GROWTH_TARGET),
    };
  });
  printTable(`10 × the input: about 10 × the time and memory, taken as at most ${GROWTH_TARGET} ×`, rows);
}
