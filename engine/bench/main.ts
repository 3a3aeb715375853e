// Usage: npm run bench -- [FOLDER] [--only first-read,first-edit,early-reads,read,edit,many-edits,memory,scaling,size]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type FileSet, loadFileSets } from "./file-sets.js";
import { benchEarlyReads, benchFirstEdit, benchFirstRead } from "./first-calls.js";
import { benchMemory, benchSize } from "./footprint.js";
import { totalBytes } from "./measure.js";
import { kilobytes } from "./report.js";
import { benchScaling } from "./scaling.js";
import { benchEdit, benchManyEdits, benchRead } from "./speed.js";

const PARTS = new Map<string, (sets: readonly FileSet[]) => void | Promise<void>>([
  ["first-read", benchFirstRead],
  ["first-edit", benchFirstEdit],
  ["early-reads", benchEarlyReads],
  ["read", benchRead],
  ["edit", benchEdit],
  ["many-edits", benchManyEdits],
  ["memory", benchMemory],
  ["scaling", benchScaling],
  ["size", benchSize],
]);

const { values, positionals } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });
if (positionals.length > 1) throw new Error("give one folder at most");
const parts = (values.only?.split(",") ?? [...PARTS.keys()]).map((name) => {
  const part = PARTS.get(name);
  if (!part) throw new Error(`no part is named "${name}"; there are ${[...PARTS.keys()].join(", ")}`);
  return part;
});

const sets = loadFileSets(positionals[0]);
console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}, ${cpus().length} cores. Times are medians.`);
console.log(`Files from ${positionals[0] ?? "the generator"}:`);
for (const { name, texts } of sets) console.log(`  ${name}: ${texts.length}, ${kilobytes(totalBytes(texts))}`);
for (const part of parts) {
  const start = performance.now();
  await part(sets);
  console.log(`\nMeasured in ${((performance.now() - start) / 1000).toFixed(0)} s.`);
}
