// The linter's rules about imports, tried on a small project that breaks each of them.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";

const types = (path: string) => `import type { T as U } from "${path}";\n\nexport type T = U[];\n`;
const values = (path: string) => `import { value } from "${path}";\n\nexport const copy = value;\n`;

const CASES: [name: string, file: string, code: string, complaint: string | undefined][] = [
  ["one half of a cycle of types", "app/worker/hen.ts", types("./egg"), "noImportCycles"],
  ["its other half", "app/worker/egg.ts", types("./hen"), "noImportCycles"],
  ["a cycle in the engine's spelling", "engine/model/hen.ts", types("./egg.js"), "noImportCycles"],
  ["its other half too", "engine/model/egg.ts", types("./hen.js"), "noImportCycles"],
  ["an import of a lower layer", "engine/edit/text/down.ts", values("../../syntax/a.js"), undefined],
  ["a type of a higher layer", "engine/base/up.ts", types("../syntax/a.js"), "one way"],
  ["a higher layer, from a subfolder", "engine/edit/text/up.ts", values("../../audit/a.js"), "one way"],
  ["an operation, from its helpers", "engine/edit/difference/up.ts", values("../operations/a.js"), "one way"],
  ["Node in the engine", "engine/write/node.ts", values("node:fs"), "no Node"],
  ["the page in the engine", "engine/page.ts", types("../app/shared/a"), "nothing of the page"],
  ["the store in the worker", "app/worker/tree/up.ts", types("../../state/a"), "one way"],
  ["the engine in a pane", "app/panes/run.ts", values("../../engine/index"), "Only the worker"],
  ["the engine's types in a pane", "app/panes/know.ts", types("../../engine/index"), undefined],
];

let report: string[] = [];

beforeAll(() => {
  const project = mkdtempSync(join(tmpdir(), "tomlens-layers-"));
  for (const name of ["biome.json", "layers.grit", ".gitignore"]) cpSync(name, join(project, name));
  for (const [, file, code] of CASES) {
    mkdirSync(join(project, dirname(file)), { recursive: true });
    writeFileSync(join(project, file), code);
  }
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  const { stdout, stderr } = spawnSync(process.execPath, [biome, "lint", "--reporter=concise"], { cwd: project });
  rmSync(project, { recursive: true });
  report = `${stdout}${stderr}`.replaceAll("\\", "/").split("\n");
});

test.each(CASES)("the linter judges %s", (_name, file, _code, complaint) => {
  expect(report.filter((line) => line.includes(file))).toEqual(complaint ? [expect.stringContaining(complaint)] : []);
});
