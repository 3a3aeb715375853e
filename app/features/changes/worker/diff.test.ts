import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { applyChanges } from "../../../../engine/internal";
import { changeOf, changesBetween, lineHunks } from "../../../text/line-diff";
import { writeUnified } from "../../../text/unified-diff";
import { workspaceOf } from "../../../worker/testing";
import { marksBetween } from "./marks";
import { hunks } from "./views";

const text = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom("a", "b", "🌱", "\n", "\n", "\r\n"), maxLength, size: "max" });
const hasGit = spawnSync("git", ["--version"]).status === 0;

test("the hunks of any changes are whole lines, and give the same text", () => {
  const parts = fc.array(fc.tuple(text(8), text(3), text(3)));
  const check = (pieces: [string, string, string][], tail: string) => {
    let before = "";
    const changes = pieces.map(([kept, old, insert]) => {
      before += kept + old;
      return { from: before.length - old.length, to: before.length, insert };
    });
    before += tail;
    const after = applyChanges(before, changes);
    const found = lineHunks(before, after, changes);
    expect(applyChanges(before, found.map(changeOf))).toBe(after);
    expect(applyChanges(before, changesBetween(before, after))).toBe(after);
    for (const hunk of found) expect(before[hunk.before - 1] ?? "\n").toBe("\n");
    for (const hunk of found) expect(after[hunk.after - 1] ?? "\n").toBe("\n");
  };
  fc.assert(fc.property(parts, text(3), check), { seed: 1, numRuns: 2000 });
});

test("lines that share a character in the diff are still told apart", () => {
  const middle = Array.from({ length: 0xd800 - 1 }, (_, number) => `${number}\n`).join("");
  const [before, after] = [`first\n${middle}x`, `other\n${middle}y`];
  for (const last of ["", "z\n"]) {
    expect(applyChanges(before + last, lineHunks(before + last, after + last).map(changeOf))).toBe(after + last);
  }
});

describe.skipIf(!hasGit)("git apply, where git is installed,", () => {
  function applied(name: string, before: string, after: string): string {
    const cwd = mkdtempSync(join(tmpdir(), "tomlens-diff-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, name), before);
    const input = writeUnified(name, before, lineHunks(before, after));
    if (input) execFileSync("git", ["-c", "core.autocrlf=false", "apply"], { cwd, input, stdio: "pipe" });
    return readFileSync(join(cwd, name), "utf8");
  }

  test("takes the diff of any two texts", () => {
    const check = (start: string, shared: string, end: string) => {
      expect(applied("a.toml", start + shared + end, end + shared + start)).toBe(end + shared + start);
    };
    fc.assert(fc.property(text(6), text(40), text(6), check), { seed: 2, numRuns: 40 });
  });

  test.each([
    ["an empty file", "a.toml", "", "a = 1\n"],
    ["a file that becomes empty", "a.toml", "a = 1\n", ""],
    ["a byte-order mark", "a.toml", "\uFEFFa = 1\r\nb = 2", "\uFEFFa = 2\r\nb = 2"],
    ["a name with a space and an accent", "my café.toml", "a = 1\n", "a = 2\n"],
  ])("takes the diff of %s", (_, name, before, after) => {
    expect(applied(name, before, after)).toBe(after);
  });
});

test.each([
  ["one digit", "a = 40\n", "a = 60\n", ["4"], ["6"]],
  ["a whole word, though its last letter stays", "a = true\n", "a = false\n", ["true"], ["false"]],
  ["a whole number, though a digit recurs", "a = 25\n", "a = 587\n", ["25"], ["587"]],
  ["a new string with its own quotes", 'a = ["x", "z"]\n', 'a = ["x", "y", "z"]\n', [], ['"y", ']],
  ["a last string with its own quotes", "a = ['x']\n", "a = ['x', 'y']\n", [], [", 'y'"]],
  ["nothing in unrelated lines", "# Close idle connections\n", "# Skip verifying when connecting\nport = 25\n", [], []],
  ["spaces", "a=1\n", "a = 1\n", [], [" ", " "]],
  ["a line ending", "a\r\n", "a\n", ["\r\n"], ["\n"]],
  ["a blank line", "a\n\n", "", ["\n"], []],
])("the marks show %s", (_, removed, added, gone, come) => {
  const { removedMarks, addedMarks } = marksBetween(removed, added);
  expect(removedMarks.map(({ from, to }) => removed.slice(from, to))).toEqual(gone);
  expect(addedMarks.map(({ from, to }) => added.slice(from, to))).toEqual(come);
});

test.each([
  ["a change of value", "set d", ["d = 4\n"], ["d = 5\n"]],
  ["a removal", "remove a", ["a = 1\n"], []],
  ["a removal next to another", "remove b", ["b = 2\n"], []],
  ["an addition", "set t.e", [], ["e = 6\n"]],
])("the cursor on %s picks out that line's own changes", (_, line, removed, added) => {
  const edits = "set d = 5\nremove a\nremove b\nset t.e = 6";
  const workspace = workspaceOf("a = 1\nb = 2\nc = 3\nd = 4\n[t]\n", edits);
  const found = hunks(workspace, { against: "source", editsCursor: edits.indexOf(line), from: 0, to: 99 });
  expect(found.flatMap((hunk) => hunk.removedByStep.map(({ from, to }) => hunk.removed.slice(from, to)))).toEqual(
    removed,
  );
  expect(found.flatMap((hunk) => hunk.addedByStep.map((span) => workspace.run.result.slice(span)))).toEqual(added);
});

test("a sort of indented lines shows only the line that moves", () => {
  const workspace = workspaceOf('d = [\n  "z",\n  "a",\n  "b",\n  "c",\n]\n', "sort d");
  const found = hunks(workspace, { against: "source", editsCursor: null, from: 0, to: 99 });
  expect(found.map(({ removed }) => removed).join("")).toBe('  "z",\n');
});
