import { expect, test } from "vitest";
import { parse, stringify } from "./index.js";

const omitNullish = true;
const DATA = { a: 0, b: undefined, t: new Map([["c", null]]), list: [{ d: null, e: "" }] };

test("stringify leaves out null and undefined properties at any depth", () => {
  expect(stringify(DATA, { omitNullish })).toBe('a = 0\n\n[t]\n\n[[list]]\ne = ""\n');
});

test("set removes the key of a property that it leaves out", () => {
  expect(parse("a = 1 # one\nb = 2\n").set(".", { a: 1, b: null }, { omitNullish }).toString()).toBe("a = 1 # one\n");
});

test("append and insert leave them out too", () => {
  const document = parse("list = []").append("list", { a: null }, { omitNullish });
  expect(document.insert("list[0]", { b: undefined }, { omitNullish }).toJS()).toEqual({ list: [{}, {}] });
});

test.each([
  ["a property, without the option", () => stringify(DATA)],
  ["an element", () => stringify({ list: [1, null] }, { omitNullish })],
  ["the value itself", () => parse("a = 1").set("a", undefined, { omitNullish })],
])("%s is still refused", (_, write) => {
  expect(write).toThrow(expect.objectContaining({ code: "cannot-represent" }));
});
