import { expect, test } from "vitest";
import { mapAcross, offsetsAfter, placesOf } from "./changes.js";

// "0123456789" becomes "01ab234XYZ789", and then loses its 8.
const CHANGES = [
  { from: 2, to: 2, insert: "ab" },
  { from: 5, to: 7, insert: "XYZ" },
  { from: 8, to: 9, insert: "" },
];

test.each([
  ["before every change", 1, [1, 1, 1]],
  ["at an insertion", 2, [2, 4, 4]],
  ["at the start of a replacement", 5, [7, 10, 7]],
  ["within a replacement", 6, [7, 10, 7]],
  ["at the end of a replacement", 7, [10, 10, 10]],
  ["after a deletion", 10, [12, 12, 12]],
])("an offset %s keeps to the start, the end or its character", (_, offset, places) => {
  expect((["start", "end", "character"] as const).map((lean) => offsetsAfter(CHANGES)(offset, lean))).toEqual(places);
});

test("offsets map back the same way", () => {
  const { before, after } = placesOf(CHANGES);
  expect([1, 3, 4, 8, 11].map((offset) => mapAcross(offset, after, before))).toEqual([1, 2, 2, 5, 9]);
});
