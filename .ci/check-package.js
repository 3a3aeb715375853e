// Checks the package as npm would publish it: its manifest with publint, and its types under each kind of resolution.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runnerImport } from "vite";
import { fail, root, run } from "./shell.js";

const { pack } = (await runnerImport(join(root, "e2e/installed.ts"))).module;

const scratch = mkdtempSync(join(tmpdir(), "tomlens-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
try {
  const tarball = pack(scratch);
  run(`npx --no -- publint run --strict "${tarball}"`);
  run(`npx --no -- attw --no-definitely-typed "${tarball}"`);
} catch (error) {
  fail(error.message);
}
