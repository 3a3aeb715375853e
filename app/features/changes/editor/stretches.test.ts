import { Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { around, stretchesToFold } from "./stretches";

const DOC = Text.of(Array.from({ length: 100 }, (_, n) => `line ${n + 1}`));
const lines = (first: number, next: number) => ({ from: DOC.line(first).from, to: DOC.line(next).from });

test.each([
  ["one changed line", [lines(50, 51)], "1-46 54-100"],
  ["a removal, which stands between two lines", [lines(50, 50)], "1-46 53-100"],
  ["a change on the first line", [lines(1, 2)], "5-100"],
  ["a change near the end", [lines(95, 96)], "1-91"],
  ["changes too close to fold between", [lines(40, 41), lines(50, 51)], "1-36 54-100"],
  ["changes just far enough apart", [lines(40, 41), lines(51, 52)], "1-36 44-47 55-100"],
  ["places out of order, one within another", [lines(60, 61), lines(20, 80)], "1-16 83-100"],
])("the folds around %s", (_, spans, folds) => {
  const shown = spans.map((span) => around(DOC, span));
  expect(
    stretchesToFold(DOC.lines, shown)
      .map(({ first, last }) => `${first}-${last}`)
      .join(" "),
  ).toBe(folds);
});
