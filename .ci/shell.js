// The scripts in this folder run before anything is installed, so they are plain JavaScript.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command line in the project's root and says whether it succeeded.
 * @param {string} command
 * @returns {boolean}
 */
export function attempt(command) {
  console.log(`\n$ ${command}`);
  return spawnSync(command, { cwd: root, stdio: "inherit", shell: true }).status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** @param {string} command */
export function run(command) {
  if (!attempt(command)) fail(`Failed: ${command}`);
}
