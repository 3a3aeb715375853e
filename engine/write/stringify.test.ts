import fc from "fast-check";
import { parse as smolParse } from "smol-toml";
import { parseTOML } from "toml-eslint-parser";
import { describe, expect, test } from "vitest";
import { TomlVerbatim } from "../model/typed.js";
import { TomlDateTime } from "../values/dates.js";
import { RADIXES, TomlFloat } from "../values/numbers.js";
import { STRING_STYLES } from "../values/strings.js";
import { type Layout, type LayoutRule, stringify } from "./stringify.js";

const LONG = ["a".repeat(40), "b".repeat(40)];
const NESTED = { a: { x: 1, b: { y: 2 } } };
const BINS = { bin: [{ name: "a" }, { name: "b" }] };

test.each<[string, unknown, string]>([
  ["nothing for an empty table", {}, ""],
  ["root keys before any header", { t: { x: 1 }, a: true }, "a = true\n\n[t]\nx = 1\n"],
  ["no empty parent header", { a: { b: { c: 1 } } }, "[a.b]\nc = 1\n"],
  ["a header for an empty table", { a: {}, b: { c: {} } }, "[a]\n\n[b.c]\n"],
  ["arrays of tables", { a: [{ b: [{ c: 1 }] }, {}] }, "[[a]]\n\n[[a.b]]\nc = 1\n\n[[a]]\n"],
  ["a mixed array inline", { a: [1, { b: { c: [] } }, {}] }, "a = [1, { b = { c = [] } }, {}]\n"],
  ["a long array one element a line", { a: LONG }, `a = [\n  "${LONG[0]}",\n  "${LONG[1]}",\n]\n`],
  ["a line of 80 columns whole", { a: ["x".repeat(72)] }, `a = ["${"x".repeat(72)}"]\n`],
  ["single quotes for backslashes and quotes", { a: "C:\\x", b: 'a "b"' }, `a = 'C:\\x'\nb = 'a "b"'\n`],
  ["escapes where single quotes do not fit", { a: "it's \\", b: "\x1b\n" }, `a = "it's \\\\"\nb = "\\u001B\\n"\n`],
  ["lines of text as lines", { a: "x\ny", b: "\\\nz\n" }, `a = """\nx\ny"""\nb = '''\n\\\nz\n'''\n`],
  ["lines of text on one line in brackets", { a: ["x\ny"] }, 'a = ["x\\ny"]\n'],
  ["quoted keys", { "a.b": { "": 1, é: 2 } }, '["a.b"]\n"" = 1\n"é" = 2\n'],
  ["__proto__ as a key", JSON.parse('{"__proto__": {"constructor": 1}}'), "[__proto__]\nconstructor = 1\n"],
  ["a Map in its order", new Map().set("2", 1).set("1", 2), "2 = 1\n1 = 2\n"],
  ["numbers", { n: [2n ** 62n, new TomlFloat(2), -0, Number.NaN] }, "n = [4611686018427387904, 2.0, -0.0, nan]\n"],
  ["dates with seconds", { d: [new Date(0), new TomlDateTime("07:08")] }, "d = [1970-01-01T00:00:00Z, 07:08:00]\n"],
  ["exact spellings", { a: new TomlVerbatim("{x=1}"), b: [new TomlVerbatim("{ }")] }, "a = {x=1}\nb = [{ }]\n"],
])("writes %s", (_name, data, expected) => {
  expect(stringify(data)).toBe(expected);
});

