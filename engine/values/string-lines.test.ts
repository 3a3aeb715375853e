import { expect, test } from "vitest";
import { parse } from "../index.js";
import { Random } from "../testing/random.js";
import { respellLines } from "./string-lines.js";

const WRITTEN = ["one", "two ", " ", "\n", "\n", "\\\n", "\\\n  ", "\\ \n\n\t", "\\n", "\\t", '\\"', '"x', "\\\\", "é"];
const VALUES = ["one", "new", " ", "\t", "\n", '"', '""', "\\", "\r", "\\n"];

const readBack = (spelling) => parse(`a = ${spelling}`).get("a");
const some = (random, parts, most) => Array.from({ length: random.below(most) }, () => random.pick(parts)).join("");

test("a string is spelled right for its own value, and after any change to it", () => {
  const count = 3000;
  let declined = 0;
  for (let seed = 1; seed <= count; seed++) {
    const random = new Random(seed);
    const old = `"""${some(random, WRITTEN, 12)}"""`;
    const value = readBack(old);
    if (value) expect(readBack(respellLines(value, old) ?? "0"), old).toBe(value);
    const from = random.below(value.length + 1);
    const changed = value.slice(0, from) + some(random, VALUES, 4) + value.slice(from + random.below(4));
    const spelling = respellLines(changed, old);
    if (spelling === undefined) declined++;
    else expect(readBack(spelling), old).toBe(changed);
  }
  // It declines a value that ends in a quote, which is then spelled afresh.
  expect(declined).toBeLessThan(count / 10);
});
