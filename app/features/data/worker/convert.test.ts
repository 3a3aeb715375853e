import { expect, test } from "vitest";
import { parse } from "../../../../engine/index";
import { workspaceOf } from "../../../worker/testing";
import { convertJson } from "./convert";

const converted = (source: string) => convertJson(workspaceOf(source), null);

test.each([
  [
    "objects become sections, in their order",
    '{"b": {"2": true, "1": "x"}, "list": [{"a": 1}], "a": []}',
    'a = []\n\n[b]\n2 = true\n1 = "x"\n\n[[list]]\na = 1\n',
  ],
  [
    "numbers keep their digits",
    '{"a": [9223372036854775807, -9223372036854775808, 1.0, 0.10, 1E5, -0]}',
    "a = [9223372036854775807, -9223372036854775808, 1.0, 0.10, 1E5, -0]\n",
  ],
  [
    "comments are kept, and trailing commas allowed",
    '// head\n{\n  /* one\n   * two */\n  "a": 1, // three\n  "b": [\n    2, // four\n  ],\n  // five\n} // six\n',
    "# head\n# six\n\n# one\n# two\n# three\na = 1\n# five\nb = [\n  # four\n  2,\n]\n",
  ],
  ["a byte-order mark and CRLF stay", '\uFEFF{\r\n"a": 1, "b": 2}\r\n', "\uFEFFa = 1\r\nb = 2\r\n"],
  [
    "amid TOML, it stays in its table",
    '[t]\n{ "a": { "b": 1 }, "c": [{}] }\nd = 2\n',
    "[t]\na.b = 1\nc = [{}]\nd = 2\n",
  ],
  ["a key that JavaScript reserves is a key", '{"__proto__": {"a": 1}}', "[__proto__]\na = 1\n"],
])("%s", (_, source, text) => {
  expect(converted(source)).toEqual({ text, remarks: [] });
});

test.each([
  ["a null key", '{"a": {"b": null}}', { a: {} }, "these keys are left out: `a.b`."],
  ["a null element", '{"a": [1, null, 2]}', { a: [1, 2] }, "later ones move up: `a[1]`."],
  ["many nulls", '{"a": null, "b": null, "c": null, "d": null}', {}, "`a`, `b`, `c` and 1 more."],
  ["a huge integer", '{"a": 9223372036854775808}', { a: "9223372036854775808" }, "become strings"],
  ["a huge float", '{"a": 1e999}', { a: "1e999" }, "become strings"],
  ["a repeated key", '{"a": 1, "a": 2}', { a: 2 }, "keeps its last value: `a`."],
  ["broken text", '{"a": "\\ud800"}', { a: "\uFFFD" }, "U+FFFD: `a`."],
  ["JSON Lines", '{"a": 1}\n{"a": 2} // two\n\n{"b": 3}\n', { items: [{ a: 1 }, { a: 2 }, { b: 3 }] }, "the 3 values"],
  ["lines of arrays", '[1, 2]\r\n["x"]\r\n', { items: [[1, 2], ["x"]] }, "the 2 values"],
  ["JSON Lines amid TOML", '{"a": 1}\n{"a": 2}\n[t]\nb = 1', { items: [{ a: 1 }, { a: 2 }], t: { b: 1 } }, "2 values"],
  ["an array above a header", "[1, 2]\n[t]\n", { items: [1, 2], t: {} }, "the array goes"],
  ["an array at the top", '[{"a": 1}]', { items: [{ a: 1 }] }, "under the key `items`"],
])("what becomes of %s is said", (_, source, data, words) => {
  const { text, remarks } = converted(source);
  expect([parse(text).toJS(), remarks]).toEqual([data, [expect.stringContaining(words)]]);
});

test("the comment of a null is kept", () => {
  expect(converted('{\n// why\n"a": null, "b": 1}').text).toBe("# why\n\nb = 1\n");
});

test.each([
  ['{\n"a": 1\n"b": 2}', "Line 3 needs `,` or `}`."],
  ['{"a": 1}\n{"a": 2}\n{"a" 3}', "Line 3 needs `:`."],
  ['{"a": 1, b: 2}', "Line 1 needs a key in double quotes."],
  ['{"a": [1', "Line 1 needs `,` or `]`."],
  ['{"a": [1,', "Line 1 needs a value."],
  ['{"a": "\\q"}', "Line 1 needs a string with only JSON's escapes, and no raw tab."],
  ['"a": 1,\n', "It is only a part of an object or an array."],
  [`{"a": ${"[".repeat(300)}`, "Data may nest at most 256 levels deep."],
])("broken JSON is refused with its cause: %#", (source, problem) => {
  expect(converted(source)).toEqual({ problem });
});
