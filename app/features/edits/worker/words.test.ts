import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { complete } from "./completion";

const labels = (typed: string) =>
  complete(workspaceOf("[t]\na = 1\nb = 2\n"), { before: "", typed })?.options.map(({ label }) => label);

test.each([
  ["format align-equals ", ["align-comments", "indent-arrays", "indent-tables", "indent-keys"]],
  ["format indent-arrays ", ["2", "4", "tab"]],
  ["directive ", ["schema"]],
  ["directive schema ", undefined],
  ["sort t last ", ["a", "b"]],
  ["note t.a ", ["above", "below", "beside"]],
  ['note t.a above = "x" ', ["replacing", "after"]],
  ['note t.a above = "x" after ', undefined],
  ["blank t ", ["above", "below"]],
  ["space t.a indent ", ["2", "4", "tab"]],
  ['substitute t.a "x" ', ["with"]],
  ["rename t.a ", ["to"]],
  ["rename t.a to c ", ["if-present"]],
  ["remove t i", ["keep-comments", "keep-empty", "prune", "if-present"]],
  ["disable t if-present ", []],
])("completion of %j", (typed, expected) => {
  expect(labels(typed)).toEqual(expected);
});
