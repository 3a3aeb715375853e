import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { milliseconds, type Row } from "../../engine/bench/report";
import type { Playground } from "../playground";

const SIZE = 10_000_000;

/** Opens, scrolls, edits and saves a lock file whose packages are repeated up to 10 MB. */
export async function largeFile(app: Playground, lock: string): Promise<Row[]> {
  const { page } = app;
  const packages = lock.slice(lock.indexOf("[[package]]"));
  const text = `${packages.repeat(Math.ceil(SIZE / packages.length))}[last]\nword = "old"\n`;
  const folder = mkdtempSync(join(tmpdir(), "tomlens-bench-"));
  writeFileSync(join(folder, "large.toml"), text);
  // The draft cannot hold it, so the page asks before it is left.
  page.on("dialog", (dialog) => dialog.accept());
  const progress = await page.evaluateHandle(() => {
    const seen = { progress: false };
    new MutationObserver(() => {
      seen.progress ||= !!document.querySelector("progress");
    }).observe(document.body, { childList: true, subtree: true });
    return seen;
  });

  const rows: Row[] = [];
  const step = async (Step: string, work: () => Promise<unknown>) => {
    await progress.evaluate((seen) => Object.assign(seen, { progress: false }));
    const started = performance.now();
    await work();
    const Time = milliseconds(performance.now() - started);
    rows.push({ Step, Time, "Progress shown": (await progress.jsonValue()).progress ? "yes" : "no" });
  };
  await step("Open, until the tree shows", async () => {
    await page.locator("input[type=file]").setInputFiles(join(folder, "large.toml"));
    await app.row("package").waitFor();
  });
  await step("Scroll to the end", async () => {
    await app.source.press("ControlOrMeta+End");
    await app.selectedRow.getByText("last").waitFor();
  });
  await step("Type in the source, until the tree shows it", async () => {
    await page.keyboard.insertText("typed = 1");
    await app.row("typed").waitFor({ state: "attached" });
  });
  await step("Write an edit, until the diff shows it", async () => {
    await app.write(app.edits, 'set last.word = "new"');
    await app.result.locator(".diff-added").waitFor();
  });
  await step("Save, and check the bytes", async () => {
    assert((await app.download()) === `${text.replace('"old"', '"new"')}typed = 1`, "the saved file differs");
  });
  rmSync(folder, { recursive: true });
  return rows;
}
