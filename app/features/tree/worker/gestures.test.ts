import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { removal, tryGesture } from "./gestures";

const SOURCE = `title = "a"
quoted = '"q"'
[deps]
rand = "0.8"
# why
port = 1
list = ["x", "y"]
other = ["z"]
# off = true
[dev]
one = 1
two = 2
[[bin]]
name = "p"
[[bin]]
name = "q"
`;

const at = (row, side = "source") => ({ side, anchor: 0, head: 0, row });
const tried = (row, gesture, edits = "") => tryGesture(workspaceOf(SOURCE, edits), { selection: at(row), gesture });
const drop = (place, target) => ({ kind: "drop", place, target: at(target) });
const refusal = (words) => expect.objectContaining({ problem: expect.stringContaining(words) });

test.each([
  ["a string stays a string", "deps.rand", "0.9", 'set deps.rand = "0.9"'],
  ["a string may be typed with its quotes", "deps.rand", '"0.9"', 'set deps.rand = "0.9"'],
  ["a table replaces a string", "deps.rand", '{ version = "1" }', 'set deps.rand = { version = "1" }'],
  ["a string that held quotes keeps them", "quoted", '"r"', String.raw`set quoted = "\"r\""`],
  ["a number stays a number", "deps.port", "2", "set deps.port = 2"],
  ["words replace a number", "deps.port", "auto", 'set deps.port = "auto"'],
  ["no option can be typed", "deps.port", "2 if-present", 'set deps.port = "2 if-present"'],
  ["an element goes by its value", "deps.list[1]", "w", 'set deps.list[="y"] = "w"'],
])("typing over a value: %s", (_, row, text, lines) => {
  expect(tried(row, { kind: "typing", part: "value", text }).lines).toBe(lines);
});

test.each([
  ["a plain key", "rng", { lines: "rename deps.rand to rng" }],
  ["a key that needs quotes", "a b", { lines: 'rename deps.rand to "a b"' }],
  ["a key that is taken", "port", refusal("port")],
  ["no key", "", refusal("Type a key")],
])("typing over a key: %s", (_, text, outcome) => {
  expect(tried("deps.rand", { kind: "typing", part: "key", text })).toEqual(outcome);
});

test.each([
  ["deps.port", "before", "deps.rand", "move deps.port before deps.rand"],
  ["dev", "before", "deps", "move dev before deps"],
  ["bin[0]", "after", "bin[1]", 'move bin[name="p"] after bin[name="q"]'],
  ["deps.rand", "into", "dev", "move deps.rand to dev.rand"],
  ["deps.rand", "into", ".", "move deps.rand to rand"],
  ["deps.rand", "after", "dev.two", "move deps.rand to dev.rand"],
  ["deps.rand", "before", "dev.two", "move deps.rand to dev.rand\nmove dev.rand before dev.two"],
  ["deps.list[0]", "into", "deps.other", 'move deps.list[="x"] to deps.other[1]'],
  [
    "deps.list[0]",
    "before",
    "deps.other[0]",
    'move deps.list[="x"] to deps.other[1]\nmove deps.other[="x"] before deps.other[="z"]',
  ],
])("%s is dropped %s %s", (row, place, target, lines) => {
  expect(tried(row, drop(place, target)).lines).toBe(lines);
});

test.each([
  ["deps.rand", "into", "deps", "already"],
  ["deps.rand", "before", "deps.port", "change nothing"],
  ["deps.rand", "into", "deps.list", "only go into a table"],
  ["deps.list[0]", "into", "dev", "only go into an array"],
  ["dev", "before", "title", "pairs come before"],
  ["dev", "before", "dev.one", "into itself"],
  [".", "into", "dev", "cannot be moved"],
])("%s cannot be dropped %s %s", (row, place, target, words) => {
  expect(tried(row, drop(place, target))).toEqual(refusal(words));
});

test("a gesture names both of its rows as the result has them", () => {
  expect(tried("deps.rand", drop("into", "dev"), "rename deps to d\nmove dev to x.y").lines).toBe(
    "move d.rand to x.y.rand",
  );
});

test("a row that the edits remove takes no gesture", () => {
  expect(tried("deps.rand", { kind: "action", label: "Remove" }, "remove deps.rand")).toEqual(refusal("edits remove"));
});

test("a key that only the result has stays selected when it is renamed", () => {
  const request = { selection: at("dev.new", "result"), gesture: { kind: "typing", part: "key", text: "newer" } };
  expect(tryGesture(workspaceOf(SOURCE, "set dev.new = 1"), request).selects.path).toBe("dev.newer");
});

test.each([
  ["k", { selects: { path: "deps.k" } }],
  ["rand", { problem: expect.stringContaining("already") }],
])("trying a form tells what it would do: adding %s", (key, outcome) => {
  const prompt = { command: "add", path: "deps", key, value: "1" };
  expect(tried("deps", { kind: "form", prompt })).toMatchObject(outcome);
});

test("the preview of a removal is the text that it would take", () => {
  const taken = removal(workspaceOf(SOURCE), "deps.port").map(({ from, to }) => SOURCE.slice(from, to));
  expect(taken).toEqual(["# why\nport = 1\n"]);
});
