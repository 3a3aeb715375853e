import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { kilobytes, type Row, verdict } from "../../engine/bench/report";
import type { Host } from "../host";
import type { Playground } from "../playground";

const TARGET = 300_000;

/** What a page that nobody has touched has fetched, by the time that it shows the first result. */
export async function weight({ page }: Playground, host: Host): Promise<Row[]> {
  const assets = join(host.folder, "assets");
  const scripts = (names: string[]) =>
    [...new Set(names.map((name) => basename(name)))].filter((name) => name.endsWith(".js"));
  const size = (names: string[]) =>
    names.reduce((sum, name) => sum + gzipSync(readFileSync(join(assets, name))).length, 0);
  const workers = scripts(page.workers().map((worker) => worker.url()));
  const fetched = scripts(await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name)));
  const own = size(fetched.filter((name) => !workers.includes(name)));
  const first = own + size(workers);
  return [
    { Part: "The page, to paint the editors", Size: kilobytes(own), "300 kB": verdict(own, TARGET) },
    { Part: "With the worker, to show the first result", Size: kilobytes(first) },
    { Part: "The rest, on demand", Size: kilobytes(size(scripts(readdirSync(assets))) - first) },
  ];
}
