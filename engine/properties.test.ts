import { expect, test } from "vitest";
import { EDITS } from "./testing/edits.js";
import { runSequence } from "./testing/sequence.js";

// For a long run: SEQUENCES=100000 npx vitest run engine/properties
const SEQUENCES = Number(process.env.SEQUENCES ?? 1000);
const BATCH = 250;

const firstSeeds = Array.from({ length: Math.ceil(SEQUENCES / BATCH) }, (_, i) => i * BATCH);

test.each(firstSeeds)(`the six promises hold through ${BATCH} sequences of edits, from seed %i`, (first) => {
  const applied = new Set(Array.from({ length: BATCH }, (_, i) => runSequence(first + i)).flat());
  expect(applied).toEqual(new Set(Object.keys(EDITS)));
});
