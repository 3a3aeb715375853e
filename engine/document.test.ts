// What the API does beyond the script, which engine/cases covers.
import { describe, expect, test } from "vitest";
import { parse, stringify, TomlDateTime, TomlFloat, TomlVerbatim } from "./index.js";

const failure = (code, more = {}) => expect.objectContaining({ name: "TomlError", code, ...more });
const cycle = {};
cycle.self = cycle;
const temporal = (kind, text) => ({ [Symbol.toStringTag]: `Temporal.${kind}`, toString: () => text });

describe("set writes", () => {
  test.each([
    ["a whole number over a float as a float", "a = 1.5", 2, "a = 2.0"],
    ["a bigint over a float as an integer", "a = 1.5", 2n, "a = 2"],
    ["nothing for the whole number that a float has", "a = 1e3", 1000, "a = 1e3"],
    ["a marked float", "a = 1", new TomlFloat(1), "a = 1.0"],
    ["a verbatim spelling", "a = 420", new TomlVerbatim("0o644"), "a = 0o644"],
    ["a verbatim spelling within an array", "a = []", [new TomlVerbatim("1e3")], "a = [1e3]"],
    ["infinity", "a = 1", -Infinity, "a = -inf"],
    ["a Date", "a = 1", new Date(Date.UTC(2031, 2, 4)), "a = 2031-03-04T00:00:00Z"],
    ["a whole number among floats as a float", "a = [1.0, 2.0]", [1, 2, 3], "a = [1.0, 2.0, 3.0]"],
    ["a whole number among mixed numbers as an integer", "a = [1, 2.5]", [1, 2.5, 3], "a = [1, 2.5, 3]"],
    ["a whole number beside one float of a table as an integer", "rate = 0.5", 3, "rate = 0.5\na = 3"],
    ["a whole number in a table of floats as a float", "b = 1.0\nc = 0.5", 3, "b = 1.0\nc = 0.5\na = 3.0"],
    [
      "a whole number whose cousin is a float as a float",
      "a = [{ x = 1.0 }]",
      [{ x: 1 }, { x: 2 }],
      "a = [{ x = 1.0 }, { x = 2.0 }]",
    ],
    ["a cloned date as a date", "a = 1", structuredClone(new TomlDateTime("2031-03-04")), "a = 2031-03-04"],
    ["a cloned float as a float", "a = 1", structuredClone(new TomlFloat(1)), "a = 1.0"],
    ["a table with a date's text as a table", "a = 1", { text: "2031-03-04" }, 'a = { text = "2031-03-04" }'],
    [
      "a Date at midnight in UTC over a local date as a date",
      "a = 2030-01-01",
      new Date("2031-03-04"),
      "a = 2031-03-04",
    ],
    ["a Date at local midnight over a local date as a date", "a = 2030-01-01", new Date(2031, 2, 4), "a = 2031-03-04"],
    [
      "a Date with a time over a local date whole",
      "a = 2030-01-01",
      new Date("2031-03-04T09:10:11Z"),
      "a = 2031-03-04T09:10:11Z",
    ],
    [
      "a Date over a local date-time as one",
      "a = 2030-01-01T00:00:00",
      new Date(2031, 2, 4, 9, 10),
      "a = 2031-03-04T09:10:00",
    ],
    [
      "a Date in the offset of the value that it replaces",
      "a = 2030-01-01T00:00:00-05:30",
      new Date("2031-03-04T09:00:00Z"),
      "a = 2031-03-04T03:30:00-05:30",
    ],
    [
      "a midnight Date among local dates as a date",
      "a = [2030-01-01]",
      [new Date(2030, 0, 1), new Date("2031-03-04")],
      "a = [2030-01-01, 2031-03-04]",
    ],
    [
      "a key that is a number in its place, not first",
      "[a]\n1 = 1\n3 = 3\nx = 0",
      { 1: 1, 2: 2, 3: 3, x: 0 },
      "[a]\n1 = 1\n2 = 2\n3 = 3\nx = 0",
    ],
    [
      "a key that is a number last among keys in no order",
      "[a]\nz = 1\nb = 2",
      { z: 1, b: 2, 404: 3 },
      "[a]\nz = 1\nb = 2\n404 = 3",
    ],
    ["a time with its seconds", "a = 1", new TomlDateTime("09:30"), "a = 09:30:00"],
    ["a Temporal value", "a = 1", temporal("PlainDate", "2031-03-04"), "a = 2031-03-04"],
    ["a Map", "a = 1", new Map([["b c", 1]]), 'a = { "b c" = 1 }'],
    ["control characters in TOML 1.0", "a = 'x'", "\x1b\0", 'a = "\\u001B\\u0000"'],
  ])("%s", (_name, source, value, result) => {
    expect(String(parse(source).set("a", value))).toBe(result);
  });
});

