import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { promptLine, removal, tryPrompt } from "../../tree/worker/gestures";
import { complete } from "./completion";

const SOURCE = '[deps]\nserde = "1"\n# for jitter\nrand = "0.8"\n"a b" = 1\n';
const labels = (typed: string, before = "") =>
  complete(workspaceOf(SOURCE), { before, typed })?.options.map(({ label }) => label);

test.each([
  ["the top-level keys", "remove ", "", ["deps"]],
  ["the keys of a table", "set deps.", "", ["deps.serde", "deps.rand", 'deps."a b"']],
  ["a deep key by its name", "remove ran", "", ["deps.rand"]],
  ["a quoted key", 'remove deps."a ', "", ['deps."a b"']],
  ["what the lines above have made", "remove ", "rename deps to tools\n", ["tools"]],
  ["the words of a command", "remove deps ", "", ["keep-comments", "keep-empty", "prune"]],
  ["the siblings for before", "set deps.x = 1 before ", "", ["serde", "rand", '"a b"']],
  ["nothing for a value", "set deps.x = ", "", undefined],
])("completion offers %s", (_, typed, before, expected) => {
  expect(labels(typed, before)).toEqual(expected);
});

test("completion offers the commands", () => {
  expect(labels("re")).toEqual(expect.arrayContaining(["remove", "rename"]));
});

test.each([
  ["TOML stays as typed", "[0xff, 'a']", false, "[0xff, 'a']"],
  ["what is not TOML becomes a string", "1.2.3", false, '"1.2.3"'],
  ["an option cannot be slipped in", "1 verbatim", false, '"1 verbatim"'],
  ["text is escaped", 'C:\\ "x"\nformat', true, '"C:\\\\ \\"x\\"\\nformat"'],
])("in a field, %s", (_, value, asText, spelled) => {
  expect(promptLine(workspaceOf(SOURCE), { command: "set", path: "a", value, asText }).line).toBe(`set a = ${spelled}`);
});

test("the preview of a removal has the comment that would go", () => {
  const spans = removal(workspaceOf(SOURCE), "deps.rand");
  expect(spans.map(({ from, to }) => SOURCE.slice(from, to)).join("")).toBe('# for jitter\nrand = "0.8"\n');
});

const LISTS =
  'deps = ["flask>=2", "rich"]\n# port = 1\n[[bin]]\nname = "a.b"\nkind = "x"\n[[bin]]\nname = "c"\nkind = "x"\n';

test.each([
  ["remove deps[", ["deps[*]", 'deps[~="flask"]', 'deps[="rich"]']],
  ["remove deps[=", ['deps[="flask>=2"]', 'deps[="rich"]']],
  ["remove deps[~", ['deps[~="flask"]', 'deps[~="rich"]']],
  ["remove deps[1", ["deps[1]"]],
  ["insert deps[", ["deps[*]", "deps[0]", "deps[1]"]],
  ["remove bin[kind=", ['bin[kind="x"]']],
  ['remove bin[name="a.', ['bin[name="a.b"]']],
  ['remove bin[name="a.b"].', ['bin[name="a.b"].name', 'bin[name="a.b"].kind']],
  ["remove bin[0].k", ["bin[0].kind"]],
  ["enable ", ["port"]],
])("completion of %s", (typed, expected) => {
  expect(complete(workspaceOf(LISTS), { before: "", typed }).options.map(({ label }) => label)).toEqual(expected);
});

test.each([
  ["", ["disable", "enable"]],
  ["set a = 1 ", ["fit"]],
  ["append a = 1 ", ["fit", "unique"]],
  ["sort deps ", ["natural", "deep"]],
  ["merge deps = '' ", ["keep-existing"]],
])("completion of %j has the words %j", (typed, words) => {
  expect(labels(typed)).toEqual(expect.arrayContaining(words));
});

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
  [{ command: "add", path: "deps", key: "k", value: "1" }, { adds: { path: "deps.k" } }],
  [{ command: "add", path: "deps", key: "rand", value: "1" }, { problem: expect.stringContaining("already") }],
])("trying a form tells what it would do: %j", (prompt, outcome) => {
  expect(tryPrompt(workspaceOf(SOURCE), prompt)).toMatchObject(outcome);
});
