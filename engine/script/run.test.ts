import { expect, test } from "vitest";
import { applyChanges } from "../base/changes.js";
import { runScript } from "../index.js";
import { PARSERS } from "./commands.js";
import { COMMANDS } from "./reference.js";

test("each step has its range, outcome and own changes", () => {
  const script = "# bump\nset a = 12 # why\n\nset a = 12\nremove nope\nsett a = 1\nset b = [\n  1,\n]\n";
  const { steps, text } = runScript("a = 1\n", script);
  expect(steps.map(({ from, to, outcome }) => [script.slice(from, to), outcome])).toEqual([
    ["set a = 12", "applied"],
    ["set a = 12", "unchanged"],
    ["remove nope", "unchanged"],
    ["sett a = 1", "failed"],
    ["set b = [\n  1,\n]", "applied"],
  ]);
  expect(steps[0].changes).toEqual([{ from: 5, to: 5, insert: "2" }]);
  expect(steps[2].diagnostics).toMatchObject([{ severity: "warning", code: "not-found", in: "script" }]);
  expect(steps[3].diagnostics[0].message).toContain("Did you mean `set`?");
  expect(steps[4].changes).toEqual([{ from: 7, to: 7, insert: "b = [\n  1,\n]\n" }]);
  expect(text).toBe("a = 12\nb = [\n  1,\n]\n");
});

test("a step lists the comments that it removed or moved", () => {
  const { steps } = runScript('b = "#" # bee\na = 1\n# see\nc = 2\n', "move b after a\nremove c\nformat");
  expect(steps.map(({ comments }) => comments)).toEqual([
    [{ from: 8, to: 13, text: "# bee", fate: "moved", movedTo: 14 }],
    [{ from: 20, to: 25, text: "# see", fate: "removed" }],
    [],
  ]);
});

test("edits that cancel out leave no changes", () => {
  expect(runScript("a = 1", "set a = 2\nset a = 1").changes).toEqual([]);
});

test("a wildcard that applies to nothing warns, with a reason", () => {
  const [warning] = runScript("a = 1\n", "set *.x = 1").diagnostics;
  expect(warning).toMatchObject({ severity: "warning", message: expect.stringContaining("not a table") });
});

test("an invalid source is returned as it is, with its errors", () => {
  expect(runScript("a = \n", "set b = 1")).toMatchObject({
    text: "a = \n",
    steps: [],
    diagnostics: [{ code: "missing-value", in: "source" }],
  });
});

test("a script may have a byte-order mark and CRLF, and brings neither into the text", () => {
  expect(runScript("", "\uFEFFset a = [\r\n  1,\r\n]\r\nset b = 2\r\n").text).toBe("a = [\n  1,\n]\nb = 2\n");
});

test("the reference lists every command", () => {
  expect(COMMANDS.map(({ name }) => name)).toEqual(Object.keys(PARSERS));
});

test.each([
  ["a bare version", "set a = 2.0.1", 'set a = "2.0.1"'],
  ["a misspelt word", "remove a keep-emtpy", "remove a keep-empty"],
])("%s comes with a fix", (_name, script, fixed) => {
  const [{ fixes }] = runScript("", script).diagnostics;
  expect(applyChanges(script, fixes[0].changes)).toBe(fixed);
});

test.each([
  ["bytes for a source", new Uint8Array(1), "", "source"],
  ["no script", "", null, "script"],
])("%s is reported, not thrown", (_name, source, script, text) => {
  expect(runScript(source, script).diagnostics).toMatchObject([{ code: "bad-option", in: text }]);
});
