// Usage: npm run bench:page -- [FILE...]
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { type Browser, chromium } from "@playwright/test";
import { printTable, type Row } from "../../engine/bench/report";
import { sampleFiles } from "../../engine/bench/samples";
import { findChromium } from "../chromium";
import { type Host, hostSite } from "../host";
import { Playground } from "../playground";
import { largeFile } from "./large-file";
import { typing } from "./typing";
import { weight } from "./weight";

/** A finger holds a key for about 60 ms, and a script not at all. */
const TYPISTS = [60, 0].flatMap((heldMs) =>
  (["source", "edits", "result"] as const).map((editor) => ({ editor, heldMs })),
);

const samples = new Map(sampleFiles());
const lock = samples.get("Cargo.lock") ?? "";
const given = process.argv.slice(2).map((path) => [basename(path), readFileSync(path, "utf8")] as const);
const made = [
  ["generated Cargo.lock", lock.slice(0, lock.indexOf("[[package]]", 10_000))],
  ["generated uv.lock", samples.get("uv.lock") ?? ""],
] as const;

async function inNewProfile(
  browser: Browser,
  host: Host,
  measure: (app: Playground) => Promise<Row[]>,
): Promise<Row[]> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const app = new Playground(await context.newPage());
  await app.page.goto(host.url);
  await app.selectedRow.waitFor();
  await app.page.evaluate(async () => void (await navigator.serviceWorker.ready));
  return measure(app).finally(() => context.close());
}

const host = await hostSite();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  console.log(`Chromium ${browser.version()}, headless, 1440 × 900; ${cpus().length} × ${cpus()[0]?.model}`);
  const rows: Row[] = [];
  for (const [name, text] of given.length ? given : made) {
    for (const typist of TYPISTS)
      rows.push(...(await inNewProfile(browser, host, (app) => typing(app, name, text, typist))));
  }
  printTable("From a key going down to the painted frame with both the diff and the tree updated", rows);
  printTable("A 10 MB file", await inNewProfile(browser, host, (app) => largeFile(app, lock)));
  printTable("Gzipped JavaScript", await inNewProfile(browser, host, (app) => weight(app, host)));
} finally {
  await browser.close();
  host.stop();
}