test.each<[string, unknown, Layout, string]>([
  ["inline tables", NESTED, { form: "inline" }, "a = { x = 1, b = { y = 2 } }\n"],
  ["dotted keys", { ...NESTED, e: {} }, { form: "dotted" }, "a.x = 1\na.b.y = 2\ne = {}\n"],
  ["one inline table", NESTED, { at: { "a.b": { form: "inline" } } }, "[a]\nx = 1\nb = { y = 2 }\n"],
  ["dotted keys all the way down", NESTED, { at: { a: { form: "dotted" } } }, "a.x = 1\na.b.y = 2\n"],
  ["dotted keys in braces", NESTED, { form: "dotted", at: { a: { form: "inline" } } }, "a = { x = 1, b.y = 2 }\n"],
  ["an inline array of tables", BINS, { at: { bin: { form: "inline" } } }, 'bin = [{ name = "a" }, { name = "b" }]\n'],
  ["wrapping always", { a: [[1], []] }, { wrap: true }, "a = [\n  [\n    1,\n  ],\n  [],\n]\n"],
  ["wrapping never", { a: LONG }, { wrap: false }, `a = ["${LONG.join('", "')}"]\n`],
  ["wrapping past a column", { a: [1, 2], b: [1, 23] }, { wrap: 10 }, "a = [1, 2]\nb = [\n  1,\n  23,\n]\n"],
  ["elements per line", { a: [1, 2, 3] }, { wrap: true, perLine: 2 }, "a = [\n  1, 2,\n  3,\n]\n"],
  ["no trailing comma", { a: [1] }, { wrap: true, trailingComma: false }, "a = [\n  1\n]\n"],
  ["braces on one line in 1.0", { a: { b: [1] } }, { form: "inline", wrap: true }, "a = { b = [\n  1,\n] }\n"],
  ["wrapped braces in 1.1", { a: { b: 1 } }, { form: "inline", wrap: true, version: "1.1" }, "a = {\n  b = 1,\n}\n"],
  ["quotes where they fit", { a: "x", b: "it's" }, { quotes: "literal" }, `a = 'x'\nb = "it's"\n`],
  [
    "a radix within an item",
    { a: [255, -1, 0.5], b: 9 },
    { at: { a: { radix: "hex" } } },
    "a = [0xff, -1, 0.5]\nb = 9\n",
  ],
  ["leading keys", { c: 1, b: 2, a: 3, d: 4 }, { first: ["d", "x", "a"] }, "d = 4\na = 3\nc = 1\nb = 2\n"],
  ["sorted keys", { b: 1, z: 2, a: 3, B: 4 }, { first: ["z"], sort: true }, "z = 2\na = 3\nB = 4\nb = 1\n"],
  ["one table sorted", { b: { y: 1, x: 2 }, a: {} }, { at: { ".": { sort: true } } }, "[a]\n\n[b]\ny = 1\nx = 2\n"],
  ["a comment on the file", { a: {} }, { comment: "one\r\n\nb = 2" }, "# one\n#\n# b = 2\n\n[a]\n"],
  ["a comment on an empty file", {}, { comment: "one" }, "# one\n"],
  ["a comment on a table with no header", { a: { b: {} } }, { at: { a: { comment: "c" } } }, "# c\n[a.b]\n"],
  ["a comment on an element", { a: [1, 2] }, { at: { "a[-1]": { comment: "c" } } }, "a = [\n  1,\n  # c\n  2,\n]\n"],
  [
    "a comment above the braces that cannot hold it",
    NESTED,
    { form: "inline", at: { a: { comment: "outer" }, "a.b.y": { comment: "inner" } } },
    "# outer\n# inner\na = { x = 1, b = { y = 2 } }\n",
  ],
  ["blank lines above headers", { x: 1, y: 2, a: {} }, { blankLines: 2 }, "x = 1\ny = 2\n\n\n[a]\n"],
  ["blank lines above entries but the first", { x: 1, y: 2 }, { at: { "*": { blankLines: 1 } } }, "x = 1\n\ny = 2\n"],
  [
    "a selector",
    BINS,
    { at: { 'bin[name="b"]': { comment: "c" } } },
    '[[bin]]\nname = "a"\n\n# c\n[[bin]]\nname = "b"\n',
  ],
  [
    "the later pattern",
    { a: 8, b: 8 },
    { at: { "*": { radix: "hex" }, b: { radix: "octal" } } },
    "a = 0x8\nb = 0o10\n",
  ],
  ["an undefined option as none", { a: 8 }, { radix: "hex", at: { a: { radix: undefined } } }, "a = 0x8\n"],
])("lays out %s", (_name, data, layout, expected) => {
  expect(stringify(data, layout)).toBe(expected);
});

test("a callback sees each path with its value", () => {
  const list = [1];
  const data = new Map([["a", list]]);
  const seen: unknown[] = [];
  const at: Layout["at"] = (path, value) => {
    seen.push([path, value]);
    return path.length === 2 ? { radix: "binary" } : undefined;
  };
  expect(stringify(data, { at })).toBe("a = [0b1]\n");
  expect(seen).toEqual([
    [[], data],
    [["a"], list],
    [["a", 0], 1],
  ]);
});

