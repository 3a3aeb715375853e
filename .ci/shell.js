// The scripts in this folder run before anything is installed, so they are plain JavaScript.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const isRoot = process.getuid?.() === 0;
/** Ubuntu does not count: its browser packages are only stubs for snaps, which cannot run in a container. */
export const isDebian = existsSync("/etc/debian_version") && !existsSync("/etc/apt/apt.conf.d/01-vendor-ubuntu");

/**
 * The command line that installs some of Debian's packages.
 * @param {string} packages
 */
export function aptInstall(packages) {
  const apt = `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages}`;
  return isRoot ? apt : `sudo sh -c '${apt}'`;
}

/**
 * What to tell a user who has to install these themselves. No script here runs `sudo`.
 * @param {string} packages
 */
export const howToInstall = (packages) => `Installing needs root, so run this yourself:\n\n  ${aptInstall(packages)}\n`;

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
