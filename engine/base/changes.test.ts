import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges, composeChanges, invertChanges, trimChanges } from "./changes.js";

const letters = fc.string({ unit: fc.constantFrom("a", "b", "\r\n", "😀"), maxLength: 8 });
const pieces = fc.array(fc.tuple(fc.nat(4), fc.nat(3), letters), { maxLength: 5 });
const check = (property) => fc.assert(property, { seed: 1, numRuns: 2000 });

function changesIn(text, steps) {
  let position = 0;
  return steps.map(([skipped, deleted, insert]) => {
    const from = Math.min(text.length, position + skipped);
    position = Math.min(text.length, from + deleted);
    return { from, to: position, insert };
  });
}

test("composed changes do what the two lists do in turn", () => {
  check(
    fc.property(letters, pieces, pieces, (text, one, two) => {
      const first = changesIn(text, one);
      const between = applyChanges(text, first);
      const second = changesIn(between, two);
      expect(applyChanges(text, composeChanges(first, second))).toBe(applyChanges(between, second));
    }),
  );
});

test("the inverse undoes changes, and trimming keeps their effect", () => {
  check(
    fc.property(letters, pieces, (text, steps) => {
      const changes = changesIn(text, steps);
      const inverse = invertChanges(text, changes);
      expect(applyChanges(applyChanges(text, changes), inverse)).toBe(text);
      expect(applyChanges(text, trimChanges(changes, inverse))).toBe(applyChanges(text, changes));
    }),
  );
});
