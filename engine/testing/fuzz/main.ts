// Usage: npm run fuzz -- [COUNT] [FOLDER OF SEEDS] [--only toml,path,script] [--seed N]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { pathTarget } from "./path-target.js";
import { scriptTarget } from "./script-target.js";
import { TOML_SEEDS } from "./seeds.js";
import { fuzz, type Target } from "./target.js";
import { tomlTarget } from "./toml-target.js";

/** Each parser with its share of COUNT. */
const TARGETS = new Map<string, [Target<Record<string, string>>, number]>([
  ["toml", [tomlTarget, 1]],
  ["path", [pathTarget, 0.25]],
  ["script", [scriptTarget, 0.25]],
]);

function wholeNumber(text: string, what: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new Error(`${what} must be a whole number from 1 to 999999999, not "${text}"`);
  return Number(text);
}

function readSeeds(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".toml"));
  if (!files.length) throw new Error(`${folder} has no .toml file`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8"));
  // As many of our own again, so that a large folder does not crowd them out.
  return [...texts, ...Array.from({ length: Math.ceil(texts.length / TOML_SEEDS.length) }, () => TOML_SEEDS).flat()];
}

const { values, positionals } = parseArgs({
  options: { only: { type: "string" }, seed: { type: "string" } },
  allowPositionals: true,
});
const [countText = "100000", folder] = positionals;
const total = wholeNumber(countText, "the count");
const firstSeed = wholeNumber(values.seed ?? "1", "--seed");
const documents = folder === undefined ? TOML_SEEDS : readSeeds(folder);

for (const name of values.only?.split(",") ?? TARGETS.keys()) {
  const [target, share = 1] = TARGETS.get(name) ?? [];
  if (!target) throw new Error(`no parser is named "${name}"; there are ${[...TARGETS.keys()].join(", ")}`);
  const count = Math.ceil(total * share);
  const { accepted, rejected, findings } = fuzz(target, { count, firstSeed, documents });
  console.log(
    `${name}: ${count} inputs, ${accepted} accepted, ${rejected} rejected, ${findings.length} kinds of fault`,
  );
  for (const finding of findings) {
    console.log(`  ${finding.count} × ${finding.problem}\n    seed ${finding.seed}: ${JSON.stringify(finding.input)}`);
    process.exitCode = 1;
  }
}
