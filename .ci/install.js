// Installs the dependencies, unless node_modules already matches the lock file.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "./shell.js";

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = join(root, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22)) {
  fail(`Building tomlens needs Node 20.19+ or 22.12+, and this is Node ${process.versions.node}.`);
}

const installed = packagesIn("node_modules/.package-lock.json");
const upToDate = Object.entries(packagesIn("package-lock.json")).every(
  ([folder, { version, optional }]) => folder === "" || optional || installed[folder]?.version === version,
);
// Without --ignore-scripts, `prepare` would build what the caller builds next.
if (!upToDate) run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
