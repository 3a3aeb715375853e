import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { build, type LibraryOptions } from "vite";
import { checkout, install, manifest, pack, shell } from "./installed";

const NOT_SOURCE = new Set([".git", "node_modules", "dist", "test-results", "playwright-report"]);
const INSTALL_TIMEOUT = 300_000;

/** Each way to get the package makes an argument for `npm install` in a scratch folder. */
const ORIGINS: Record<string, (scratch: string) => string> = {
  "the tarball of npm pack": pack,
  "a local git URL": (scratch) => {
    test.skip(spawnSync("git", ["--version"]).status !== 0, "git is not installed");
    const sources = join(scratch, "sources");
    cpSync(checkout, sources, { recursive: true, filter: (file) => !NOT_SOURCE.has(relative(checkout, file)) });
    const git = "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
    shell(`git init && git add . && ${git} commit --no-verify -m sources`, sources);
    return `git+${pathToFileURL(sources)}`;
  },
};

const PROGRAM = `import { parse, stringify } from "tomlens";
console.log(parse("port = 0x50 # web\\n").set("port", 255).toString() + stringify({ a: { b: 1 } }));`;
const OUTPUT = "port = 0xff # web\n[a]\nb = 1\n";

for (const [origin, prepare] of Object.entries(ORIGINS)) {
  test.describe(`installed from ${origin}`, () => {
    // One install serves the group, even where the config runs tests in parallel.
    test.describe.configure({ mode: "default" });
    let scratch = "";
    let project = "";
    const write = (name: string, text: string) => writeFileSync(join(project, name), text);

    test.beforeAll(() => {
      test.setTimeout(INSTALL_TIMEOUT);
      scratch = mkdtempSync(join(tmpdir(), "tomlens-install-"));
      project = install(prepare(scratch), scratch);
      write("main.js", PROGRAM);
    });

    test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

    test("brings no other package, and no sources", () => {
      const list = (folder: string) => readdirSync(join(project, folder)).filter((name) => !name.startsWith("."));
      expect(list("node_modules")).toEqual(["tomlens"]);
      expect(list("node_modules/tomlens").sort()).toEqual(["LICENSE", "README.md", "dist", "docs", "package.json"]);
    });

    test("imports in Node", () => {
      expect(shell("node main.js", project)).toBe(`${OUTPUT}\n`);
    });

    test("is required as CommonJS, whose values the ES module takes", () => {
      write(
        "main.cjs",
        `const { parse, TomlFloat } = require("tomlens");
        const data = { ...parse("at = 07:30:00").toJS(), ratio: new TomlFloat(2) };
        import("tomlens").then((other) => console.log(other.parse === parse, other.stringify(data)));`,
      );
      expect(shell("node main.cjs", project)).toBe("true at = 07:30:00\nratio = 2.0\n\n");
    });

    for (const [file, load] of [
      ["reader.js", "await import"],
      ["reader.cjs", "require"],
    ]) {
      test(`tomlens/read gives ${file} values and errors that the library takes as its own`, () => {
        write(
          file,
          `const { read } = ${load}("tomlens/read");
          const { stringify, TomlDateTime, TomlError } = ${load}("tomlens");
          const data = read("at = 07:30:00");
          try { read("at ="); } catch (error) {
            console.log(error instanceof TomlError, data.at instanceof TomlDateTime, stringify(data));
          }`,
        );
        expect(shell(`node ${file}`, project)).toBe("true true at = 07:30:00\n\n");
      });
    }

    test("tomlens/read loads one file, with no editing code in it", () => {
      write(
        "parts.cjs",
        `require("tomlens/read").read("a = 1"); console.log(JSON.stringify(Object.keys(require.cache)));`,
      );
      const [, ...loaded] = JSON.parse(shell("node parts.cjs", project));
      expect(loaded).toHaveLength(1);
      const folders = readFileSync(loaded[0], "utf8").match(/(?<=^\/\/(?:#region)? engine\/)\w+(?=\/)/gm);
      expect([...new Set(folders)].sort()).toEqual(["base", "decor", "model", "syntax", "values"]);
    });

    for (const [entry, call] of [
      ["tomlens", 'parse("port = eighty")'],
      ["tomlens", 'parse("port = 80").set("port.eighty", 1)'],
      ["tomlens/read", 'read("port = eighty")'],
    ]) {
      test(`an uncaught error of ${call} prints a short, readable report`, () => {
        write("uncaught.js", `import * as library from "${entry}";\nlibrary.${call};`);
        const { stderr } = spawnSync(process.execPath, ["uncaught.js"], { cwd: project });
        expect(String(stderr)).toMatch(/^TomlError: .*\(line 1, column \d\)\n1 \| port = .*\n {2}\| +\^+\n/m);
        expect(stderr.length).toBeLessThanOrEqual(2500);
      });
    }

    for (const [file, module, moduleResolution] of [
      ["typed.ts", "nodenext", "nodenext"],
      ["typed.cts", "node16", "node16"],
      ["typed.ts", "esnext", "bundler"],
    ]) {
      test(`has types for ${file} under ${moduleResolution} resolution`, () => {
        write(
          file,
          `import { type Document, parse } from "tomlens";
          import { read } from "tomlens/read"; const document: Document = parse("a = 1", { version: "1.0" });
          export const text: string = document.set("a", read<{ b: number }>("b = 2").b).toString();
          export const wrong: number = document.toString();`,
        );
        const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, lib: ["es2022"], types: [] };
        write("tsconfig.json", JSON.stringify({ compilerOptions, files: [file] }));
        const { stdout } = spawnSync(`npx tsc --pretty false -p "${project}"`, { cwd: checkout, shell: true });
        // The one planted mistake shows that the types are real, and the lack of others that they are whole.
        expect(String(stdout).trim().split("\n")).toEqual([
          expect.stringMatching(/typed\.c?ts\(4,\d+\): error TS2322/),
        ]);
      });
    }

    test("runs in a browser bundle", async ({ page }) => {
      const lib: LibraryOptions = { entry: "main.js", formats: ["iife"], name: "main", fileName: () => "bundle.js" };
      await build({ root: project, configFile: false, logLevel: "warn", build: { lib } });
      const logged = page.waitForEvent("console");
      await page.addScriptTag({ path: join(project, "dist/bundle.js") });
      expect((await logged).text()).toBe(OUTPUT);
    });

    test("a bundle that only writes holds no editing code", async () => {
      write("writer.js", 'export { stringify } from "tomlens";');
      const lib: LibraryOptions = { entry: "writer.js", formats: ["es"], fileName: () => "writer.js" };
      await build({ root: project, configFile: false, logLevel: "warn", build: { lib, minify: false } });
      const classes = readFileSync(join(project, "dist/writer.js"), "utf8").match(
        /\w+(?= = class\b)|(?<=^class )\w+/gm,
      );
      expect(classes).toContain("TomlError");
      expect(classes?.filter((name) => /^(Plan|Editor|Ownership|LocalStyle|Precedents)$/.test(name))).toEqual([]);
    });

    test("the command has --version and --help", () => {
      expect(shell("npx --no -- tomlens --version", project).trim()).toBe(manifest.version);
      expect(shell("npx --no -- tomlens --help", project)).toContain("Usage: tomlens [--port N] [--no-open]");
    });

    test("the command serves the playground, and says when its port is in use", async ({ page }) => {
      const command = join(project, "node_modules/tomlens/dist/cli/main.js");
      const server = spawn(process.execPath, [command, "--port", "0", "--no-open"], { cwd: scratch });
      try {
        const [line] = await once(createInterface(server.stdout), "line");
        const [url, port] = line.match(/http:\/\/127\.0\.0\.1:(\d+)\//);
        await page.goto(url);
        // The tree comes from the worker, so this needs the page's scripts and the engine alike.
        await expect(page.getByRole("treeitem").first()).toBeVisible();
        expect((await page.request.get(`${url}..%2f..%2fpackage.json`)).status()).toBe(404);

        const second = spawnSync(process.execPath, [command, "--port", port, "--no-open"], { timeout: 10_000 });
        expect(second.status).toBe(1);
        expect(String(second.stderr)).toContain(`tomlens: port ${port} is already in use`);
      } finally {
        server.kill();
      }
    });
  });
}
