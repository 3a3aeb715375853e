// Usage: npm run fuzz:page -- [RUNS] [FIRST SEED]
import { type Browser, chromium, type Worker } from "@playwright/test";
import { inspect, runScript } from "../../engine/index";
import { Random } from "../../engine/testing/random";
import { findChromium } from "../chromium";
import { hostSite } from "../host";
import { Playground } from "../playground";
import { GESTURES } from "./gestures";

const GESTURES_PER_RUN = 200;
const WEIGHTED = GESTURES.flatMap((gesture) => Array.from({ length: gesture.weight }, () => gesture));
/** The page's words for a fault that it caught. */
const CAUGHT = /could not be (?:shown|updated)|even after a restart/;

/** Delays each answer a little, in order, so that answers meet texts that have changed since the question. */
function slowDown(worker: Worker, mostMs: number): Promise<void> {
  return worker.evaluate((mostMs) => {
    const send = self.postMessage.bind(self);
    let turn = Promise.resolve();
    self.postMessage = (message: unknown) => {
      const delay = new Promise((resume) => setTimeout(resume, Math.random() * mostMs));
      turn = Promise.all([turn, delay]).then(() => send(message));
    };
  }, mostMs);
}

/** Whatever happened, the page must save what the library makes of the texts that it holds. */
async function checkResult(app: Playground): Promise<void> {
  await app.page.setViewportSize({ width: 1440, height: 900 });
  await app.page.waitForTimeout(500);
  for (let open = 0; open < 3; open++) await app.page.keyboard.press("Escape");
  // What was typed in Result and is not in the edits has a notice, which comes after a pause.
  await app.page.waitForTimeout(1000);
  const discard = app.page.locator(".pane-result").getByRole("button", { name: "Discard" });
  if (await discard.count()) await discard.click();
  await discard.waitFor({ state: "hidden" });
  const { source, edits, options } = JSON.parse(await app.download(() => app.choose("Report", "Save a repro file")));
  if (inspect(source, options).diagnostics.some(({ severity }) => severity === "error")) return;
  if ((await app.download()) !== runScript(source, edits, options).text) throw new Error("The saved result is wrong.");
}

async function run(browser: Browser, url: string, seed: number): Promise<string[]> {
  const random = new Random(seed);
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  context.setDefaultTimeout(10_000);
  const app = new Playground(await context.newPage());
  const made: string[] = [];
  const faults: string[] = [];
  const note = (fault: unknown) =>
    faults.push(`after ${made.length} gestures (${made.slice(-4).join(", ")}): ${fault}`);
  context.on("console", (message) => message.type() === "error" && note(message.text()));
  context.on("weberror", (error) => note(error.error().stack));
  // With a listener, the file picker is not shown.
  app.page.on("filechooser", () => {});
  try {
    await app.page.goto(url);
    await app.selectedRow.waitFor();
    for (const worker of app.page.workers()) await slowDown(worker, random.pick([0, 30, 150]));
    while (made.length < GESTURES_PER_RUN && !faults.length) {
      const { name, make } = random.pick(WEIGHTED);
      made.push(name);
      await make(app, random);
      if (made.length % 5 === 0) for (const text of await app.alert.allTextContents()) CAUGHT.test(text) && note(text);
    }
    if (!faults.length) await checkResult(app);
  } catch (error) {
    note(error);
  }
  if (faults.length) await app.page.screenshot({ path: `test-results/fuzz-${seed}.png` });
  await context.close();
  return faults;
}

const [runs = 20, firstSeed = 1] = process.argv.slice(2).map((text) => {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`RUNS and FIRST SEED are whole numbers from 1, not "${text}"`);
  return Number(text);
});
const host = await hostSite();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  let failed = 0;
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const [fault] = await run(browser, host.url, seed);
    if (!fault) continue;
    console.log(`seed ${seed}, ${fault}`);
    failed++;
    process.exitCode = 1;
  }
  console.log(`${runs} runs of ${GESTURES_PER_RUN} gestures, ${failed} with a fault`);
} finally {
  await browser.close();
  host.stop();
}
