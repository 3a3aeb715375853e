import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { hostSite } from "../host";
import type { Driver } from "./driver";
import { firefox } from "./firefox";
import { webkit } from "./webkit";

const SOURCE = "\uFEFF# 🌱 beds\r\n[bed]\r\nrows = 3 # deep\r\n# shade\r\nsun = false\r\n";
const RESULT = SOURCE.replace("3", "4");

const box = (name: string) => `//*[@role='textbox'][@aria-label='${name}']`;
const button = (name: string) => `//button[normalize-space()='${name}']`;

/** The page as its user sees it. Each step waits for what it needs. */
class Visitor {
  constructor(readonly driver: Driver) {}

  textOf = (xpath: string) =>
    this.driver.evaluate(`document.evaluate(${JSON.stringify(`string(${xpath})`)}, document).stringValue`);

  sees = (xpath: string, text: string) => expect.poll(() => this.textOf(xpath), { intervals: [50] }).toContain(text);

  async choose(menu: string, item: string): Promise<void> {
    await this.driver.click(button(menu));
    const entry = `//*[@role='menuitem'][starts-with(normalize-space(), '${item}')]`;
    await this.sees(entry, item);
    await this.driver.click(entry);
  }

  /** Pastes what the page says that it has copied, and takes it before an editor does. */
  async pasted(what: string): Promise<string> {
    await this.sees("//body", `Copied the ${what}`);
    await this.driver.evaluate(`window.pasted = null, addEventListener("paste", (event) => {
      window.pasted = event.clipboardData.getData("text/plain");
      event.preventDefault();
      event.stopPropagation();
    }, { capture: true, once: true })`);
    await this.driver.click(box("Edits"));
    await this.driver.pressControl("v");
    const read = () => this.driver.evaluate("window.pasted");
    await expect.poll(read, { intervals: [50] }).not.toBeNull();
    return (await read()) as string;
  }
}

async function journey(driver: Driver, address: string, folder: string): Promise<void> {
  const visitor = new Visitor(driver);
  await driver.goto(address);
  await visitor.sees(box("Result"), "watts  = 60");
  await driver.evaluate(`(window.faults = [], ["error", "unhandledrejection", "securitypolicyviolation"].forEach((type) =>
    addEventListener(type, (event) => faults.push(String(event.message ?? event.reason ?? event.blockedURI)))))`);

  writeFileSync(join(folder, "beds.toml"), SOURCE);
  await driver.chooseFile(join(folder, "beds.toml"));
  await visitor.sees("//*[@role='status']", "UTF-8 with BOM, CRLF");
  await driver.click(box("Edits"));
  await driver.type("set bed.rows = 4");
  await visitor.sees(box("Result"), "rows = 4 # deep");
  await visitor.sees("//*[@role='tree']", "bed");

  await driver.click(button("Save result"));
  await expect.poll(() => driver.saved("beds.toml"), { intervals: [50] }).toBe(RESULT);

  await visitor.choose("Copy", "Copy as command");
  expect(await visitor.pasted("command")).toBe("tomlens edit beds.toml -e 'set bed.rows = 4'");
  await visitor.choose("Report", "Copy as Markdown");
  expect(await visitor.pasted("report")).toContain("+rows = 4 # deep");
  await driver.click(button("Share"));
  const link = await visitor.pasted("link");
  await driver.click("//*[@role='tab'][normalize-space()='Compare']");
  await visitor.sees("//button[starts-with(normalize-space(), 'toml_edit')]", "line endings changed");
  expect(await driver.evaluate("faults")).toEqual([]);

  // With no draft left, only the link can bring the work back.
  await driver.goto(new URL("/", address).href);
  await driver.evaluate("localStorage.clear()");
  await driver.goto(link);
  await visitor.sees(box("Result"), "rows = 4 # deep");
}

for (const { name, missing, launch } of [firefox, webkit]) {
  // The reason is in the title, as the list of results shows nothing else.
  const reason = missing ? ` (skipped: install ${missing})` : "";
  test(`journey in ${name}: open, edit, save, copy and share${reason}`, async () => {
    test.skip(!!missing, `install ${missing}`);
    // Starting a browser with a new profile is slow on a busy machine.
    test.slow();
    const folder = mkdtempSync(join(tmpdir(), "tomlens-browser-"));
    const host = await hostSite();
    const driver = await launch(folder);
    try {
      await journey(driver, host.url, folder);
    } finally {
      await driver.close();
      host.stop();
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  });
}
