import { expect, test } from "vitest";
import { agreedValidity } from "../oracles.js";
import { pathTarget } from "./path-target.js";
import { scriptTarget } from "./script-target.js";
import { TOML_SEEDS } from "./seeds.js";
import { fuzz } from "./target.js";
import { tomlTarget } from "./toml-target.js";

test.each(TOML_SEEDS)("seed document %# is valid", (source) => {
  expect(agreedValidity(source)).toBe(true);
});

test.each([
  ["TOML", 5000, tomlTarget],
  ["path", 2000, pathTarget],
  ["script", 2000, scriptTarget],
])("the %s parser keeps its promises on %d mutated inputs", { timeout: 120_000 }, (_name, count, target) => {
  const { tally, findings } = fuzz(target, { count, firstSeed: 1, documents: TOML_SEEDS });
  expect(findings).toEqual([]);
  // A run in which nearly every input takes the same way out would show little.
  expect(Math.min(tally.accepted, tally.rejected)).toBeGreaterThan(count / 10);
});

test("a fault is counted, and its input shrunk", () => {
  const check = ({ source }: { source: string }) => {
    if (source.includes("[[")) throw new Error("planted");
    return true;
  };
  const { tally, findings } = fuzz({ ...tomlTarget, check }, { count: 200, firstSeed: 1, documents: TOML_SEEDS });
  expect(findings).toMatchObject([
    { problem: "Error: planted", count: 200 - tally.accepted, example: '{"source":"[["}' },
  ]);
});
