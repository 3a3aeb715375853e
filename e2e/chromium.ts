import { chromium } from "@playwright/test";
import { findExecutable, MAC_FOLDERS, ON_PATH, WINDOWS_FOLDERS, within } from "./executables";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const MAC_APPS = ["Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"];
const WINDOWS_APPS = ["Chromium/Application/chrome.exe", "Google/Chrome/Application/chrome.exe"];

/** The browser for the tests: `CHROME_PATH`, the PATH, the usual install places, then Playwright's own download. */
export function findChromium(preferred: readonly string[] = []): string | undefined {
  const candidates = [
    ...within([...ON_PATH, "/opt/google/chrome"], COMMANDS),
    ...within(MAC_FOLDERS, MAC_APPS),
    ...within(WINDOWS_FOLDERS, WINDOWS_APPS),
    chromium.executablePath(),
  ];
  return findExecutable([...preferred, ...candidates], "CHROME_PATH");
}

/** For the test suite. Chromium's headless shell runs it in two thirds of the time, as it draws no browser around the page. */
export const findQuickestChromium = (): string | undefined =>
  findChromium(within(ON_PATH, ["chromium-headless-shell"]));
