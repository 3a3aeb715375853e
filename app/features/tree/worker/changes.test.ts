import { describe, expect, test } from "vitest";
import { cursorOn, workspaceOf } from "../../../worker/testing";
import { details } from "./details/details";
import { tree } from "./rows";

function pageOf(workspace, view = {}) {
  const plain = { mode: "tables", selection: cursorOn(workspace, ""), filter: "", onlyChanges: false, toggled: {} };
  return tree(workspace, { view: { ...plain, ...view }, window: { first: 0, count: 999 } });
}

const summary = ({ label, change, was }) => [label, change, was && `was ${was}`].filter(Boolean).join(" ");
const rowsOf = (source, edits, view) => pageOf(workspaceOf(source, edits), view).rows.slice(1).map(summary);

/** What choosing the row with a label selects. */
function choose(workspace, label, view) {
  const { side, from, selects } = pageOf(workspace, view).rows.find((row) => row.label === label);
  const selection = { side, anchor: from, head: from, row: selects };
  const { rows, selected } = pageOf(workspace, { ...view, selection });
  return { row: rows[selected], ...details(workspace, { mode: "tables", selection }) };
}

const lineOf = ({ actions }, label) => actions.find((action) => action.label === label)?.line;

const TABLES = "[a]\nx = 1\ny = 2\n\n[b]\nz = 3\n";
const ELEMENTS = '[[p]]\nname = "b"\nv = 1\n[[p]]\nname = "a"\nv = 1\n';

test.each([
  ["an added key", TABLES, "set a.w = 0", ["a within", "w added"]],
  ["an added table", TABLES, "set c.w = 0", ["c added"]],
  ["a changed value", TABLES, "set b.z = 4", ["b within", "z changed was 3"]],
  ["a respelled value", TABLES, "style b.z hex", ["b within", "z changed was 3"]],
  ["a removed key", TABLES, "remove a.x", ["a within", "x removed"]],
  ["a renamed table", TABLES, "rename a to c", ["c renamed was a"]],
  ["a key renamed by a prefix", TABLES, "rename a.y to my", ["a within", "my renamed was y"]],
  ["a key renamed, then changed", TABLES, "rename a.y to w\nset a.w = 9", ["a within", "w renamed was y"]],
  ["a key in the place of another", TABLES, "remove a.y\nset a.w = 2", ["a within", "y removed", "w added"]],
  ["a moved key", TABLES, "move a.x to b.x", ["a changed was 2 keys", "b within", "x moved was a.x"]],
  ["a moved table", TABLES, "move a to c.d", ["c added", "d moved was a"]],
  [
    "a table moved, then changed",
    TABLES,
    "move a to b.a\nset b.a.y = 3",
    ["b within", "a moved was a", "y changed was 2"],
  ],
  ["a key removed, then set again", TABLES, "remove a.y\nset a.y = 5", ["a within", "y removed", "y added"]],
  [
    "two keys that swap names",
    TABLES,
    "rename a.x to t\nrename a.y to x\nrename a.t to y",
    ["a within", "y renamed was x", "x renamed was y"],
  ],
  ["a key moved, then disabled", TABLES, "move a.y before a.x\ndisable a.y", ["a within", "y disabled"]],
  ["a key removed from under its default", "[a]\n# x = 1\nx = 1\ny = 2\n", "remove a.x", ["a within", "x removed"]],
  [
    "an element removed, and a like one added",
    "l = [1, 2]\n",
    "remove l[1]\nappend l = 3",
    ["l within", "[1] removed", "[1] added"],
  ],
  ["a new order", TABLES, "move a.y before a.x", ["a reordered"]],
  ["a new form", TABLES, "convert b to inline", ["b changed was section"]],
  ["a disabled key", TABLES, "disable a.x", ["a within", "x disabled"]],
  ["a disabled table", TABLES, "disable b", ["b disabled"]],
  ["an enabled key", "[a]\n# x = 1\n", "enable a.x", ["a within", "x added"]],
  ["an inserted element", "l = [1, 2]\n", "insert l[0] = 0", ["l within", "[0] added"]],
  ["a replaced element", "l = [1, 2]\n", "set l[0] = 5", ["l within", "[0] changed was 1"]],
  ["a removed table of an array", ELEMENTS, "remove p[0]", ["p within", "[0] removed"]],
  [
    "a table changed, then sorted",
    ELEMENTS,
    "set p[0].v = 2\nsort p by name",
    ["p reordered", "[1] within", "v changed was 1"],
  ],
  ["a table with a new name", ELEMENTS, 'set p[1].name = "c"', ["p within", "[1] within", 'name changed was "a"']],
  ["new spacing", "[a]\nx=1\n", "format", []],
  ["edits that cancel out", TABLES, "set a.x = 5\nset a.x = 1", []],
])("the changes are shown: %s", (_, source, edits, rows) => {
  expect(rowsOf(source, edits, { onlyChanges: true })).toEqual(rows);
});

