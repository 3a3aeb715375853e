import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { minifySync } from "vite";
import { BUNDLE_FILE, engine } from "./built-engine.js";
import type { FileSet } from "./file-sets.js";
import { heldBytes, totalBytes } from "./measure.js";
import { kilobytes, printTable, times, verdict } from "./report.js";

const MEMORY_TARGET = 6;
const SIZE_TARGET = 55_000;
const HELD_SOURCE_BYTES = 4_000_000;

/** A document may build parts of itself only when it is first read. */
function parseAndRead(text: string): unknown {
  const document = engine.parse(text);
  document.toJS();
  for (const key of document.keys(".") ?? []) document.get([key]);
  return document;
}

export function benchMemory(sets: readonly FileSet[]): void {
  const rows = sets.map(({ name, texts }) => {
    const source = totalBytes(texts);
    const copies = Math.ceil(HELD_SOURCE_BYTES / source);
    const parsed = heldBytes(texts, (text) => engine.parse(text), copies);
    return {
      Files: name,
      Source: kilobytes(source),
      Held: kilobytes(parsed),
      Ratio: times(parsed / source),
      Target: verdict(parsed / source, MEMORY_TARGET),
      "After reading every key": times(heldBytes(texts, parseAndRead, copies) / source),
    };
  });
  printTable(`Memory held by a parsed document, its text included: at most ${MEMORY_TARGET} × the source`, rows);
}

export function benchSize(): void {
  const { code, errors } = minifySync(BUNDLE_FILE, readFileSync(BUNDLE_FILE, "utf8"), { module: true });
  if (errors[0]) throw new Error(`cannot minify the engine: ${errors[0].message}`);
  const gzipped = gzipSync(code, { level: 9 }).length;
  printTable(`The engine's size: at most ${kilobytes(SIZE_TARGET)} minified and gzipped`, [
    { Minified: kilobytes(totalBytes([code])), Gzipped: kilobytes(gzipped), Target: verdict(gzipped, SIZE_TARGET) },
  ]);
}
