// Usage: node .ci/run-typescript.js ENTRY [ARGUMENTS]
// Node 20 cannot run TypeScript, and a module runner would slow every imported call, so this bundles first.
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { fail, root } from "./shell.js";

const [entry] = process.argv.splice(2, 1);
const outDir = join(root, "node_modules/.cache/tomlens", dirname(entry));
await build({
  root,
  configFile: false,
  publicDir: false,
  logLevel: "warn",
  build: { ssr: resolve(root, entry), outDir, rolldownOptions: { output: { entryFileNames: "main.mjs" } } },
});
await import(pathToFileURL(join(outDir, "main.mjs")).href).catch((error) => {
  // A plain Error is the program's own message, and needs no stack.
  fail(error.name === "Error" ? error.message : error.stack);
});
