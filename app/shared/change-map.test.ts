import { expect, test } from "vitest";
import { across, changesTouching, NO_CHANGES, nearestChange, packChanges } from "./change-map";

// A replacement that grows by 5, a removal of 10, and an addition of 7.
const MAP = packChanges([
  { source: { from: 10, to: 20 }, result: { from: 10, to: 25 } },
  { source: { from: 50, to: 60 }, result: { from: 55, to: 55 } },
  { source: { from: 90, to: 90 }, result: { from: 85, to: 92 } },
]);

test.each([
  ["before any change", 4, 4],
  ["just after a change", 20, 25],
  ["after a removal", 60, 55],
  ["after an addition", 90, 92],
  ["past the last change", 100, 102],
])("an unchanged place is found in the other text and back: %s", (_, inSource, inResult) => {
  expect(across(MAP, "source", inSource)).toBe(inResult);
  expect(across(MAP, "result", inResult)).toBe(inSource);
});

test("a place within a change gives the start of that change", () => {
  expect([across(MAP, "source", 15), across(MAP, "source", 59), across(MAP, "result", 88)]).toEqual([10, 55, 90]);
});

test("with no change, every place is itself", () => {
  expect(across(NO_CHANGES, "source", 42)).toBe(42);
});

test("the nearest change may lie on either side", () => {
  expect([0, 24, 30, 50, 55, 84, 500].map((at) => nearestChange(MAP, "result", at))).toEqual([0, 0, 0, 1, 1, 2, 2]);
});

test("a removal, which is empty in the result, touches a span that ends at it", () => {
  expect(changesTouching(MAP, "result", { from: 30, to: 55 })).toEqual({ first: 1, end: 2 });
  expect(changesTouching(MAP, "result", { from: 30, to: 54 })).toEqual({ first: 1, end: 1 });
});
