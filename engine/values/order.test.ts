import fc from "fast-check";
import { expect, test } from "vitest";
import { compareNatural, leadingWord } from "./order.js";

test.each([
  ["flask>=2", "flask"],
  ["Flask-Cors", "Flask-Cors"],
  ["@types/node", "types"],
  ["größe 2", "größe"],
  [">=", ""],
])("the leading word of %j is %j", (text, word) => expect(leadingWord(text)).toBe(word));

test.each([
  ["pytest>=8.3", "pytest-mock>=3"],
  ["pytest[all]", "pytest2"],
  ["0.9.0", "0.10.0"],
  ["E9", "e10"],
  ["py39", "py310"],
  ["a01", "a1"],
  ["a1", "a02"],
  ["n99999999999999999998", "n99999999999999999999"],
  ["Ruff", "ruff"],
  ["@types/node", "acorn"],
])("naturally, %j comes before %j", (a, b) => {
  expect(compareNatural(a, b)).toBeLessThan(0);
  expect(compareNatural(b, a)).toBeGreaterThan(0);
});

test("the natural order does not depend on the order given", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aB0019-.>\0"), maxLength: 5 }));
  const sorted = (list: string[]) => [...list].sort(compareNatural);
  fc.assert(
    fc.property(texts, (list) => void expect(sorted([...list].reverse())).toEqual(sorted(list))),
    { seed: 1 },
  );
});
