import { expect, test } from "vitest";
import { readRepro, writeRepro } from "./repro-file";
import { BLANK } from "./snapshot";

const STATE = { ...BLANK, source: "\uFEFFa = 1\r\n", edits: "remove a" };
const FILE = writeRepro(STATE);

test("a repro file opens after Windows has saved it again", () => {
  expect(readRepro(`\uFEFF${FILE.replaceAll("\n", "\r\n")}`)).toEqual(STATE);
});

test("other JSON is no repro file", () => {
  expect(readRepro('{ "name": "tomlens" }')).toBeUndefined();
});

test.each([
  ["cut off", FILE.slice(0, 60), /cut off or corrupt/],
  ["newer", FILE.replace('"tomlens": 1', '"tomlens": 2'), /newer tomlens/],
])("a repro file that is %s says so", (_, text, cause) => {
  expect(() => readRepro(text)).toThrow(cause);
});
