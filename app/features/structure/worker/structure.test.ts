import { describe, expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { PAGE } from "../paging";
import { MOST_BOXES } from "./boxes";
import { structure } from "./drawing";
import { structureHighlight } from "./highlight";

const draw = (workspace, unfolding = {}, side = "source") =>
  structure(workspace, { side, unfolding: { isOpen: {}, pages: {}, around: [], ...unfolding } });
const flat = (box) => [box, ...(box.inside?.boxes.flatMap(flat) ?? [])];
const summary = ({ root }) => flat(root).map(({ id, type, value }) => [id, type, value ?? []].flat().join(" "));

function type(workspace, insert: string): void {
  const { text, options } = workspace.source;
  workspace.update({ source: [{ from: text.length, to: text.length, insert }], edits: "", expected: null, options });
}

describe("the picture", () => {
  test("nests the data, with each value as a program gets it", () => {
    expect(summary(draw(workspaceOf('n = 0xff\n[a.b]\nlist = [2.0, "x\\ty"]\n[[c]]\n"d.e" = 07:30:00')))).toEqual([
      ". table",
      "n integer 255",
      "a table",
      "a.b table",
      "a.b.list array",
      "a.b.list[0] float 2.0",
      "a.b.list[1] string x\ty",
      "c array",
      "c[0] table",
      'c[0]."d.e" local-time 07:30:00',
    ]);
  });

  test("is the same for the three forms of a table", () => {
    const [section, ...others] = ["[t]\nk = 1", "t.k = 1", "t = { k = 1 }"].map((text) => draw(workspaceOf(text)));
    expect(others).toEqual([section, section]);
  });

  test("can be of the result", () => {
    expect(summary(draw(workspaceOf("a = 1", "set a = true"), {}, "result"))).toContain("a boolean true");
  });

  test("opens a table whose key is a name that every object has", () => {
    expect(summary(draw(workspaceOf("constructor.a = 1\n__proto__.b = 2")))).toHaveLength(5);
  });

  test("keeps the last valid text's boxes while there is an error", () => {
    const workspace = workspaceOf("a = 1\n");
    type(workspace, "b = 2\nc =");
    expect(draw(workspace).shows).toBe("last-valid");
    expect(summary(draw(workspace))).toEqual([". table", "a integer 1"]);
  });

  test("has what can be read of a text that was never valid", () => {
    const drawing = draw(workspaceOf("a = 1\nb = oops"));
    expect([drawing.shows, ...summary(drawing)]).toEqual(["readable-part", ". table", "a integer 1", "b invalid"]);
  });
});

describe("the picture of a long file", () => {
  const workspace = workspaceOf(
    Array.from({ length: 5000 }, (_, i) => `[[p]]\nn = ${i}\nd = [${"1, ".repeat(20)}]\n`).join(""),
  );
  const ids = (unfolding) => flat(draw(workspace, unfolding).root).map(({ id }) => id);

  test("has few boxes", () => {
    expect(ids({}).length).toBeLessThanOrEqual(MOST_BOXES + 1);
  });

  test("has the item that is asked for", () => {
    expect(ids({ around: ["p", 4321, "d", 19] })).toContain("p[4321].d[19]");
  });

  test("turns to a page, and to the last where that page is gone", () => {
    expect(ids({ pages: { p: PAGE } })[2]).toBe(`p[${PAGE}]`);
    expect(ids({ pages: { p: 9000 } })[2]).toBe(`p[${5000 - PAGE}]`);
  });

  test("leaves folded what the user has folded", () => {
    expect(ids({ isOpen: { p: false }, around: ["p", 7] })).toEqual([".", "p"]);
  });
});

const TEXT = `top = 1
[a.b]
k = 1
# note

c.d = [
  10,  # ten
  { e = 2 },
]
[[x]]
[a.f]
[[x]]
[[x.y]]
s = """
# no comment"""
`;

describe("pointing at the end of a line", () => {
  test.each([
    ["top = 1", ["top"], ".", "`top` goes in the root table, because there is no header above it."],
    ["[a.b]", ["a", "a.b"], ".", "makes the table `b` inside `a`. It makes `a` as well"],
    ["[a.f]", ["a", "a.f"], ".", /makes the table `f` inside `a`\.$/],
    ["k = 1", ["a.b.k"], "a.b", "the last header above it is `[a.b]`, on line 2"],
    ["# note", [], undefined, "It is not data"],
    ["# note\n", [], "a.b", "A key here would still go in `a.b`."],
    ["c.d = [", ["a.b.c", "a.b.c.d"], "a.b", "puts `d` in the table `a.b.c`"],
    ["# ten", ["a.b.c.d[0]"], "a.b.c.d", "Slot 0 of `a.b.c.d` holds an integer."],
    ["{ e = ", ["a.b.c.d[1].e"], "a.b.c.d[1]", "between that table's braces"],
    ["]\n[[x]]", ["x", "x[0]"], ".", "makes slot 0 of a new array, `x`"],
    ["[a.f]\n[[x]]", ["x", "x[1]"], ".", "adds slot 1 to the array `x`"],
    ["[[x.y]]", ["x", "x[1]", "x[1].y", "x[1].y[0]"], ".", "a new array, `x[1].y`"],
    ["# no comment", ["x[1].y[0].s"], "x[1].y[0]", "`s` goes in slot 0 of `x[1].y`"],
  ])("%j", (line, named, container, sentence) => {
    const found = structureHighlight(workspaceOf(TEXT), { side: "source", offset: TEXT.indexOf(line) + line.length });
    expect([found.named, found.container]).toEqual([named, container]);
    expect(found.sentence).toMatch(sentence);
  });

  test("speaks of no header in a file that has none", () => {
    const { sentence } = structureHighlight(workspaceOf("a = [\n  [1]\n]\nb = 2"), { side: "source", offset: 0 });
    expect(sentence).toBe("The key `a` holds an array.");
  });
});

describe("pointing at a box finds every line that adds to it", () => {
  test.each([
    ["a", "lines 2–9 and 11. It has no header of its own"],
    ["a.b.c", "lines 6–9."],
    ["x", "an array with 2 slots. It comes from lines 10 and 12–15."],
    ["x[0]", "line 10."],
    [".", "the root table"],
    ["gone", "no line for this box"],
  ])("%s", (id, sentence) => {
    expect(structureHighlight(workspaceOf(TEXT), { side: "source", id }).sentence).toContain(sentence);
  });
});

describe("what is defined twice has both of its places", () => {
  test.each([
    ["a key", "[t]\nk = 1\nk = 2", "t.k", [2, 3]],
    ["a header", "[t]\n[u]\n[t]", "t", [1, 3]],
    ["an inline table", "t = {}\nt.k = 1", "t", [1, 2]],
    ["a dotted table", "t.k = 1\nt = 2", "t", [1, 2]],
  ])("%s", (_, text, id, lines) => {
    const workspace = workspaceOf(text);
    expect(draw(workspace).duplicates).toMatchObject([{ id, first: { line: lines[0] }, second: { line: lines[1] } }]);
    const { spans } = structureHighlight(workspace, { side: "source", id });
    expect(spans.map(({ from }) => workspace.source.lineOf(from))).toEqual(lines);
  });
});
