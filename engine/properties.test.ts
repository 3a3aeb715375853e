import { expect, test } from "vitest";
import { LAWS, runLaws } from "./testing/properties/laws.js";
import { EDITS, runSequences } from "./testing/properties/sequence.js";

const count = 250;

// For a long run: npm run properties
test.each([1, 251, 501, 751])(
  `the six promises hold through ${count} sequences of edits, from seed %i`,
  (firstSeed) => {
    const { tally, findings } = runSequences({ firstSeed, count });
    expect(findings).toEqual([]);
    expect(Object.keys(tally).sort()).toEqual(
      [...Object.keys(EDITS), "refused", "documents that reopen a table"].sort(),
    );
  },
);

test.each([1, 251])(`the five laws hold on ${count} documents, from seed %i`, (firstSeed) => {
  const { tally, findings } = runLaws({ firstSeed, count });
  expect(findings).toEqual([]);
  expect(Object.keys(tally).sort()).toEqual(Object.keys(LAWS).sort());
});
