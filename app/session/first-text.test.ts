import { ChangeSet } from "@codemirror/state";
import { expect, test } from "vitest";
import { FirstText } from "./first-text";

/** Each step is where it starts, how many characters it deletes and how many it inserts. */
test.each([
  ["a paste over everything", [[0, 1000, 30]], [true]],
  ["a paste over all but the first line", [[40, 960, 30]], [true]],
  ["deleting everything", [[0, 1000, 0]], [true]],
  [
    "deleting one half and then the other",
    [
      [0, 500, 0],
      [0, 500, 0],
    ],
    [false, true],
  ],
  [
    "a paste above the file, which is then deleted",
    [
      [0, 0, 800],
      [800, 1000, 0],
    ],
    [false, true],
  ],
  [
    "cutting the file down, and typing in what is left",
    [
      [50, 950, 0],
      [10, 1, 3],
    ],
    [false, false],
  ],
  [
    "cutting the file down, and pasting another below",
    [
      [50, 950, 0],
      [50, 0, 400],
    ],
    [false, true],
  ],
  ["a long paste into the file", [[500, 0, 50_000]], [false]],
  [
    "correcting the first word of a new file",
    [
      [0, 1000, 1],
      [1, 0, 9],
      [0, 1, 1],
    ],
    [true, false, false],
  ],
])("%s", (_, steps, replaced) => {
  let length = 1000;
  const first = new FirstText(length);
  const outcomes = steps.map(([from = 0, deleted = 0, inserted = 0]) => {
    const step = ChangeSet.of({ from, to: from + deleted, insert: "x".repeat(inserted) }, length);
    length = step.newLength;
    return first.isReplacedBy(step);
  });
  expect(outcomes).toEqual(replaced);
});
