import { expect, test } from "vitest";
import { readScript } from "./requests";

test.each([
  ["set *.v = 2 if-present", ["set a.v"]],
  ["set *.v = 2 if-present fit", ["set a.v"]],
  ["append b.l = 2 if-present unique", []],
  ['set b.v = " if-present"', ["set b.v"]],
  ["move a.v to c.v if-present", ["set c", "move a.v"]],
])("the calls for `%s`", (edits, expected) => {
  const { requests } = readScript("a = { v = 1 }\nb = {}\n", edits, { version: "1.1", policy: "paragraph" });
  expect(requests[0].calls.map(({ kind, path }) => `${kind} ${path.join(".")}`)).toEqual(expected);
});
