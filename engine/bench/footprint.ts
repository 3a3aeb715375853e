import { gzipSync } from "node:zlib";
import { build, type Plugin, type Rolldown } from "vite";
import { BUNDLE_FILE, engine, READ_FILE } from "./built-engine.js";
import type { FileSet } from "./file-sets.js";
import { heldBytes, totalBytes } from "./measure.js";
import { kilobytes, printTable, type Row, times, verdict } from "./report.js";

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

/** What a bundler ships for a program that imports these names from a file. */
async function bundleOf(file: string, names: string): Promise<string> {
  const entry = "\0entry";
  const program: Plugin = {
    name: "program",
    resolveId: (id) => (id === entry ? id : undefined),
    load: (id) => (id === entry ? `export ${names} from ${JSON.stringify(file)};` : undefined),
  };
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    plugins: [program],
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry, preserveEntrySignatures: "strict" } },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}

export async function benchSize(): Promise<void> {
  const imports = [
    ["everything", BUNDLE_FILE, "*"],
    ...["parse", "audit", "inspect", "stringify"].map((name) => [name, BUNDLE_FILE, `{ ${name} }`] as const),
    ["read, from tomlens/read", READ_FILE, "{ read }"],
  ] as const;
  const rows: Row[] = [];
  for (const [label, file, names] of imports) {
    const code = await bundleOf(file, names);
    const gzipped = gzipSync(code, { level: 9 }).length;
    const target = names === "*" ? verdict(gzipped, SIZE_TARGET) : "";
    rows.push({ Import: label, Minified: kilobytes(totalBytes([code])), Gzipped: kilobytes(gzipped), Target: target });
  }
  printTable(`The size in a bundle: at most ${kilobytes(SIZE_TARGET)} for everything, minified and gzipped`, rows);
}
