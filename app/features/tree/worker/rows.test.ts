import { expect, test } from "vitest";
import { cursorOn, workspaceOf } from "../../../worker/testing";
import type { TreeView } from "../types";
import { tree, treeMove } from "./rows";

const workspace = workspaceOf('[a]\nb = [1, 2]\n"c.d" = 3\n[e]\nf = "needle"\n');
const VIEW: TreeView = { mode: "tables", selection: cursorOn(workspace, "[a]"), filter: "", toggled: {} };
const page = (view: Partial<TreeView>) =>
  tree(workspace, { view: { ...VIEW, ...view }, window: { first: 0, count: 99 } });

test.each([
  ["sections start open and brackets closed", {}, [".", "a", "a.b", 'a."c.d"', "e", "e.f"]],
  ["a closed row hides its children", { toggled: { e: false } }, [".", "a", "a.b", 'a."c.d"', "e"]],
  ["the filter keeps the rows around a value", { filter: "NEEDLE" }, [".", "e", "e.f"]],
  ["the filter takes a path", { filter: "a.b" }, [".", "a", "a.b", "a.b[0]", "a.b[1]"]],
])("%s", (_, view, ids) => {
  expect(page(view).rows.map(({ id }) => id)).toEqual(ids);
});

test("the cursor opens the rows around it", () => {
  const { rows, selected } = page({ selection: cursorOn(workspace, "2"), toggled: { a: false } });
  expect(rows[selected]?.id).toBe("a.b[1]");
});

test("the syntax tree selects the token at the cursor", () => {
  const { rows, selected } = page({ mode: "syntax", selection: cursorOn(workspace, ",") });
  expect(rows[selected]).toMatchObject({ label: "comma", level: 4 });
});

test.each([
  ["ArrowRight", "a.b", "a.b", true],
  ["ArrowRight", "a", "a.b", undefined],
  ["ArrowLeft", "a", "a", false],
  ["ArrowLeft", "a.b", "a", undefined],
  ["ArrowUp", ".", ".", undefined],
  ["End", "a", "e.f", undefined],
])("%s on %s leads to %s", (key, row, id, expand) => {
  const move = treeMove(workspace, { view: { ...VIEW, selection: { ...VIEW.selection, row } }, key });
  expect([move?.row.id, move?.expand]).toEqual([id, expand]);
});

test("an invalid source still has rows", () => {
  const { rows } = tree(workspaceOf("a = \nb = 2\n"), { view: VIEW, window: { first: 0, count: 9 } });
  expect(rows.at(-1)).toMatchObject({ label: "b", preview: "2" });
});
