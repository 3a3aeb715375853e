// Makes sure that the browser tests have a Chromium.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { attempt, fail, root } from "./shell.js";

/** @returns {string[]} Commands that may install Chromium here, the least intrusive first. */
function installers() {
  const download = "npx playwright install --no-shell chromium";
  const apt = "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium";
  if (!existsSync("/etc/debian_version")) return [download];
  // Ubuntu's package is only a stub for a snap, which cannot run in a container.
  const hasPackage = !existsSync("/etc/apt/apt.conf.d/01-vendor-ubuntu");
  if (process.getuid?.() !== 0) return hasPackage ? [download, `sudo sh -c '${apt}'`] : [download];
  // Root usually means a bare container, which also lacks the libraries that the download needs.
  return hasPackage ? [apt, `${download} --with-deps`] : [`${download} --with-deps`];
}

const { findChromium } = (await runnerImport(join(root, "e2e/chromium.ts"))).module;

try {
  if (!findChromium() && !installers().some((command) => attempt(command) && findChromium())) {
    fail("No Chromium was found and none could be installed. Install Chrome or Chromium, or set CHROME_PATH.");
  }
  console.log(`Browser tests use ${findChromium()}`);
} catch (error) {
  fail(error.message);
}
