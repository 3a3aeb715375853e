import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { comments } from "./list";
import { owners } from "./owners";
import { whitespace } from "./whitespace";

const SOURCE = "[t]\n# fruit\nb = 1\na = 2 # on a\n\n# on c\nc = 3\n";
const rowsOf = (source: string, edits = "", filter = "all", search = "") =>
  comments(workspaceOf(source, edits), {
    filter,
    search,
    comparesPolicies: true,
    cursor: -1,
    window: { first: 0, count: 9 },
  }).rows;
const list = (edits: string, filter = "all") => rowsOf(SOURCE, edits, filter);

test("each comment has its owner under each policy", () => {
  expect(
    list("").map(({ text, verdicts }) => [text, ...Object.values(verdicts).map(({ owner }) => owner.label)]),
  ).toEqual([
    ["# fruit", "t", "t.b", "t"],
    ["# on a", "t.a", "t.a", "t.a"],
    ["# on c", "t.c", "t.c", "t"],
  ]);
});

test.each(["\n", "\r\n"])(
  "a run of lines that end in %j is one row, and a comment beside a value is its own",
  (ending) => {
    const source = "a = 1 # beside\n  # one\n  # two\nb = 2\n\n# three\n\n# four\nc = 3\n".replaceAll("\n", ending);
    expect(rowsOf(source).map(({ line, lines, text }) => [line, lines, text])).toEqual([
      [1, 1, "# beside"],
      [2, 2, "# one two"],
      [6, 1, "# three"],
      [8, 1, "# four"],
    ]);
  },
);

test.each([
  ["no edit", "", []],
  ["an edit that touches no comment", "set t.b = 5", []],
  ["a removal that every policy takes a comment with", "remove t.a", []],
  ["a removal under a heading", "remove t.b", ["# fruit"]],
  ["a removal under its own comment", "remove t.c", ["# on c"]],
  ["the removal of the whole table", "remove t", []],
])("the runs whose fate differs by policy, after %s", (_, edits, texts) => {
  expect(list(edits, "differing").map(({ text }) => text)).toEqual(texts);
});

test.each([
  ["above its key", "x = 0\n\n# c\n# d\na = 1\n", "above"],
  ["above its header", "x = 0\n\n# c\n[t]\na = 1\n", "above"],
  ["after its element", "a = [\n  1, # c\n  2,\n]\n", "beside"],
  ["after its closing bracket", "a = [\n  1,\n] # c\n", "beside"],
  ["after a row of elements", "a = [\n  1, 2, # c\n  3,\n]\n", "apart"],
  ["between the keys of its table", "[t]\na = 1\n\n# c\n\nb = 2\n", "apart"],
  ["that is the document's", "# c\n\na = 1\n", "apart"],
])("only a run that stands apart needs its owner named: one %s", (_, source, stands) => {
  expect(owners(workspaceOf(source), { from: 0, to: source.length })).toMatchObject([{ stands }]);
});

test.each([
  ["removed after the text above has grown", "set t.b = 1000\nremove t.c", ["kept", "kept", "removed 2"]],
  ["moved", "move t.c to c", ["kept", "kept", "moved 1"]],
  ["moved and then removed", "move t.c to c\nremove c", ["kept", "kept", "removed 2"]],
  ["written by the script and then removed", 'comment t.b beside = "new"\nremove t.b', ["kept", "kept", "kept"]],
])("a comment is traced when it is %s", (_, edits, fates) => {
  expect(
    list(edits).map(
      ({
        verdicts: {
          paragraph: { fate },
        },
      }) => (fate ? `${fate.kind} ${fate.edit}` : "kept"),
    ),
  ).toEqual(fates);
});

test("whitespace goes with the item of its line, and a blank line with its table", () => {
  const source = "\uFEFF[t]\r\n\ta=1\n\n  #x\nb=2";
  const runs = whitespace(workspaceOf(source), { side: "source", parts: [{ from: 0, to: source.length }] });
  expect(runs.map(({ owner }) => owner.label)).toEqual(["the document", "t", "t.a", "t.a", "t", "t.b", "t.b"]);
});

test.each([
  ["rules above and below", "########\n# Servers\n########\n", "# Servers"],
  ["a box", "# ----------\n# Two words  #\n# ==========\n", "# Two words"],
  ["rules on its line", "# ===== Logging =====\n", "# Logging"],
  ["drawn rules", "# ──── Été ────\n", "# Été"],
  ["no words", "# -----\n", "# -----"],
  ["dots, which are no rule", "# wait...\n", "# wait..."],
])("a banner's row shows its words: %s", (_, banner, text) => {
  expect(rowsOf(`${banner}\n[t]\n`).map((row) => row.text)).toEqual([text]);
});

test.each([
  ["its words", "FRUIT", ["# fruit"]],
  ["its owner", "t.c", ["# on c"]],
  ["nothing", "plum", []],
])("the search finds a comment by %s", (_, search, texts) => {
  expect(rowsOf(SOURCE, "", "all", search).map(({ text }) => text)).toEqual(texts);
});

test("an edit is numbered as its checkbox is", () => {
  const [row] = list("# Tidy up.\n# remove t.a\nset t.b = [\n1]\n\nremove t.c", "edited");
  expect(row.story).toContain("removed by edit 3");
});

test("a corrected owner shows in the list and in the source", () => {
  const [row] = list("own t.b\nremove t.b");
  expect([row.verdicts.paragraph.owner.label, row.reason]).toEqual(["t.b", "as Edits says"]);
  expect(owners(workspaceOf(SOURCE, "own t.b"), { from: 0, to: 9 })[0].owner.label).toBe("t.b");
});
