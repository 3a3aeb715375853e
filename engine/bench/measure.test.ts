import { expect, test } from "vitest";
import { median } from "./measure.js";

test.each([
  [[7], 7],
  [[100, 9, 20], 20],
  [[4, 1, 10, 2], 3],
])("the median of %j is %d", (samples, expected) => {
  expect(median(samples)).toBe(expected);
});
