import { expect, test } from "vitest";
import { splitLines } from "../../../shared/text-lines";
import { workspaceOf } from "../../../worker/testing";
import { hunks } from "./views";

/** The diff's lines, marked `-` removed, `+` added, `<` moved away and `>` moved here. */
function story(source: string, edits: string): string[] {
  const workspace = workspaceOf(source, edits);
  expect(workspace.problems).toEqual([]);
  return hunks(workspace, { against: "source", editsCursor: null, from: 0, to: 999 }).flatMap((hunk) => {
    const mark = (text: string, start: number, moved: { from: number }[], [plain, moving]: string) =>
      splitLines(text).map((line) => {
        const isMoved = moved.some(({ from }) => from === start);
        start += line.length;
        return `${isMoved ? moving : plain}${line.trim()}`;
      });
    return [
      ...mark(hunk.removed, 0, hunk.movedAway, "-<"),
      ...mark(workspace.run.result.slice(hunk), hunk.from, hunk.movedHere, "+>"),
    ];
  });
}

test.each([
  [
    "a sorted key, with its comment",
    "[t]\n_ = 0\n# last\nz = 1\n# first\na = 2\nb = 3\nc = 4\n",
    "sort t",
    ["<# last", "<z = 1", "># last", ">z = 1"],
  ],
  ["a sorted element", 'd = [\n  "z",\n  "a",\n  "b",\n]\n', "sort d", ['<"z",', '>"z",']],
  ["a key that goes to another table", "[a]\nk = 1\nj = 2\n[b]\nm = 3\n", "move a.k to b.k", ["<k = 1", ">k = 1"]],
  [
    "a value of several lines",
    "[t]\nz = [\n  1,\n]\na = 1\n",
    "move t.z after t.a",
    ["<z = [", "<1,", "<]", ">z = [", ">1,", ">]"],
  ],
  [
    "a table",
    "[a]\nk = 1\n\n[b]\nm = 3\nn = 4\no = 5\n",
    "move a after b",
    ["<[a]", "<k = 1", "<", ">", ">[a]", ">k = 1"],
  ],
  [
    "a table that moves while one of its keys changes",
    "[a]\nk = 1\nj = 2\n\ni = 3\n\n[b]\nm = 3\nn = 4\no = 5\np = 6\nq = 7\nr = 8\n",
    "set a.k = 9\nmove a after b",
    ["<[a]", "-k = 1", "<j = 2", "<", "<i = 3", "<", ">", ">[a]", "+k = 9", ">j = 2", ">", ">i = 3"],
  ],
  ["a renamed key", "a = 1\nb = 2\n", "rename a to c", ["-a = 1", "+c = 1"]],
  ["a key that is removed and set again", "z = 1\nb = 2\ny = 3\n", "remove z\nset z = 1", ["-z = 1", "+z = 1"]],
  ["a key that moves and changes", "z = 1\nb = 2\nc = 3\n", "sort .\nset z = 9", ["-z = 1", "+z = 9"]],
  [
    "an element that gains a comma",
    "x = 1\nd = [\n  1\n]\n",
    "append d = 2\nset x = 2",
    ["-x = 1", "+x = 2", "-1", "+1,", "+2"],
  ],
])("the diff tells what happened to %s", (_, source, edits, lines) => {
  expect(story(source, edits)).toEqual(lines);
});
