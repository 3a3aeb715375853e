// Each exported program is run as it was written, by the real library.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse, runScript } from "../../../../engine/index";
import { faultProgramOf, programOf } from "./programs";
import { snapshotWith, startTomlEdit } from "./testing";
import { tryTool } from "./trial";

/** Within the project, so that a program finds its library. Cargo's build stays for the next run. */
const CACHE = resolve("node_modules/.cache/tomlens");
const DEBIAN_CRATES = "/usr/share/cargo/registry";

/** Whatever could end a string, a comment or a line, or be taken as a format, in any of the three languages. */
const NASTY = "\\\\ ' ''' ` $" + "{1} {0} %s */ \u2028 \u202E \u00A0 é 🌱 coding: rot13";
const SOURCE = `[t] # ${NASTY} """
"k ${NASTY}" = 1
gone = 2 # why
old = 3
list = [1, 2, 3]
inline = [{ n = 1 }, { n = 2 }]

[[t.part]]
n = 1

[[t.part]]
n = 2
`;
const EDITS = `set t."k ${NASTY}" = "\\"\\n\\u0001${NASTY}"
set t.new.deep = { on = true, ratio = 0.5, far = -inf, list = [1, "a", []], none = {}, at = 2031-03-04T09:00:00Z }
set t.big = 9007199254740993
set t.whole = 2.0
set t.day = 2031-03-04
remove t.gone
rename t.old to renamed
append t.list = 4
insert t.list[0] = 0
remove t.list[2]
append t.part = { n = 3 }
remove t.part[0]
append t.inline = { n = 3 }
remove t.inline[0]
set t.part[n=3].n = 4
`;
const FINDING = {
  message: `a line\nthat ends \u2028 a comment ${NASTY}`,
  check: { kind: "at-most", text: `"\n${NASTY}`, times: 9 },
};
const work = snapshotWith(SOURCE, EDITS);
const dataOf = (text) => parse(text).toTagged();

let folder = "";
beforeAll(async () => {
  mkdirSync(CACHE, { recursive: true });
  folder = mkdtempSync(join(CACHE, "programs-"));
  await startTomlEdit();
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const works = (command, ...args) => spawnSync(command, args).status === 0;

function run(command, args, { fileName, text }) {
  writeFileSync(join(folder, fileName), text);
  return spawnSync(command, [...args, fileName], { cwd: folder, encoding: "utf8" });
}

describe.each(["toml_edit", "toml-patch", "smol-toml"])("JavaScript for %s", (name) => {
  test("prints what Compare shows", () => {
    const edits = `${EDITS}move t.list[0] after t.list[1]\nsort t`;
    const { stdout, stderr } = run(process.execPath, [], programOf(name, { ...work, edits }, FINDING));
    const { result } = tryTool(name, { ...work, edits, toolOutput: null });
    expect(result, stderr).toContain("deep");
    expect(stdout, stderr).toBe(result);
  });
});

test("a program fails if its result is not the expected one", () => {
  const statusFor = (expected) =>
    run(process.execPath, [], programOf("smol-toml", { ...snapshotWith("a = 1 # why\n", ""), expected })).status;
  expect([statusFor("a = 1\n"), statusFor("a = 1 # why\n")]).toEqual([0, 1]);
});

describe("a program fails on its finding, and passes once that is mended", () => {
  const SOURCES = { lf: (text) => text, crlf: (text) => text.replaceAll("\n", "\r\n") };
  /** A tool that writes a given text. The mended one need not write our bytes. */
  const statusWith = (program, output) => {
    writeFileSync(join(folder, "output"), output);
    writeFileSync(join(folder, program.fileName), program.text);
    return spawnSync("sh", [program.fileName, "cp", "output", "config.toml"], { cwd: folder }).status;
  };

  test.each([
    ["comment-lost", "a = 1 # it's why\nb = 2\n", "a = 1\nb = 3\n", "a = 1 # it's why\nb=3\n"],
    ["comment-reassigned", "# why\na = 1\n\nb = 2\n", "a = 1\n\n# why\nb = 2\n", "# why\na = 1\nb=2\n"],
    ["comment-added", "# why\na = 1\nb = 2\n", "# why\na = 1\n# why\nb = 2\n", "# why\na = 1\nb=2\n"],
    ["reordered", "b = 1\na = 2\n\n[t]\n", "a = 2\nb = 1\n\n[t]\n", "b = 1\na = 2\n\n[t]\nc = 1\n"],
    ["respelled", "a = 0x10\nb = 1\n", "a = 16\nb = 1\n", "a = 0x10\nb=1\n"],
    ["requoted", "a = 'x'\nb = 1\n", 'a = "y"\nb = 1\n', "a = 'y'\nb=1\n"],
    ["rewrapped", "l = [\n  1,\n]\nb = 1\n", "l = [1, 2]\nb = 1\n", "l = [\n  1,\n  2,\n]\nb=1\n"],
    ["blank-lines", "a = 1\n\nb = 2\nc = 1\n", "a = 1\nb = 2\nc = 1\n", "a = 1\n\nb = 2\nc=1\n"],
    ["respaced", "[t]\n  a = 1\n", "[t]\na = 1\n", "[t]\n  a = 1\nb = 2\n"],
    ["invalid", "a = 1\nb = 2\n", "a = 1\nb = \n", "a = 1\nb = 2\n"],
  ])("%s", async (kind, source, broken, mended) => {
    for (const saved of Object.values(SOURCES)) {
      const report = { about: "yours", fault: { kind, index: 0 }, toolOutput: broken };
      const program = await faultProgramOf("shell", snapshotWith(saved(source), "", report));
      expect([statusWith(program, broken), statusWith(program, mended)], program.text).toEqual([1, 0]);
    }
  });

  test.each([
    ["line-endings", "a = 1\r\nb = 2\r\n", "a = 1\nb = 2\n"],
    ["line-endings", "a = 1", "a = 1\n"],
    ["byte-order-mark", "\uFEFFa = 1\n", "a = 1\n"],
  ])("%s of %j", async (kind, source, broken) => {
    const report = { about: "yours", fault: { kind, index: 0 }, toolOutput: broken };
    const program = await faultProgramOf("shell", snapshotWith(source, "", report));
    expect([statusWith(program, broken), statusWith(program, source)], program.text).toEqual([1, 0]);
  });

  test.each(["toml_edit", "toml-patch", "smol-toml"])("in JavaScript for %s, with no finding chosen", async (about) => {
    const program = await faultProgramOf(about, snapshotWith("[t]\n# Tools\na = 1\nb = 2\n", "remove t.a", { about }));
    expect(run(process.execPath, [], program)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("was lost"),
    });
    const mended = program.text.replace(/assert\.ok\(result/, 'assert.ok(("# Tools\\n" + result)');
    expect(run(process.execPath, [], { ...program, text: mended }).status).toBe(0);
  });

  test("the shell script shows a link's command, and does not run it", async () => {
    const report = { about: "yours", command: "tool\ntouch ran", toolOutput: "a = 1\n" };
    const program = await faultProgramOf("shell", {
      ...snapshotWith("a = 1 # why\n", "", report),
      name: "../config.toml",
    });
    expect(program.text).toContain("#   sh repro.sh tool touch ran\n");
    expect(statusWith(program, "a = 1 # why\n")).toBe(0);
    expect(existsSync(join(folder, "ran"))).toBe(false);
  });
});

test("a program names the edits that it leaves out", () => {
  expect(programOf("tomlkit", snapshotWith("b = 1\na = 2\n", "sort .")).text).toContain(
    "# Edit 1: Cannot express `sort`",
  );
});

test("JavaScript for tomlens is a test that passes", ({ skip }) => {
  skip(!existsSync("dist/engine/index.js"), "the library is not built: run npm run build");
  // The project imports itself by name, but not from within node_modules.
  const input = programOf("tomlens", snapshotWith(SOURCE, "remove t.gone")).text;
  expect(spawnSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/pass 1/),
  });
});

