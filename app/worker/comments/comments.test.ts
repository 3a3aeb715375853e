import { expect, test } from "vitest";
import { workspaceOf } from "../testing";
import { comments } from "./list";
import { whitespace } from "./whitespace";

const SOURCE = "[t]\n# fruit\nb = 1\na = 2 # on a\n\n# on c\nc = 3\n";
const list = (edits: string, filter: "all" | "disagreements" = "all") =>
  comments(workspaceOf(SOURCE, edits), { filter, cursor: -1, window: { first: 0, count: 9 } }).rows;

test("each comment has its owner under each policy", () => {
  const owners = list("", "disagreements").map(({ text, verdicts }) => [
    text,
    ...Object.values(verdicts).map(({ owner }) => owner.label),
  ]);
  expect(owners).toEqual([
    ["# fruit", "t", "t.b", "t"],
    ["# on c", "t.c", "t.c", "t"],
  ]);
});

test.each([
  ["removed after the text above has grown", "set t.b = 1000\nremove t.c", ["kept", "kept", "removed 2"]],
  ["moved", "move t.c to c", ["kept", "kept", "moved 1"]],
  ["moved and then removed", "move t.c to c\nremove c", ["kept", "kept", "removed 2"]],
  ["written by the script and then removed", 'comment t.b beside = "new"\nremove t.b', ["kept", "kept", "kept"]],
])("a comment is traced when it is %s", (_, edits, fates) => {
  expect(list(edits).map(({ fate }) => (fate.line ? `${fate.kind} ${fate.line}` : fate.kind))).toEqual(fates);
});

test("whitespace goes with the item of its line, and a blank line with its table", () => {
  const source = "\uFEFF[t]\r\n\ta=1\n\n  #x\nb=2";
  const runs = whitespace(workspaceOf(source), { side: "source", parts: [{ from: 0, to: source.length }] });
  expect(runs.map(({ owner }) => owner.label)).toEqual(["the document", "t", "t.a", "t.a", "t", "t.b", "t.b"]);
});
