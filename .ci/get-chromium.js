// Makes sure that the browser tests have a Chromium.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { aptInstall, attempt, fail, isDebian, isRoot, root } from "./shell.js";

/** @returns {string[]} Commands that may install Chromium here, the least intrusive first. */
function installers() {
  const download = "npx playwright install --no-shell chromium";
  if (!existsSync("/etc/debian_version")) return [download];
  const apt = isDebian ? [aptInstall("chromium chromium-headless-shell")] : [];
  // Root usually means a bare container, which also lacks the libraries that the download needs.
  return isRoot ? [...apt, `${download} --with-deps`] : [download, ...apt];
}

const { findChromium, findQuickestChromium } = (await runnerImport(join(root, "e2e/chromium.ts"))).module;

try {
  if (!findChromium() && !installers().some((command) => attempt(command) && findChromium())) {
    fail("No Chromium was found and none could be installed. Install Chrome or Chromium, or set CHROME_PATH.");
  }
  console.log(`Browser tests use ${findQuickestChromium()}`);
} catch (error) {
  fail(error.message);
}