describe("refuses", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);

  test.each<[string, unknown, unknown, string, string]>([
    ["an array as the document", [], {}, "not-a-table", "needs an object"],
    ["null", { a: [1, null] }, {}, "cannot-represent", "`a[1]` is null"],
    ["undefined", { a: { b: undefined } }, {}, "cannot-represent", "`a.b` is undefined"],
    ["a cycle", { cycle }, {}, "cannot-represent", "`cycle[0]` is a cycle"],
    ["a lone surrogate", { a: "\ud800" }, {}, "cannot-represent", "lone surrogate"],
    ["a mistyped option", {}, { qoutes: "basic" }, "bad-option", "Did you mean `quotes`?"],
    ["an unknown form", {}, { at: { a: { form: "flat" } } }, "bad-option", "inline, dotted, section"],
    ["no elements per line", {}, { at: () => ({ perLine: 0 }) }, "bad-option", "`perLine` takes 1 to"],
    ["a control character in a comment", {}, { comment: "a\rb = 1" }, "bad-option", "without control characters"],
    ["an unknown version", {}, { version: "2" }, "bad-option", "1.0, 1.1"],
    ["a broken pattern", {}, { at: { "a..b": {} } }, "bad-path", "needs a key"],
  ])("%s", (_name, data, layout, code, words) => {
    const error = expect.objectContaining({ code, message: expect.stringContaining(words) });
    expect(() => stringify(data, layout as Layout)).toThrow(error);
  });
});

test("other parsers read back any data in any layout, with every comment", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab.=# \t\r\n\\\"'\0\x7fé😀") });
  const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.double({ min: -1e9, max: 1e9 }));
  const { table } = fc.letrec((tie) => ({
    table: fc.dictionary(text, tie("value"), { maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 4 }, scalar, tie("table"), tie("array"), fc.array(tie("table"), { maxLength: 2 })),
    array: fc.array(tie("value"), { maxLength: 4 }),
  }));
  const rule: fc.Arbitrary<LayoutRule> = fc.record(
    {
      form: fc.constantFrom("inline", "dotted", "section"),
      wrap: fc.oneof(fc.boolean(), fc.nat(40)),
      perLine: fc.constantFrom(1, 2, 3),
      trailingComma: fc.boolean(),
      quotes: fc.constantFrom(...STRING_STYLES),
      radix: fc.constantFrom(...RADIXES),
      sort: fc.boolean(),
      comment: fc.constant("note]"),
      blankLines: fc.nat(2),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(
    table,
    fc.infiniteStream(rule),
    fc.constantFrom("1.0", "1.1"),
    (data, rules, version) => {
      let comments = 0;
      const at = (): LayoutRule => {
        const next: LayoutRule = rules.next().value;
        if (next.comment) comments++;
        return next;
      };
      const written = stringify(data, { at, version });
      expect(smolParse(written)).toEqual(data);
      expect(parseTOML(written, { tomlVersion: version }).comments).toHaveLength(comments);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [{ indent: 4 }, "a = [\n    [\n        1,\n    ],\n]\n"],
  [{ indent: "\t" }, "a = [\n\t[\n\t\t1,\n\t],\n]\n"],
  [{ indent: 4, at: { a: { indent: 1 } } }, "a = [\n [\n  1,\n ],\n]\n"],
])("indent: %j", (layout, text) => expect(stringify({ a: [[1]] }, { wrap: true, ...layout })).toBe(text));

test.each([-1, 1.5, "# ", "\n", 1e9])("an indent of %j is refused", (indent) => {
  expect(() => stringify({}, { indent })).toThrow(expect.objectContaining({ code: "bad-option" }));
});

test("a pattern selects elements by value and by leading word", () => {
  const at = { 'a[="x"]': { quotes: "literal" }, 'a[~="y"]': { quotes: "literal" } };
  expect(stringify({ a: ["x", "x2", "Y>1"] }, { at })).toBe(`a = ['x', "x2", 'Y>1']\n`);
});