describe("data that was cloned, as between workers,", () => {
  const source = "a = 2031-03-04\nb = 09:30:00.123456789\nc = [{ d = 2031-03-04 09:00:00+05:30 }]\n";

  test("changes nothing when it is set", () => {
    expect(String(parse(source).set(".", structuredClone(parse(source).toJS()), { omitNullish: true }))).toBe(source);
  });

  test("has its dates when it is written anew", () => {
    expect(parse(stringify(structuredClone(parse(source).toJS()))).toJS()).toEqual(parse(source).toJS());
  });
});

test.each([
  ["a clone of a `TomlVerbatim`", structuredClone(new TomlVerbatim("0o644"))],
  ["null", null],
  ["undefined", undefined],
  ["a function", () => 1],
  ["a cycle", cycle],
  ["a lone surrogate", "\ud800"],
  ["64 bits", 2n ** 63n],
  ["a Set", new Set()],
])("set refuses %s, and names the path", (words, value) => {
  const document = parse("a = 1");
  const refusal = failure("cannot-represent", { message: expect.stringMatching(`t\\.list\\[1\\].*${words}`) });
  expect(() => document.set("t", { list: [1, value] })).toThrow(refusal);
  expect(String(document)).toBe("a = 1");
});

test("an edit that fails halfway is undone", () => {
  const source = "a = { b = { c = 1 } }";
  const document = parse(source);
  expect(() => document.set("a.b", { c: 2 }, { as: "table" })).toThrow(failure("cannot-represent", { line: 1 }));
  expect(String(document)).toBe(source);
  expect(document.get("a.b.c")).toBe(1);
});

test("an error points at the item and suggests a key", () => {
  const refusal = failure("not-found", { line: 2, message: expect.stringContaining("Did you mean `serde`?") });
  expect(() => parse("\n[deps]\nserde = 1\n").rename("deps.sedre", "x")).toThrow(refusal);
});

test("syntax of 1.1 is refused in a 1.0 document", () => {
  const document = parse("a = 1\n", { version: "1.0" });
  expect(() => document.set("a", new TomlVerbatim("09:30"))).toThrow(failure("needs-1.1"));
  expect(() => document.merge(".", "b = { c = 1, }")).toThrow(failure("needs-1.1"));
});

test("sort takes a comparator, which sees keys and values", () => {
  const document = parse("a = 1 # one\nb = 3\nc = 2\n");
  expect(String(document.sort(".", { compare: (x, y) => y.value - x.value }))).toBe("b = 3\nc = 2\na = 1 # one\n");
});

test("a comparator that throws changes nothing", () => {
  const document = parse("b = 1\na = 2");
  const compare = () => JSON.parse("{");
  expect(() => document.sort(".", { compare })).toThrow(SyntaxError);
  expect(String(document)).toBe("b = 1\na = 2");
});

test("merge takes another document", () => {
  expect(String(parse("a = 1\n").merge(".", parse("b = 2 # two\n")))).toBe("a = 1\nb = 2 # two\n");
});

test.each([
  ["a form", (document) => document.convert("a", "block")],
  ["a style", (document) => document.style("a", "roman")],
  ["a count", (document) => document.style("a", "multi-line", 0)],
  ["a place", (document) => document.comment("a", "below", "x")],
  ["a key", (document) => document.rename("a", 1)],
])("a wrong argument for %s is refused", (_name, edit) => {
  expect(() => edit(parse("a = {}"))).toThrow(failure("bad-option"));
});

test("many edits all over a long file leave it equal to a fresh parse", () => {
  const document = parse(Array.from({ length: 400 }, (_, i) => `[[t]]\nid = ${i} # c\nlist = [\n  1,\n]\n`).join("\n"));
  const data = document.toJS();
  for (let i = 0; i < 600; i++) {
    const index = (i * 37) % data.t.length;
    if (i % 5) {
      document.set(["t", index, `k${i % 7}`], "x".repeat(i % 50)).append(["t", index, "list"], i);
      data.t[index][`k${i % 7}`] = "x".repeat(i % 50);
      data.t[index].list.push(i);
    } else {
      document.remove(["t", index]);
      data.t.splice(index, 1);
    }
  }
  const fresh = parse(String(document));
  expect(fresh.toJS()).toEqual(data);
  expect(document.walk()).toEqual(fresh.walk());
});
