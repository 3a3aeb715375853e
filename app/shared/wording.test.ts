import { expect, test } from "vitest";
import { commentTally } from "./wording";

test.each([
  [0, 0, 0, "no comments"],
  [0, 1, 0, "1 comment kept (1 moved)"],
  [1200, 0, 0, "1,200 comments kept"],
  [2, 1, 4, "3 comments kept (1 moved), 4 removed"],
  [0, 0, 1, "1 comment removed"],
])("%i comments in place, %i moved and %i removed read as %s", (kept, moved, removed, words) => {
  expect(commentTally({ kept, moved, removed })).toBe(words);
});
