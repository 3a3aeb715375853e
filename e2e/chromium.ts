import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const MAC_APPS = ["Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"];
const WINDOWS_APPS = ["Chromium/Application/chrome.exe", "Google/Chrome/Application/chrome.exe"];

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function within(folders: readonly (string | undefined)[], names: readonly string[]): string[] {
  return folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
}

/** The browser for the tests: `CHROME_PATH`, the PATH, the usual install places, then Playwright's own download. */
export function findChromium(): string | undefined {
  const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH) {
    // Falling back would hide a typing mistake and test another browser than the one asked for.
    if (!isExecutable(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which is not an executable file`);
    return CHROME_PATH;
  }
  return [
    ...within([...PATH.split(delimiter), "/opt/google/chrome"], COMMANDS),
    ...within(["/Applications", join(homedir(), "Applications")], MAC_APPS),
    ...within([PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA], WINDOWS_APPS),
    chromium.executablePath(),
  ].find(isExecutable);
}
