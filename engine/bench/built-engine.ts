import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const ENGINE_FILE: string = resolve("dist/engine/index.js");

/** What users run: the build, not the sources. */
export const engine: typeof import("../index.js") = await import(/* @vite-ignore */ pathToFileURL(ENGINE_FILE).href);
