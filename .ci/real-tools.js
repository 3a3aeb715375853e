// The tools whose faults the tests of `tomlens repro` reproduce. A later version may have mended one, so all are pinned.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Packages of conda-forge. `rust` holds cargo. */
export const REAL_TOOLS = { uv: "0.12.21", rust: "1.96.0", tomlkit: "0.15.1", python: "3.12.15" };

/** Outside the checkout, so that one download serves every clone. */
export const REAL_TOOLS_FOLDER = join(homedir(), ".cache", "tomlens", "real-tools");

export function hasRealTools() {
  const records = join(REAL_TOOLS_FOLDER, "conda-meta");
  const installed = existsSync(records) ? readdirSync(records) : [];
  return Object.entries(REAL_TOOLS).every(([name, version]) =>
    installed.some((record) => record.startsWith(`${name}-${version}-`)),
  );
}
