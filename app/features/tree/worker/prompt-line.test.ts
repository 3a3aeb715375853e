import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { promptLine } from "./prompt-line";

const SOURCE = '[deps]\nrand = "0.8"\n';

test.each([
  ["a version among versions", 'a = "1"\nb = { c = 1 }', "0.10", '"0.10"'],
  ["a whole version among versions", 'a = "^0.4"', "1", '"1"'],
  ["a version, despite one odd sibling", 'a = "1"\nb = "2"\nc = 0.5', "0.10", '"0.10"'],
  ["a float among only strings", 'a = "x"', "0.10", '"0.10"'],
  ["a float beside a float", 'a = "x"\nb = "y"\nc = 0.5', "0.10", "0.10"],
  ["a port beside a host", 'a = "127.0.0.1"', "8080", "8080"],
  ["a switch among versions", 'a = "1"', "false", "false"],
  ["a switch among quoted ones", 'a = "true"', "false", '"false"'],
  ["a whole number among floats", "a = 0.5", "2", "2.0"],
  ["a table among strings", 'a = "1"', "{ b = 1 }", "{ b = 1 }"],
  ["a quoted string", 'a = "1"', "'2'", "'2'"],
  ["a number whose cousin is a string", 'a = 1\n[u]\nk = "x"\n[v]\nk = "3"', "2", '"2"'],
  ["a value with a comment", "a = 1", "2 # b", '"2 # b"'],
  ["a number with no neighbour", "", "0.5", "0.5"],
])("Add key types %s", (_, siblings, value, spelled) => {
  const prompt = { command: "add", path: "t", key: "k", value, words: { fit: true, unique: false } };
  expect(promptLine(workspaceOf(`[t]\n${siblings}\n`), prompt).line).toBe(`set t.k = ${spelled} fit`);
});

test("the user's choice of type wins over the neighbours'", () => {
  const prompt = { command: "add", path: "deps", key: "k", value: "0.10", asText: false };
  expect(promptLine(workspaceOf(SOURCE), prompt)).toEqual({ line: "set deps.k = 0.10", isQuoted: false });
});

test.each([
  ["TOML stays as typed", "[0xff, 'a']", false, "[0xff, 'a']"],
  ["what is not TOML becomes a string", "1.2.3", false, '"1.2.3"'],
  ["an option cannot be slipped in", "1 verbatim", false, '"1 verbatim"'],
  ["text is escaped", 'C:\\ "x"\nformat', true, '"C:\\\\ \\"x\\"\\nformat"'],
])("in a field, %s", (_, value, asText, spelled) => {
  expect(promptLine(workspaceOf(SOURCE), { command: "set", path: "a", value, asText }).line).toBe(`set a = ${spelled}`);
});
