import { expect, test } from "vitest";
import { runScript } from "../../../../../engine/index";
import { cursorOn, workspaceOf } from "../../../../worker/testing";
import { promptLine } from "../prompt-line";
import { details } from "./details";

function detailsAt(source: string, text: string, edits = "") {
  const workspace = workspaceOf(source, edits);
  return details(workspace, { mode: "tables", selection: cursorOn(workspace, text) });
}

test.each([
  ["under a header", "[a]\n\nb = 1", "b", "the last header above it is `[a]` on line 1"],
  ["before any header", "b = 1\n[a]", "b", "no header comes before it"],
  ["in braces", "a = { b = 1 }", "b", "within that table's braces"],
  ["behind dots", "[a]\nb.c = 1", "1", "leads on to `a.b`"],
  [
    "in a nested array",
    "[[f]]\n[[f]]\n[x]\n[[f.v]]",
    "v",
    "lands in `f[1]`, because a header always adds to the latest `[[f]]`",
  ],
])("a key %s is explained", (_, source, text, words) => {
  expect(detailsAt(source, text).explanation.join(" ")).toContain(words);
});

test("a table is shown in its other forms, with its values spelled as they are", () => {
  expect(detailsAt("[a]\nb = 1.0\nc = 0xff", "a").forms.map(({ text }) => text)).toEqual([
    "[a]\nb = 1.0\nc = 0xff",
    "a.b = 1.0\na.c = 0xff",
    "a = { b = 1.0, c = 0xff }",
    '{ "b": 1.0, "c": 255 }',
  ]);
});

test.each([
  ["renamed", "[a]\nb = 1", "b", "rename a to z", "remove z.b"],
  ["shifted", "a = [1, 2, 3]", "3", "remove a[0]", "remove a[1]"],
  ["sorted", "a = [3, 1, 2]", "3", "sort a", "remove a[2]"],
  ["changed", "[[a]]\nb = 1\n[[a]]\nb = 2", "b = 2", "set a[1].b = 5", "remove a[1].b"],
  ["removed", "a = [1, 2]", "1", "remove a[0]", undefined],
  ["removed from before another key", "a = 1\nb = 2", "a", "remove a", undefined],
])("an action names an item that the edits have %s as the result has it", (_, source, text, edits, line) => {
  const removal = detailsAt(source, text, edits).actions.find(({ label }) => label === "Remove");
  expect(removal?.line).toBe(line);
});

test.each(['"a\\nremove x"', '"*"', '""', '"#"', "to", '"b.c"', "__proto__"])(
  "the actions on the key %s touch it alone",
  (key) => {
    const source = `x = 1\n${key} = "old"\n`;
    for (const action of detailsAt(source, '"old"').actions) {
      const line = "line" in action ? action.line : promptLine(workspaceOf(source), action.prompt).line;
      const { text, steps, diagnostics } = runScript(source, line);
      expect([line, steps.length, diagnostics.filter(({ code }) => code.startsWith("bad-"))]).toEqual([line, 1, []]);
      expect(text).toContain("x = 1\n");
    }
  },
);

test.each([
  ["several lines", "# one\n#\n#   two\nkey = 1 # three\n"],
  ["an array with comments inside", "key = [ # one\n  1, 2, # two\n] # three\n"],
  ["a table with a heading", "# one\n[key] # two\n# three\na = 1\nb = 2\n"],
  ["doubled marks", "## one\n#two\nkey = 1 ### three\n"],
])("the comment forms, applied as they open, change nothing: %s", (_, source) => {
  const lines = detailsAt(source, "key").actions.flatMap((action) =>
    "prompt" in action && action.label.startsWith("Comment") ? promptLine(workspaceOf(source), action.prompt).line : [],
  );
  expect(runScript(source, lines.join("\n")).steps.map(({ outcome }) => outcome)).toEqual(["unchanged", "unchanged"]);
});

test.each([
  [
    "a nested table",
    "[customers.bigbank]\nid = 1",
    "bigbank",
    ["[customers.bigbank]\nid = 1", "[customers]\nbigbank.id = 1", "[customers]\nbigbank = { id = 1 }"],
  ],
  ["a nested array of tables", "[[a.b]]\nc = 1\n[a]\nd = [{ c = 1 }]", "d", ["[[a.d]]\nc = 1", "[a]\nd = [{ c = 1 }]"]],
  ["a key under an element", "[[a]]\n[a.b]\nc = 1", "c", ["[a.b]\nc = 1", "[[a]]\nb.c = 1", "[[a]]\nb = { c = 1 }"]],
])("the other forms of %s keep its whole path", (_, source, text, forms) => {
  expect(
    detailsAt(source, text)
      .forms.slice(0, forms.length)
      .map(({ text }) => text),
  ).toEqual(forms);
});

test.each([
  ["by its value", 'a = ["x", "y"]', '"y"', 'a[="y"]'],
  ["by its name", 'a = ["flask>=2", "flask-cors"]', '"flask>', 'a[@="flask"]'],
  ["by its whole name", 'a = ["zope>=5", "zope.event>=4"]', '"zope.', 'a[@="zope.event"]'],
  ["by its value where the word is shared", 'a = ["x>1", "X<1"]', '"x>', 'a[="x>1"]'],
  ["by its index where the value is shared", "a = [\"x\", 'x']", "'x'", "a[1]"],
  ["by the key that tells it apart", '[[a]]\nk = "t"\nn = "x"\n[[a]]\nk = "t"\nn = "y"\nv = 1', "v", 'a[n="y"].v'],
  ["by its index where no key does", '[[a]]\nk = "t"\n[[a]]\nk = "t"\nv = 1', "v", "a[1].v"],
])("an element is named %s", (_, source, text, path) => {
  expect(detailsAt(source, text).actions).toContainEqual(
    expect.objectContaining({ label: "Remove", line: `remove ${path}` }),
  );
});

test.each([
  ["[t]", ["disable t", "sort t", "sort t natural", "sort t deep"]],
  ["only", ["disable t.u.only", "remove t.u.only prune"]],
  ['"b10"', ['move t.l[="b10"] after t.l[="b9"]']],
])("the actions on %s include %j, and each applies", (text, lines) => {
  const source = '[t]\nz = 1\nl = ["b10", "b9"]\n[t.u]\nonly = 1\n';
  expect(detailsAt(source, text).actions.map(({ line }) => line)).toEqual(expect.arrayContaining(lines));
  expect(lines.map((line) => runScript(source, line).steps[0].outcome)).toEqual(lines.map(() => "applied"));
});

test("an entry that shares its line is offered nothing that needs a comment", () => {
  expect(
    detailsAt("a = [1, 2]", "2")
      .actions.map(({ label }) => label)
      .join(),
  ).not.toMatch(/Disable|Comment/);
});

test("a pair is not offered a move past a section", () => {
  const labels = detailsAt("a = 1\nb = 2\n[t]\n", "b").actions.map(({ label }) => label);
  expect(labels.filter((label) => /^Move (up|down)/.test(label))).toEqual(["Move up"]);
});
