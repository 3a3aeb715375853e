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
  ["a higher layer, from a subfolder", "engine/edit/text/up.ts", values("../../compare/a.js"), "one way"],
  ["an operation, from its helpers", "engine/edit/difference/up.ts", values("../operations/a.js"), "one way"],
  ["Node in the engine", "engine/write/node.ts", values("node:fs"), "no Node"],
  ["the page in the engine", "engine/page.ts", types("../app/shared/a"), "nothing of the page"],
  ["a feature in the store", "app/session/up.ts", types("../features/tree/a"), "one way"],
  ["a later feature", "app/features/tree/up.ts", types("../report/a"), "one way"],
  ["an earlier feature", "app/features/report/down.ts", values("../tree/a"), undefined],
  ["the shell in a feature", "app/features/tree/shell.ts", values("../../ui/shell/a"), "one way"],
  ["a feature in the shell", "app/ui/shell/down.ts", values("../../features/tree/a"), undefined],
  ["a feature in a shared part", "app/ui/parts/up.ts", values("../../features/tree/a"), "one way"],
  ["a feature in the workspace", "app/worker/feature.ts", types("../features/tree/worker/a"), "one way"],
  ["the store in the worker", "app/features/tree/worker/up.ts", types("../../../session/a"), "without a page"],
  ["React in a repro", "app/repro/react.ts", values("react"), "without a page"],
  ["the engine in a pane", "app/ui/parts/run.ts", values("../../../engine/index"), "Only the worker"],
  ["the engine's types in a pane", "app/ui/parts/know.ts", types("../../../engine/index"), undefined],
  ["a feature's worker code in its pane", "app/features/tree/run.ts", values("./worker/a"), "Only the worker"],
  ["Shrink in a pane", "app/features/report/run.ts", values("../../repro/shrink/a"), "Only the worker"],
  ["an inner file of the engine", "app/worker/inner.ts", values("../../engine/model/items"), "its entries"],
  ["the engine's limits in a pane", "app/ui/parts/limits.ts", values("../../../engine/base/limits"), undefined],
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
