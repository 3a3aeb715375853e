import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** The whole engine in one file, which bundlers and browsers get. */
export const BUNDLE_FILE: string = resolve("dist/engine/index.js");

/** What `import "tomlens"` loads in Node. */
export const NODE_FILE: string = resolve("dist/commonjs/import.mjs");

/** What `import "tomlens/read"` loads. */
export const READ_FILE: string = resolve("dist/engine/read.js");

/** What users run: the build, not the sources. */
export const engine: typeof import("../index.js") = await import(/* @vite-ignore */ pathToFileURL(NODE_FILE).href);
export const reader: typeof import("../read.js") = await import(/* @vite-ignore */ pathToFileURL(READ_FILE).href);
