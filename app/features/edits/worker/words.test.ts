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
  ["rename t.a ", ["to"]],
  ["rename t.a to c ", ["if-present"]],
  ["remove t i", ["keep-comments", "keep-empty", "prune", "if-present"]],
  ["disable t if-present ", []],
])("completion of %j", (typed, expected) => {
  expect(labels(typed)).toEqual(expected);
});
