import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { findExecutable, MAC_FOLDERS, ON_PATH, WINDOWS_FOLDERS, within } from "../executables";
import { type Driver, type OtherBrowser, WINDOW } from "./driver";

const executablePath = findExecutable(
  [
    ...within(ON_PATH, ["firefox-esr", "firefox"]),
    ...within(MAC_FOLDERS, ["Firefox.app/Contents/MacOS/firefox"]),
    ...within(WINDOWS_FOLDERS, ["Mozilla Firefox/firefox.exe"]),
  ],
  "FIREFOX_PATH",
);

/** With no name looked up, nothing that Firefox does in the background reaches the network. */
const NO_TRAFFIC = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

async function launch(folder: string): Promise<Driver> {
  const { default: puppeteer } = await import("puppeteer-core");
  const downloads = join(folder, "downloads");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: WINDOW,
    extraPrefsFirefox: {
      ...NO_TRAFFIC,
      "dom.ipc.processPrelaunch.enabled": false,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  const [page] = await browser.pages();
  return {
    goto: async (address) => void (await page.goto(address)),
    evaluate: (expression) => page.evaluate(expression),
    click: (xpath) => page.click(`xpath/${xpath}`),
    type: (text) => page.keyboard.type(text),
    async pressControl(key) {
      const modifier = process.platform === "darwin" ? "Meta" : "Control";
      await page.keyboard.down(modifier);
      await page.keyboard.type(key);
      await page.keyboard.up(modifier);
    },
    chooseFile: async (path) => (await page.$("input[type=file]"))?.uploadFile(path),
    saved: (name) => readFile(join(downloads, name), "utf8").catch(() => undefined),
    close: () => browser.close(),
  };
}

export const firefox: OtherBrowser = {
  name: "Firefox",
  missing: executablePath ? undefined : "Firefox (or set FIREFOX_PATH)",
  launch,
};
