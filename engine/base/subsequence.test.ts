import fc from "fast-check";
import { expect, test } from "vitest";
import { commonSubsequence } from "./subsequence.js";

function longestLength(left, right) {
  let row = new Array(right.length + 1).fill(0);
  for (const value of left) {
    const above = row;
    row = [0];
    for (const [i, other] of right.entries()) row.push(value === other ? above[i] + 1 : Math.max(row[i], above[i + 1]));
  }
  return row.at(-1);
}

function expectCommon(left, right, pairs) {
  expect(pairs.every(([a, b]) => left[a] === right[b])).toBe(true);
  expect(pairs.every(([a, b], i) => !i || (a > pairs[i - 1][0] && b > pairs[i - 1][1]))).toBe(true);
}

test("finds a longest common subsequence", () => {
  const values = fc.array(fc.constantFrom("a", "b", "c", "d"), { maxLength: 12 });
  const property = fc.property(values, values, (left, right) => {
    const pairs = commonSubsequence(left, right);
    expectCommon(left, right, pairs);
    expect(pairs).toHaveLength(longestLength(left, right));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("still matches long lists that are full of repeats", () => {
  const left = Array.from({ length: 6000 }, (_, i) => `${i % 2}`);
  const right = ["x", ...left, "y"];
  const pairs = commonSubsequence(left, right);
  expectCommon(left, right, pairs);
  expect(pairs).toHaveLength(left.length);
});
