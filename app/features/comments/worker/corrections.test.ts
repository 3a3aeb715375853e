import { expect, test } from "vitest";
import { applyChanges } from "../../../../engine/internal";
import { workspaceOf } from "../../../worker/testing";
import { ownerChoices } from "./corrections";

const choicesOf = (source, edits = "") => ownerChoices(workspaceOf(source, edits), source.indexOf("# it"));

test.each([
  ["between two keys", "[t]\na = 1 # other\n# it\nb = 2\n", ["t.b: ", "t: disown t.b", "t.a: own t.a below"]],
  ["that heads a group", "[t]\n# it\na = 1\nb = 2\n", ["t: ", "t.a: own t.a"]],
  ["above a header", "[s]\na = 1\n\n# it\n[t]\n", ["t: ", "the document: disown t"]],
  ["across a blank line", "x = 1\n\n# it\n\nb = 2\n", ["the document: ", "b: own b"]],
  [
    "among elements",
    'l = [\n  "a",\n  # it\n  "b>=1",\n]\n',
    ["l[1]: ", 'l: disown l[@="b"]', 'l[0]: own l[="a"] below'],
  ],
  ["beside a key", "a = 1 # it\nb = 2\n", ["a: "]],
  ["with no item", "# it\n", ["the document: "]],
])("the owners that are offered for a comment %s", (_, source, offered) => {
  expect(choicesOf(source).map(({ label, line }) => `${label}: ${line}`)).toEqual(offered);
});

const SOURCE = "[t]\na = 1\n# it\nb = 2\n";

test.each([
  ["goes ahead of the edits", "rename t to u\nremove u.b\n", "t", "disown t.b\nrename t to u\nremove u.b\n"],
  ["replaces an earlier choice", "disown t.b\nremove t.b\n", "t.a", "own t.a below\nremove t.b\n"],
  ["leaves no line for the policy's own answer", "format\ndisown t.b", "t.b", "format\n"],
  ["stays under a first line for the shell", "#!/bin/x\nformat\n", "t", "#!/bin/x\ndisown t.b\nformat\n"],
])("a correction %s", (_, edits, owner, script) => {
  const { changes } = choicesOf(SOURCE, edits).find(({ label }) => label === owner);
  expect(applyChanges(edits, changes)).toBe(script);
});

test("each choice says what would become of the comment", () => {
  expect(choicesOf(SOURCE, "remove t.b").map(({ isCurrent, fate }) => [isCurrent, fate])).toEqual([
    [true, "removed"],
    [false, undefined],
    [false, undefined],
  ]);
});

test.each(["sort .", "move c before a", "move b after c"])("the owners on offer are the same after `%s`", (edits) => {
  const source = "[c]\nx = 1\n# it\ny = 2\n\n[b]\nx = 1\n\n[a]\nx = 1\n";
  expect(choicesOf(source, edits).map(({ label }) => label)).toEqual(["c.y", "c", "c.x"]);
});