test("Python for tomlkit makes the edits", ({ skip }) => {
  // Debian's package is for Debian's Python, which need not be the first on the path.
  const python = ["python3", "/usr/bin/python3", "python"].find((command) => works(command, "-c", "import tomlkit"));
  skip(!python, "no Python with tomlkit was found: pip install tomlkit");
  const { stdout, stderr } = run(python, [], programOf("tomlkit", work, FINDING));
  expect(stderr).toBe("");
  expect(stdout).toContain(`[t] # ${NASTY} """`);
  expect(dataOf(stdout)).toEqual(dataOf(runScript(SOURCE, EDITS).text));
  expect(run(python, [], programOf("tomlkit", { ...work, expected: stdout })).status).toBe(0);
  const failing = { message: "still so", check: { kind: "start", text: "[t]", isWanted: false } };
  expect(run(python, [], programOf("tomlkit", work, failing)).stderr).toContain("AssertionError: still so");
});

test("Rust for toml_edit makes the edits", { timeout: 300_000 }, ({ skip }) => {
  skip(!works("cargo", "--version"), "cargo was not found");
  skip(
    !works("sh", "-c", `test -d ${DEBIAN_CRATES}/toml_edit-*`),
    "toml_edit was not found: apt-get install librust-toml-edit-dev",
  );
  const manifest = `[package]\nname = "repro"\nversion = "0.0.0"\nedition = "2021"\n[[bin]]\nname = "repro"\npath = "main.rs"\n[dependencies]\ntoml_edit = "*"\n[profile.dev]\ndebug = false\n`;
  writeFileSync(join(folder, "Cargo.toml"), manifest);
  const registry = ['source.crates-io.replace-with="debian"', `source.debian.directory="${DEBIAN_CRATES}"`];
  const cargo = [
    "run",
    "--quiet",
    "--offline",
    "--target-dir",
    join(CACHE, "cargo"),
    ...registry.flatMap((setting) => ["--config", setting]),
    "--",
  ];
  const { stdout, stderr } = run("cargo", cargo, programOf("rust", work, FINDING));
  expect(stderr).toBe("");
  expect(stdout).toContain(`[t] # ${NASTY} """`);
  expect(dataOf(stdout)).toEqual(dataOf(runScript(SOURCE, EDITS).text));
  const moving = snapshotWith(
    "[a]\nx = 0x10 # kept\ny = 1 # why\ni = {}\n\n[b]\nz = 1\n",
    "move a.x to n.m.x\nmove a.y to a.i.y\nmove b to a.i.b",
  );
  const moved = run("cargo", cargo, programOf("rust", moving)).stdout;
  expect(moved).toContain("0x10 # kept");
  expect(dataOf(moved)).toEqual(dataOf(runScript(moving.source, moving.edits).text));
  expect(run("cargo", cargo, programOf("rust", { ...work, expected: "other" })).stderr).toContain("assertion");
  const failing = { message: "still {so}", check: { kind: "at-most", text: "[t]", times: 0 } };
  expect(run("cargo", cargo, programOf("rust", work, failing)).stderr).toContain("still {so}");
});
