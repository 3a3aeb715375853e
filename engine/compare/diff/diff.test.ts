import { describe, expect, test } from "vitest";
import { diff, parse, runScript, TomlError } from "../../index.js";
import { caseFiles, savedForms } from "../../testing/cases.js";
import { scriptChange } from "./diff.js";

const { cases } = caseFiles().find(({ file }) => file === "diff.cases");

function applied(before, after, options) {
  const { text, steps } = runScript(before, diff(before, after, options), options);
  expect(steps.filter(({ outcome }) => outcome !== "applied")).toEqual([]);
  return text;
}

describe("the script that is written", () => {
  test.each(cases)("$name", ({ source, edits, result }) => {
    for (const [form, save] of savedForms(source, result)) expect(diff(save(source), save(result)), form).toBe(edits);
  });
});

test("equal texts need no script", () => {
  expect(diff("a = 1 # c\n", "a = 1 # c\n", null)).toBe("");
});

test.each([
  ["CRLF", "a = 1\n", "a = 1\r\n", "style . crlf\n"],
  ["LF", "a = 1\r\n", "a = 1\n", "style . lf\n"],
  ["a byte-order mark", "a = 1\n", "\uFEFFa = 1\n", "style . bom\n"],
  ["no byte-order mark", "\uFEFFa = 1\n", "a = 1\n", "style . no-bom\n"],
  ["a final newline", "a = 1", "a = 1\n", "style . final-newline\n"],
  ["no final newline", "a = 1\n", "a = 1", "style . no-final-newline\n"],
])("a file that is saved with %s", (_, before, after, script) => {
  expect(diff(before, after)).toBe(script);
  expect(applied(before, after)).toBe(after);
});

test.each([
  ["an empty file", "", "# only\n[a]\nb = 1"],
  ["only comments", "# a\n", "\n# b\n\n"],
  ["an integer and a float", "a = 1\nb = [0.0]\n", "a = 1.0\nb = [-0.0]\n"],
  ["one instant in two spellings", "a = 2020-01-01T00:00:00Z\n", "a = 2020-01-01 00:00:00+00:00\n"],
  ["keys that are words of the script", "a = 1\n", 'after = 1\nif-present = 2\n"$x" = "$y"\n"" = 3\n"*" = 4\na = 1\n'],
  ["two keys that trade names", "[a]\nx = 11\ny = 12\n\n[b]\nz = 13\n", "[b]\nx = 11\ny = 12\n\n[a]\nz = 13\n"],
  ["a table that becomes an array", "[a]\nx = 11\ny = 12\n", "[[a]]\nx = 11\ny = 12\n"],
  ["a value that becomes a section", "a = 1\nb = 2\n", "b = 2\n\n[a]\nc.d = 1\n"],
])("%s, both ways", (_, one, other) => {
  expect(applied(one, other)).toBe(other);
  expect(applied(other, one)).toBe(one);
});

test("data that lies deeper than a path may go is still right", () => {
  const keys = Array(200).fill("k").join(".");
  const [before, after] = [1, 2].map((value) => `[${keys}]\n${keys} = ${value}\n`);
  expect(parse(applied(before, after)).toJS()).toEqual(parse(after).toJS());
});

test("many changes to one long array become one set", () => {
  const list = (step) => `a = [\n${Array.from({ length: 3000 }, (_, i) => `  "v${i * step}",\n`).join("")}]\n`;
  const { commands, text } = scriptChange(list(1), list(2));
  expect([commands.length, text]).toEqual([1, list(2)]);
  expect(diff(list(1), list(1).replace('"v70"', '"v70>=1"'))).toBe('set a[@="v70"] = "v70>=1"\n');
});

test("thousands of new sections become one set", () => {
  const after = Array.from({ length: 2000 }, (_, i) => `[t${i}]\na = ${i}\n`).join("\n");
  const { commands, text } = scriptChange("", after);
  expect([commands.length, text]).toEqual([1, after]);
});

test("a script for TOML 1.0 is valid under 1.0", () => {
  const after = '[[a]]\nb = [\n  1, # one\n]\nc = """\nx"""\n';
  expect(applied("", after, { version: "1.0" })).toBe(after);
});

test.each([
  ["before", "a = 1\nb = True\n", "a = 1\n"],
  ["after", "a = 1\n", "a = 1\nb = True\n"],
])("an invalid text is named: %s", (side, before, after) => {
  const error = { in: side, code: "bad-value", line: 2, message: expect.stringContaining(`The \`${side}\` text`) };
  expect(() => diff(before, after)).toThrow(TomlError);
  expect(() => diff(before, after)).toThrow(expect.objectContaining(error));
});

test("only strings are compared", () => {
  expect(() => diff("", undefined)).toThrow(expect.objectContaining({ code: "bad-option" }));
});

test("what no command can say is listed with its place", () => {
  const after = "a . b = 2\nc = 1\n[ t]\nd = 1\ne = 1\r\n";
  const { commands, text, unsaid } = scriptChange("a.b = 1\nc = 1\n[t]\nd = 1\ne = 1\n", after);
  expect([commands, text]).toEqual([["set a.b = 2"], "a.b = 2\nc = 1\n[t]\nd = 1\ne = 1\n"]);
  expect(unsaid.map(({ from, to, description }) => [after.slice(from, to), description])).toEqual([
    [" . ", "the spacing on line 1"],
    [" ", "the spacing on line 3"],
    ["\r", "the line ending on line 5"],
  ]);
});