test("a removed key stays in its place", () => {
  expect(rowsOf("a = 1\nb = 2\nc = 3\n", "remove b")).toEqual(["a", "b removed", "c"]);
});

test.each([
  ["its new key", "fresh", ["a within", "fresh added"]],
  ["its old value", "x = 1", ["a within", "x changed was 1"]],
  ["its new value", "77", ["a within", "x changed was 1"]],
])("the filter finds a node by %s", (_, filter, rows) => {
  expect(rowsOf(TABLES, "set a.fresh = 0\nset a.x = 77", { filter })).toEqual(rows);
});

test("an added key can be selected and acted on", () => {
  const chosen = choose(workspaceOf(TABLES, "set a.w = 0"), "w");
  expect([chosen.row.label, chosen.side, lineOf(chosen, "Remove")]).toEqual(["w", "result", "remove a.w"]);
});

test("a removed key can be selected, and says that it is gone", () => {
  const chosen = choose(workspaceOf(TABLES, "remove a.x"), "x");
  expect([chosen.row.change, chosen.actions, chosen.note]).toEqual(["removed", [], expect.stringContaining("remove")]);
});

test("a long file opens only the way to its changes", () => {
  const source = Array.from({ length: 3000 }, (_, n) => `[t${n}]\nkey = ${n}\n`).join("");
  const { total, rows } = pageOf(workspaceOf(source, "set t5.more = 1"));
  expect([total, rows.slice(6, 10).map(summary)]).toEqual([3003, ["t5 within", "key", "more added", "t6"]]);
});

test.each([
  ["set p[1500].n = 0", ["p within", "[1500] within", "n changed was 1500"]],
  ["remove p[2999]", ["p within", "[2999] removed"]],
  ["set p[2999].m = 0", ["p within", "[2999] within", "m added"]],
  ["set first = 2", ["first changed was 1"]],
])("in a very long array, the changes of `%s` are shown", (edits, rows) => {
  const source = `first = 1\n${Array.from({ length: 3000 }, (_, n) => `[[p]]\nn = ${n}\n`).join("")}`;
  expect(rowsOf(source, edits, { onlyChanges: true })).toEqual(rows);
});

test("while the source has errors, no change is shown", () => {
  const workspace = workspaceOf(TABLES, "set a.x = 5");
  workspace.update({
    source: [{ from: 0, to: 0, insert: "=\n" }],
    edits: "set a.x = 5",
    expected: null,
    options: workspace.source.options,
  });
  expect(pageOf(workspace).rows.map(summary)).toEqual(["document", "a", "x", "y", "b", "z"]);
});

describe("commented-out settings", () => {
  const SOURCE = '[a]\nx = 1\n# y = 2\n# x = 0\nz = 3\n\n# [b]\n# c = 4\n\n[[p]]\nname = "n"\n# on = true\n';

  test("stand where they would, unless their key is set", () => {
    const { rows } = pageOf(workspaceOf(SOURCE));
    expect(rows.map(({ label, isCommentedOut }) => (isCommentedOut ? `# ${label}` : label)).join(" ")).toBe(
      "document a x # y z # b p [0] name # on",
    );
  });

  test("keep their places around a removed key", () => {
    expect(rowsOf("a = 1\n# b = 2\n\nc = 3\n\n# d = 4\n", "remove c")).toEqual(["a", "b", "c removed", "d"]);
  });

  test.each([
    ["y", "", "enable a.y"],
    ["b", "", "enable b"],
    ["on", "", 'enable p[name="n"].on'],
    ["y", "rename a to d", "enable d.y"],
    ["z", "disable a.z", "enable a.z"],
  ])("%s can be enabled after the edits %j", (label, edits, line) => {
    const workspace = workspaceOf(SOURCE, edits);
    const chosen = choose(workspace, label);
    expect([chosen.row.label, lineOf(chosen, "Enable")]).toEqual([label, line]);
    expect(workspace.run.result.exploration.run(line).steps[0].outcome).toBe("applied");
  });

  test.each([
    ["a pair under a commented-out header", "c = 4", "", "Enable", "enable b.c"],
    ["a key that the edits disable", "z = 3", "disable a.z", "Enable", "enable a.z"],
    ["a setting that the edits enable", "y = 2", "enable a.y", "Disable", "disable a.y"],
  ])("the cursor on %s offers the way back", (_, text, edits, label, line) => {
    const workspace = workspaceOf(SOURCE, edits);
    expect(lineOf(details(workspace, { mode: "tables", selection: cursorOn(workspace, text) }), label)).toBe(line);
  });
});
