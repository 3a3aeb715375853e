// Makes sure that the browser tests have a Chromium.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { aptInstall, attempt, fail, howToInstall, isDebian, isRoot, root } from "./shell.js";

const PACKAGES = "chromium chromium-headless-shell";

/** @returns {string[]} Commands that may install Chromium here without `sudo`, the least intrusive first. */
function installers() {
  const download = "npx playwright install --no-shell chromium";
  if (!isRoot || !existsSync("/etc/debian_version")) return [download];
  // Root usually means a bare container, which also lacks the libraries that the download needs.
  return [...(isDebian ? [aptInstall(PACKAGES)] : []), `${download} --with-deps`];
}

const { findChromium, findQuickestChromium } = (await runnerImport(join(root, "e2e/chromium.ts"))).module;

try {
  if (!findChromium() && !installers().some((command) => attempt(command) && findChromium())) {
    const advice = "No Chromium was found and none could be installed. Install Chrome or Chromium, or set CHROME_PATH.";
    fail(isDebian && !isRoot ? `${advice}\n${howToInstall(PACKAGES)}` : advice);
  }
  console.log(`Browser tests use ${findQuickestChromium()}`);
} catch (error) {
  fail(error.message);
}
