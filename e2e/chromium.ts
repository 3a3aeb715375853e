import { chromium } from "@playwright/test";
import { findExecutable, MAC_FOLDERS, ON_PATH, WINDOWS_FOLDERS, within } from "./executables";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const MAC_APPS = ["Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"];
const WINDOWS_APPS = ["Chromium/Application/chrome.exe", "Google/Chrome/Application/chrome.exe"];

/** The browser for the tests: `CHROME_PATH`, the PATH, the usual install places, then Playwright's own download. */
export function findChromium(): string | undefined {
  const candidates = [
    ...within([...ON_PATH, "/opt/google/chrome"], COMMANDS),
    ...within(MAC_FOLDERS, MAC_APPS),
    ...within(WINDOWS_FOLDERS, WINDOWS_APPS),
    chromium.executablePath(),
  ];
  return findExecutable(candidates, "CHROME_PATH");
}
