// Runs the recipes of docs/command.md, from the text of that page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkout } from "../installed";
import { expect, printed, test } from "./terminal";

const PAGE = readFileSync(join(checkout, "docs/command.md"), "utf8");

/** The first shell block under a heading. */
const recipe = (heading: string): string => PAGE.split(`# ${heading}\n`)[1].match(/^```sh\n(.*?)^```$/ms)[1];

const WORKSPACE = {
  ".gitignore": "target/\n",
  "Cargo.toml": '[workspace.package]\nversion = "1.9" # see the changelog\n',
  "crates/app/Cargo.toml": '[dependencies]\ncore = { path = "../core", version = "1.9" }\nlog = "0.4"\n',
  "crates/core/Cargo.toml": '[dependencies]\nlog = "0.4"\n',
  "target/package/Cargo.toml": "not TOML",
};

test("the release script sets the versions, and nothing else", ({ terminal }) => {
  terminal.write({ ...WORKSPACE, "release.sh": recipe("A release script") });
  expect(terminal.run("sh release.sh 1.10")).toEqual(printed("1.9 -> 1.10\n"));
  for (const [name, text] of Object.entries(WORKSPACE)) expect(terminal.read(name)).toBe(text.replace("1.9", "1.10"));
});

test("the CI check passes on a clean workspace, and names a file that is unsorted or invalid", ({ terminal }) => {
  terminal.write({ ...WORKSPACE, "ci.sh": recipe("A CI check") });
  expect(terminal.run("sh ci.sh")).toEqual(printed(""));
  terminal.write({ "crates/core/Cargo.toml": '[dependencies]\nlog = "0.4"\nanyhow = "1"\n' });
  expect(terminal.run("sh ci.sh")).toEqual({ status: 1, stdout: "crates/core/Cargo.toml\n", stderr: "" });
  terminal.write({ "deny.toml": "on = True\n" });
  expect(terminal.run("sh ci.sh")).toMatchObject({ status: 1, stdout: expect.stringMatching(/^deny\.toml:1:6: /) });
});

test("the migration shows its diff, writes it, and has nothing left to do", ({ terminal }) => {
  terminal.write({
    "migrate.sh": recipe("A migration over many files"),
    "defaults.toml": "[server]\ntimeout_s = 30\n# Before giving up.\nretries = 3\n",
    "services/a.toml": "[server]\ntimeout = 45 # keep under 60\n# For old clients.\nlegacy_mode = true\n",
    "services/eu/b.toml": "[server]\nretries = 9\n",
  });
  expect(terminal.run("sh migrate.sh --diff").stdout).toContain("\n+timeout_s = 45 # keep under 60\n");
  expect(terminal.run("sh migrate.sh --write")).toEqual(printed(""));
  expect(["services/a.toml", "services/eu/b.toml"].map(terminal.read)).toEqual([
    "[server]\ntimeout_s = 45 # keep under 60\n# Before giving up.\nretries = 3\n",
    "[server]\nretries = 9\ntimeout_s = 30\n",
  ]);
  expect(terminal.run("sh migrate.sh --diff")).toEqual(printed(""));
});

for (const heading of ["The command", "get"]) {
  test(`the examples under "${heading}" run`, ({ terminal }) => {
    const manifest = '[package]\nname = "a"\nversion = "1.2.0"\n[dependencies]\nb = "1"\n[[bin]]\nname = "c"\n';
    terminal.write({ "Cargo.toml": manifest });
    const stdout = heading === "get" ? 'a\n2015\nb\n[\n  "c"\n]\n' : "1.2.0\n";
    expect(terminal.run(`set -e\n${recipe(heading)}`)).toEqual(printed(stdout));
  });
}

test("the example of diff carries one file's change to the others", ({ terminal }) => {
  const manifest = WORKSPACE["crates/core/Cargo.toml"];
  terminal.write({ ...WORKSPACE, "old/Cargo.toml": manifest, "new/Cargo.toml": manifest.replace("0.4", "0.5") });
  const { status, stdout } = terminal.run(`set -e\n${recipe("diff")}`);
  expect([status, stdout.match(/^\+log = "0\.5"$/gm).length]).toEqual([0, 2]);
});
