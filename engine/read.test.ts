import { describe, expect, test } from "vitest";
import { LIMITS } from "./base/limits.js";
import { parse, TomlError } from "./index.js";
import { readInOnePass } from "./model/one-pass.js";
import { read } from "./read.js";
import { randomDocument } from "./testing/documents.js";
import { mutate } from "./testing/fuzz/mutate.js";
import { TOML_SEEDS, TOML_TOKENS } from "./testing/fuzz/seeds.js";
import { assertReadsAlike, pickDocument } from "./testing/fuzz/toml-target.js";
import { Random } from "./testing/random.js";

test("it gives plain data", () => {
  expect(read('[[a]]\nb.c = [1, { d = "e" }]\n')).toEqual({ a: [{ b: { c: [1, { d: "e" }] } }] });
});

/** Gives how many of the texts are valid. */
function compareAll(count, generate) {
  let valid = 0;
  for (let seed = 1; seed <= count; seed++) {
    const text = generate(new Random(seed));
    assertReadsAlike(text, { version: "1.0" });
    if (!assertReadsAlike(text, { version: "1.1" })) continue;
    valid++;
    // Otherwise the parser would be compared with itself.
    expect(readInOnePass(text, "1.1"), text).toBeDefined();
  }
  return valid;
}

describe("read gives the data or the error of parse().toJS()", () => {
  const material = { seeds: TOML_SEEDS, tokens: TOML_TOKENS };

  test("on generated documents", () => {
    expect(compareAll(300, (random) => randomDocument(random, { mayReopen: true }))).toBe(300);
  });

  test.each([
    ["mutated documents", (random) => mutate(pickDocument(random, TOML_SEEDS), random, material)],
    [
      "definitions that often clash",
      (random) => {
        const key = () => Array.from({ length: 1 + random.below(3) }, () => random.pick(["a", "'a'", "b"])).join(".");
        const value = () => random.pick(["1", "[]", "[{}]", "{}", `{ ${key()} = {}, ${key()} = 2 }`]);
        const line = () => random.pick([`[${key()}]`, `[[${key()}]]`, `${key()} = ${value()}`]);
        return Array.from({ length: 2 + random.below(5) }, line).join("\n");
      },
    ],
  ])("on %s", (_, generate) => {
    const count = 3000;
    const valid = compareAll(count, generate);
    expect(Math.min(valid, count - valid)).toBeGreaterThan(count / 10);
  });

  const dotted = (parts) => Array(parts).fill("a").join(".");
  test.each([
    ["arrays", (depth) => `a = ${"[".repeat(depth)}${"]".repeat(depth)}`],
    ["inline tables", (depth) => `a = ${"{ a = ".repeat(depth)}1${" }".repeat(depth)}`],
    ["a header", (depth) => `[${dotted(depth)}]`],
    ["a dotted key", (depth) => `${dotted(depth)} = []`],
    ["a dotted key in braces", (depth) => `a = [{ ${dotted(depth)} = 1 }]`],
  ])("on either side of the limit of depth, in %s", (_, make) => {
    const depths = [-3, -2, -1, 0, 1, 2].map((more) => LIMITS.depth + more);
    expect(new Set(depths.map((depth) => assertReadsAlike(make(depth))))).toEqual(new Set([true, false]));
  });

  test.each([
    ["keys that objects inherit", "constructor = 1\n[toString.a]\n[[__proto__]]\nvalueOf.b = 2", undefined, true],
    ["bytes", new TextEncoder().encode('\uFEFFa = "é"'), undefined, true],
    ["bad bytes", Uint8Array.of(97, 61, 34, 0xe9, 34), undefined, false],
    ["a text that is too large", "#".repeat(LIMITS.sourceBytes + 1), undefined, false],
    ["no text", null, undefined, false],
    ["an unknown version", "", { version: "2" }, false],
    ["an unknown policy", "", { policy: "none" }, false],
  ])("on %s", (_, source, options, isValid) => {
    expect(assertReadsAlike(source, options)).toBe(isValid);
  });
});

test("its dates and errors are the library's", () => {
  expect(() => read("a =")).toThrow(TomlError);
  expect(parse("").set(".", read("at = 07:30:00")).toString()).toBe("at = 07:30:00\n");
});
