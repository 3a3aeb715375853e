import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BLANK } from "../snapshot";
import { shellWord, writeCommandLine } from "./command-line";

const lineFor = (commands, name = "Cargo.toml", options = {}) =>
  writeCommandLine({ name, options: { ...BLANK.options, ...options } }, commands);

test("one edit is one line", () => {
  expect(lineFor(['set a = "b"'])).toBe(`tomlens edit Cargo.toml -e 'set a = "b"'`);
});

test("several edits get a line each, and options that are not the default are named", () => {
  expect(lineFor(["remove a", "format"], "my app.toml", { version: "1.0", policy: "prefix" })).toBe(
    "tomlens edit 'my app.toml' --toml-version 1.0 --policy prefix \\\n  -e 'remove a' \\\n  -e format",
  );
});

test.each(["-", "--write"])("a file named %s is neither standard input nor a flag", (name) => {
  expect(lineFor(["format"], name)).toBe(`tomlens edit ./${name} -e format`);
});

test("no control character is left for the terminal to act on", () => {
  expect(lineFor(['set a = """\r\n\tb\u001b[201~\r\u0085"""'])).not.toMatch(/[^\n\P{Cc}]/u);
});

const TEXTS = [
  "",
  "it's",
  "$(echo no) `echo no` $HOME !! ~ * {a,b} #",
  "\\'; echo no; '",
  "a\\",
  "a\\\nb\n",
  "=ls",
  "é🌱",
];
const awkward = fc.string({ unit: fc.constantFrom(..."'\"\\\\$`()!*~=#;&|<>% \n\r\t\u0001\u001b\u007f\u0085é🌱a-") });

describe.each(["sh", "bash", "zsh", "fish"])("in %s", (shell) => {
  test("every text comes back as one argument", ({ skip }) => {
    const texts = [...TEXTS, ...fc.sample(awkward, { seed: 1, numRuns: 150 })];
    const { stdout, stderr, error } = spawnSync(shell, [
      "-c",
      `printf '%s\\000' ${texts.map(shellWord).join(" \\\n ")}`,
    ]);
    skip(error?.code === "ENOENT", `${shell} is not installed`);
    expect(String(stderr)).toBe("");
    expect(String(stdout).split("\0").slice(0, -1)).toEqual(texts);
  });
});
