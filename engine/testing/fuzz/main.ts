// Usage: npm run fuzz -- [COUNT] [FOLDER OF SEEDS] [--only toml,path,script] [--seed FIRST] [--threads N]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { longRun, type Trial } from "../long-run.js";
import { pathTarget } from "./path-target.js";
import { scriptTarget } from "./script-target.js";
import { TOML_SEEDS } from "./seeds.js";
import { fuzz, type Target } from "./target.js";
import { tomlTarget } from "./toml-target.js";

function readSeeds(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".toml"));
  if (!files.length) throw new Error(`${folder} has no .toml file`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8"));
  // As many of our own again, so that a large folder does not crowd them out.
  return [...texts, ...Array.from({ length: Math.ceil(texts.length / TOML_SEEDS.length) }, () => TOML_SEEDS).flat()];
}

await longRun((folder) => {
  const documents = folder === undefined ? TOML_SEEDS : readSeeds(folder);
  const trial = (target: Target<Record<string, string>>, share: number): Trial => ({
    share,
    batch: 2000,
    run: (seeds) => fuzz(target, { ...seeds, documents }),
  });
  return { toml: trial(tomlTarget, 1), path: trial(pathTarget, 0.25), script: trial(scriptTarget, 0.25) };
});
