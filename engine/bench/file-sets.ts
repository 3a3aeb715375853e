import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { engine } from "./built-engine.js";
import { sampleFiles } from "./samples.js";

export interface FileSet {
  name: "small configs" | "Cargo.lock" | "uv.lock" | "other large files";
  texts: string[];
}

/** One file past this size would outweigh all the small ones. */
const SMALL_CONFIG_LENGTH = 64_000;

function setOf(file: string, text: string): FileSet["name"] {
  if (/cargo[-.]lock/i.test(file)) return "Cargo.lock";
  if (/uv[-.]lock/i.test(file)) return "uv.lock";
  return text.length <= SMALL_CONFIG_LENGTH ? "small configs" : "other large files";
}

function readFolder(folder: string): [string, string][] {
  const files = readdirSync(folder).filter((file) => /\.toml$|^(Cargo|uv)\.lock$/.test(file));
  if (!files.length) throw new Error(`${folder} has no .toml file, Cargo.lock or uv.lock`);
  return files.sort().map((file) => [file, readFileSync(join(folder, file), "utf8")]);
}

export function loadFileSets(folder: string | undefined): FileSet[] {
  const files = folder === undefined ? sampleFiles() : readFolder(folder);
  for (const [file, text] of files) {
    const error = engine.inspect(text).diagnostics.find(({ severity }) => severity === "error");
    if (error) throw new Error(`${file} is not valid TOML: ${error.message}`);
  }
  return (["small configs", "Cargo.lock", "uv.lock", "other large files"] as const)
    .map((name) => ({ name, texts: files.filter((file) => setOf(...file) === name).map(([, text]) => text) }))
    .filter(({ texts }) => texts.length > 0);
}
