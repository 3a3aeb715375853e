// `tomlens repro` on real faults of real tools. None of them needs the network here.
import { join } from "node:path";
import { hasRealTools, REAL_TOOLS_FOLDER } from "../../.ci/real-tools.js";
import { expect, type Terminal, test } from "./terminal";

test.skip(!hasRealTools(), "uv, cargo and tomlkit are not installed: run node .ci/get-real-tools.js");

const WITH_TOOLS = `export PATH="${join(REAL_TOOLS_FOLDER, "bin")}:$PATH" UV_OFFLINE=1 UV_NO_CACHE=1 CARGO_NET_OFFLINE=true;`;
const PRIVATE = /northwind|carol|ledger|payroll|vault|audit|hunter/i;
const MOST_LINES = 12;

const sections = (table: string) =>
  Array.from(
    { length: 30 },
    (_, n) =>
      `# Ask Carol about ledger ${n}\n[${table}.northwind-${n}]\ntoken = "hunter${n}"\nvaults = [\n  "payroll",\n]\n\n`,
  ).join("");

/** Makes a report, and gives the repro file once the tool has done the same again on what that holds. */
function reproOf(terminal: Terminal, name: string, text: string, rest: string) {
  terminal.write({ [name]: text });
  const { status, stdout, stderr } = terminal.run(
    `${WITH_TOOLS} tomlens repro ${name} --anonymise --out r.json ${rest}`,
  );
  expect(status, stderr).toBe(0);
  expect(terminal.read(name)).toBe(text);
  const repro = JSON.parse(terminal.read("r.json"));
  expect(stdout + terminal.read("r.json")).not.toMatch(PRIVATE);
  expect(repro.source.trimEnd().split("\n").length, repro.source).toBeLessThanOrEqual(MOST_LINES);
  expect(stdout).toContain(repro.source);

  terminal.write({ [repro.name]: repro.source });
  expect(terminal.run(`${WITH_TOOLS} ${repro.report.command}`).status).toBe(0);
  expect(terminal.read(repro.name)).toBe(repro.report.toolOutput);
  return { ...repro, stderr };
}

test("uv leaves the comment of a dependency that it removes", ({ terminal }) => {
  const project = `[project]
name = "northwind-ledger"
version = "4.2.0"
description = "Payroll for Northwind"
dependencies = [
  "northwind-audit>=3", # for Carol
  "northwind-vault>=2", # holds the payroll
  "northwind-ledger-core",
]

${sections("tool")}`;
  const { name, source, report, stderr } = reproOf(
    terminal,
    "pyproject.toml",
    project,
    "-- uv remove --frozen northwind-vault",
  );
  expect(name).toBe("pyproject.toml");
  expect(source).toMatch(/^\[project\]$/m);
  expect(report).toMatchObject({ toolName: "uv", fault: { kind: "comment-reassigned" } });
  expect(stderr).toMatch(/had to stay: .*project, name/);
});

test("cargo drops a table's title with its first dependency", ({ terminal }) => {
  const manifest = `[package]
name = "northwind-ledger"
version = "4.2.0"
edition = "2021"

[dependencies]
# Carol audits all of these

northwind-vault = "2"
helper = { path = "helper" }

${sections("package.metadata")}`;
  terminal.write({ "src/lib.rs": "", "helper/src/lib.rs": "", "helper/Cargo.toml": '[package]\nname = "helper"\n' });
  const { name, source, report } = reproOf(
    terminal,
    "Cargo.toml",
    manifest,
    "--with src --with helper -- cargo remove northwind-vault",
  );
  expect(name).toBe("Cargo.toml");
  expect(source).toMatch(/^\[package\]$/m);
  expect(report).toMatchObject({ toolName: "cargo", fault: { kind: "comment-lost" } });
});

test("tomlkit leaves the comment of a key that it deletes", ({ terminal }) => {
  const program = `import sys, tomlkit
name, table, key = sys.argv[1:]
document = tomlkit.parse(open(name).read())
del document[table][key]
open(name, "w").write(tomlkit.dumps(document))
`;
  terminal.write({ "drop.py": program });
  const settings = `${sections("a")}[payroll]\nledger = 1\n\n# Carol keeps this key\nvault = "hunter2"\n\naudit = true\n\n${sections("b")}`;
  const { name, report } = reproOf(
    terminal,
    "northwind.toml",
    settings,
    "--with drop.py -- python drop.py northwind.toml payroll vault",
  );
  expect(report.command).toMatch(new RegExp(`^python drop.py ${name} \\w{7} \\w{5}$`));
  expect(report.fault.kind).toBe("comment-reassigned");
});
