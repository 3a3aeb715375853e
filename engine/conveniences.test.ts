// A document among JavaScript's own habits: logging, JSON, `toJSON` and `null`.
import { format } from "node:util";
import { describe, expect, test } from "vitest";
import { audit, diff, inspect, parse, runScript, stringify } from "./index.js";

const failure = (code) => expect.objectContaining({ code });

test("console.log shows the text, as edited", () => {
  expect(format(parse("a = 1 # one\n").set("a", 2))).toBe("a = 2 # one\n");
});

test("JSON.stringify gives the data, with strings for what JSON lacks", () => {
  const source = 'n = [1, 2.5, inf, nan, 9223372036854775807]\nat = 2031-03-04 09:00z\n[__proto__]\non = true\ns = "x"';
  expect(JSON.stringify(parse(source))).toBe(
    '{"n":[1,2.5,"inf","nan","9223372036854775807"],"at":"2031-03-04T09:00:00Z","__proto__":{"on":true,"s":"x"}}',
  );
});

describe("toJSON", () => {
  class Point {
    x = 1;
    constructor(extra = {}) {
      Object.assign(this, extra);
    }
    toJSON() {
      return "json";
    }
  }
  const url = new URL("https://example.com/a");

  test.each([
    ["a URL", url, '"https://example.com/a"'],
    ["a URL within other values", [{ url }], '[{ url = "https://example.com/a" }]'],
    [
      "an object whose own method it is",
      { toJSON: (key) => ({ key, deep: [url] }) },
      `{ key = "v", deep = ["${url}"] }`,
    ],
    ["an object with a field that is refused", new Point({ y: undefined }), '"json"'],
    ["an object that holds a URL", new Point({ url }), '"json"'],
    ["an object that can be written as it is", new Point(), "{ x = 1 }"],
    ["a Date", new Date(0), "1970-01-01T00:00:00Z"],
  ])("%s", (_, value, written) => {
    expect(parse("v = 0").set("v", value).toString()).toBe(`v = ${written}`);
    expect(stringify({ v: value }, { form: "inline" })).toBe(`v = ${written}\n`);
  });

  test.each([
    ["null", { toJSON: () => null }, "cannot-represent"],
    ["a date past the year 9999", new Date(3e14), "cannot-represent"],
    ["itself", Object.assign(new Set(), { toJSON: new Function("return this") }), "cannot-represent"],
    ["itself within a table", { toJSON: new Function("return { again: this }") }, "too-deep"],
  ])("what gives %s is refused", (_, value, code) => {
    expect(() => parse("").set("v", value)).toThrow(failure(code));
  });
});

test("a document that is given as a value keeps the types that its JSON lacks", () => {
  const text = "f = 2.0\nday = 2031-03-04\nbig = 9007199254740993\nlimit = inf\n";
  expect(stringify(parse(text))).toBe(text);
  expect(`${parse("").set("t", parse(text), { as: "table" })}`).toBe(`[t]\n${text}`);
});

test.each(["first", "last"])("sort refuses a %s that is no list of keys", (option) => {
  expect(() => parse("b = 1\na = 2\n").sort(".", { [option]: 1 })).toThrow(failure("bad-option"));
});

const SOURCE = "l = [2, 1]\n";

test.each([
  ["parse", (options) => parse(SOURCE, options)],
  ["set", (options) => parse(SOURCE).set("a", 1, options)],
  ["append", (options) => parse(SOURCE).append("l", 3, options)],
  ["insert", (options) => parse(SOURCE).insert("l[0]", 3, options)],
  ["remove", (options) => parse(SOURCE).remove("l", options)],
  ["sort", (options) => parse(SOURCE).sort("l", options)],
  ["style", (options) => parse(SOURCE).style("l", "multi-line", options)],
  ["merge", (options) => parse(SOURCE).merge(".", "a = 1", options)],
  ["comment", (options) => parse(SOURCE).comment("l", "above", "x", options)],
  ["own", (options) => parse(`# x\n\n${SOURCE}`).own("l", options).remove("l")],
  ["note", (options) => parse(SOURCE).note("l", "above", "x", options)],
  ["blank", (options) => parse(SOURCE).blank("l", "above", options)],
  ["diff", (options) => diff(SOURCE, "", options)],
  ["format", (options) => parse(SOURCE).format(options)],
  ["toJS", (options) => parse(SOURCE).toJS(options)],
  ["locate", (options) => parse(SOURCE).locate("l", options)],
  ["inspect", (options) => inspect(SOURCE, options).diagnostics],
  ["runScript", (options) => runScript(SOURCE, "sort l", options)],
  ["audit", (options) => audit(SOURCE, "", options)],
  ["stringify", (options) => stringify({ a: 1 }, options)],
])("%s takes null for its options", (_, call) => {
  expect(format(call(null))).toBe(format(call(undefined)));
});

test("an edit takes null for one option", () => {
  const document = parse(SOURCE).sort("l", { first: null, by: null }).set("a", 1, { before: null, as: null });
  expect(document.toString()).toBe("l = [1, 2]\na = 1\n");
});

test("a form may be called as walk calls it, and the other way round", () => {
  const text = "[a]\nx = 1\n\n[[b]]\ny = 2\n";
  const document = parse("a = { x = 1 }\nb = [{ y = 2 }]\n");
  for (const { path, form } of parse(text).walk()) if (path.length === 1) document.convert(path, form);
  expect(document.toString()).toBe(text);
  expect(`${parse("").set("a", { x: 1 }, { as: "section" }).append("b", { y: 2 }, { as: "section" })}`).toBe(text);
  expect(stringify(document.toJS(), { form: "table" })).toBe(text);
});

test("getNumber takes an integer or a float", () => {
  const document = parse('i = 5\nf = 0.5\nbig = 9007199254740993\ns = "5"');
  expect(["i", "f", "big", "none"].map((key) => document.getNumber(key))).toEqual([5, 0.5, 2 ** 53, undefined]);
  expect(document.getNumber("none", "fallback")).toBe("fallback");
  expect(() => document.getNumber("s")).toThrow("`s` is a string, not a number.");
});

test("a directive reads back, in an empty document too", () => {
  const document = parse("").directive("schema", "./a.json");
  expect([`${document}`, document.getDirective("schema")]).toEqual(["#:schema ./a.json\n", "./a.json"]);
  expect(document.getDirective("other")).toBeUndefined();
});

test("format takes the script's options, and checks them", () => {
  const document = parse("a = [\n1]\nbb = 2\n");
  expect(() => document.format({ indentArrays: -1 })).toThrow(failure("bad-option"));
  expect(`${document.format({ alignEquals: true, indentArrays: "tab" })}`).toBe("a  = [\n\t1]\nbb = 2\n");
});
