import { describe, expect, test } from "vitest";
import { POLICIES } from "../../decor/policy-names.js";
import { formatPath, TomlError } from "../../index.js";
import { randomDocument } from "../../testing/documents.js";
import { Random } from "../../testing/random.js";
import { audit } from "./audit.js";

const summary = (before, after, options?) =>
  audit(before, after, options).map(({ kind, path }) => `${kind} ${formatPath(path)}`.trim());

const CASES = {
  "a value is changed": ["a = 1\n", "a = 2\n", "changed a"],
  "an integer becomes a float": ["a = 1\n", "a = 1.0\n", "changed a"],
  "a table is one finding, however much it holds": ["[a]\nx = 1\ny = 2\n", "[b]\nz = 1\n", "removed a", "added b"],
  "an element is inserted": ["a = [1, 2]\n", "a = [0, 1, 2]\n", "added a[0]"],
  "an element is replaced": ["a = [1, 2, 3]\n", "a = [1, 5, 3]\n", "changed a[1]"],
  "elements in another order are other data": ["a = [1, 2]\n", "a = [2, 1]\n", "changed a"],
  "spacing is no finding": ["a=1\n[t]\n  b=2 # c \n", "a = 1\n\n[t]\nb = 2   # c\n"],

  "a comment is lost": ["# why\na = 1\n", "a = 1\n", "comment-lost a"],
  "the comment of a changed value is lost": ["a = 1 # why\n", "a = 2\n", "changed a", "comment-lost a"],
  "a banner is lost": ["# Licence\n\na = 1\n", "a = 1\n", "comment-lost"],
  "a comment goes with its owner": ["a = 1 # why\nb = 2\n", "b = 2\n", "removed a", "comment-removed a"],
  "comments go with the table that a value replaces": [
    "[a] # why\nx = 1\n",
    "a = 1\n",
    "changed a",
    "comment-removed a",
  ],
  "a value that a section replaces is not reordered": [
    "a = 1 # why\nb = 2\n",
    "b = 2\n[a]\n",
    "changed a",
    "comment-removed a",
  ],
  "a comment is copied": ["a = 1 # why\n", "a = 1 # why\nb = 2 # why\n", "added b", "comment-added b"],
  "a comment moves above its owner": ["a = 1 # why\n", "# why\na = 1\n", "comment-moved a"],
  "a banner moves": ["# Note\n\na = 1\n[t]\n", "a = 1\n[t]\n\n# Note\n", "comment-moved"],
  "a comment slips to another key": ["a = 1 # why\nb = 2\n", "a = 1\nb = 2 # why\n", "comment-reassigned a"],
  "a new key takes a header's comment": [
    "a = 1\n# why\n[t]\n",
    "a = 1\n# why\nb = 2\n[t]\n",
    "added b",
    "comment-reassigned t",
  ],
  "a comment outlives its owner": [
    "z = 0\n# why\na = 1\nb = 2\n",
    "z = 0\n# why\nb = 2\n",
    "removed a",
    "comment-reassigned a",
  ],
  "a renamed key keeps its comment": ["a = 1 # why\n", "b = 1 # why\n", "removed a", "added b"],
  "a heading that is left over one entry has not moved": ["# Tools\na = 1\nb = 2\n", "# Tools\na = 1\n", "removed b"],
  "a comment that names its key becomes a heading when that is renamed": [
    "# about a\na = 1\nb = 2\n",
    "# about a\nz = 1\nb = 2\n",
    "removed a",
    "added z",
  ],
  "the rules of two banners stay theirs when one changes owner": [
    "#####\n# Notes\n#####\n\n#####\n# Global\n#####\n[global]\n\n#####\n# End\n#####\n",
    "#####\n# Notes\n#####\n\n#####\n# Global\n#####\n[other]\n\n#####\n# End\n#####\n",
    "removed global",
    "added other",
  ],
  "a comment that becomes a heading has not moved": ["# why\na = 1\n", "# why\na = 1\nb = 2\n", "added b"],
  "of two equal comments, the one whose owner stays is kept": [
    "a = 1 # same\nb = 2 # same\n",
    "b = 2 # same\n",
    "removed a",
    "comment-removed a",
  ],
  "equal elements are told apart by their comments": [
    "a = [\n  1, # low\n  1, # high\n]\n",
    "a = [\n  1, # high\n]\n",
    "removed a[0]",
    "comment-removed a[0]",
  ],
  "a changed string is known by its leading word": [
    'a = [\n  "rich",\n  "flask>=2", # web\n]\n',
    'a = [\n  "flask>=3",\n]\n',
    "removed a[0]",
    "changed a[1]",
    "comment-lost a[1]",
  ],
  "a changed table is known by its name": [
    '[[t]] # one\nn = "a"\nx = 1\n[[t]] # two\nn = "b"\nx = 1\n',
    '[[t]] # one\nn = "b"\nx = 2\n',
    "removed t[0]",
    "changed t[1].x",
    "comment-reassigned t[0]",
    "comment-lost t[1]",
  ],
  "an unknown element in the place of another is no ground for damage": [
    'a = [\n  "rich", # why\n]\n',
    'a = [\n  "flask",\n]\n',
    "changed a[0]",
    "comment-removed a[0]",
  ],

  "a removed table's comment is left in another": [
    "[a]\nk = 1\n\n[b]\n# x = 1\n\n[c]\n",
    "[a]\nk = 1\n# x = 1\n\n[c]\n",
    "removed b",
    "comment-reassigned b",
  ],
  "a commented-out default outlives its override": [
    "z = 0\n# a = 1\na = 2\nb = 3\n",
    "z = 0\n# a = 1\nb = 3\n",
    "removed a",
  ],
  "a setting is switched on": [
    "[t]\n# why\n# a = 1\n\nb = 2\n",
    "[t]\n# why\na = 5\n\nb = 2\n",
    "added t.a",
    "comment-removed t",
  ],
  "a switch does not excuse a lost ruled line": [
    "#####\n\na = 1\n\n# [t]\n#\n# x = 1\n",
    "a = 1\n\n[t]\n\nx = 1\n",
    "added t",
    "comment-lost",
    "comment-removed",
    "comment-removed",
    "comment-removed",
  ],
  "a switch does not excuse other marks on a comment elsewhere": [
    "### why\na = 1\n\n# [t]\n",
    "# why\na = 1\n\n[t]\n",
    "added t",
    "comment-lost a",
    "comment-removed",
    "comment-added a",
  ],
  "a setting is switched off": [
    "z = 0\n# why\na = 1\nb = 2\n",
    "z = 0\n# why\n# a = 1\nb = 2\n",
    "removed a",
    "comment-added",
  ],
  "a key's prefix is respelled": ['a.b = 1\n"a".c = 2\n', "a.b = 1\na.c = 2\n", "respelled a.c"],

  "of two keys that trade places, the earlier is named": ["a = 1\nb = 2\n", "b = 2\na = 1\n", "reordered a"],
  "a table's sections are reported before its pairs": ["", "a = 1\n[t]\n", "added t", "added a"],
  "a key is reordered": ["a = 1\nb = 2\nc = 3\n", "b = 2\nc = 3\na = 1\n", "reordered a"],
  "a table is reordered as one": ["[a]\nx = 1\n[b]\ny = 1\nz = 1\n", "[b]\ny = 1\nz = 1\n[a]\nx = 1\n", "reordered a"],
  "removing a table's first part reorders nothing": ["[a.x]\n[b]\n[a.y]\n", "[b]\n[a.y]\n", "removed a.x"],
  "a number is respelled": ["a = 0xff\n", "a = 255\n", "respelled a"],
  "a string in an array is respelled": ["a = ['x']\n", 'a = ["x"]\n', "respelled a[0]"],
  "a key is respelled": ['"a" = 1\n', "a = 1\n", "respelled a"],
  "an inline table becomes a section": ["a = { x = 1 }\n", "[a]\nx = 1\n", "respelled a"],
  "an array is put on one line": ["a = [\n  1,\n]\n", "a = [1]\n", "respelled a"],

  "CRLF becomes LF": ['a = """\r\nx"""\r\n', 'a = """\nx"""\n', "line-endings"],
  "a new line has the other ending": ["a = 1\r\n", "a = 1\r\nb = 2\n", "added b", "line-endings"],
  "mixed endings are made one": ["a = 1\nb = 2\r\n", "a = 1\nb = 2\n", "line-endings b"],
  "the only CRLF goes with its line": ["a = 1\nb = 2\r\n", "a = 1\n", "removed b"],
  "a final newline is added": ["a = 1", "a = 1\n", "line-endings"],
  "an empty file gains a final newline": ["", "a = 1\n", "added a"],
  "the byte-order mark is dropped": ["\uFEFFa = 1\n", "a = 1\n", "byte-order-mark"],
  "the result is invalid": ["a = 1\n", "a = 1\na = 2\n", "invalid"],
};

test.each(Object.entries(CASES))("%s", (_, [before, after, ...findings]) => {
  expect(summary(before, after)).toEqual(findings);
});

test("a finding says what happened, whether it is damage, and where", () => {
  expect(audit("a = 1 # why\nb = 2\n", "a = 1\nb = 2 # why\n")).toEqual([
    {
      kind: "comment-reassigned",
      damage: true,
      message: "The comment `# why` of `a` now belongs to `b`.",
      path: ["a"],
      before: { from: 6, to: 11 },
      after: { from: 12, to: 17 },
    },
  ]);
});

test("a copied comment is damage, and another new one is not", () => {
  const findings = audit("a = 1 # why\n", "a = 1 # why\nb = 2 # why\nc = 3 # how\n").slice(2);
  expect(findings.map(({ kind, damage }) => [kind, damage])).toEqual([
    ["comment-added", true],
    ["comment-added", false],
  ]);
});

test("a message names an element by its value", () => {
  const messages = (before, after) => audit(before, after).map(({ message }) => message);
  expect(messages('l = [\n  "a",\n  "b", # why\n]\n', 'l = [\n  "b",\n  "c", # why\n]\n')).toEqual([
    '`"a"` in `l` was removed.',
    '`"c"` in `l` was added.',
    'The comment `# why` of `"b"` in `l` now belongs to `"c"` in `l`.',
  ]);
  expect(messages('[[bin]]\nname = "cli"\nn = 1\n', '[[bin]]\nname = "cli"\nn = 2\n')).toEqual([
    '`bin[name="cli"].n` changed from `1` to `2`.',
  ]);
});

test.each([
  ["a key", "wait = 45\n", "wait_s = 50\n", "`wait` was renamed to `wait_s`.", "`wait` changed from `45` to `50`."],
  ["a table", "[a]\nx = 5\ny = 6\n", "[t.a]\nx = 5\ny = 6\n", "`a` was moved to `t.a`."],
])("with `layout`, %s under a new path is one finding", (_, before, after, ...messages) => {
  expect(audit(before, after, { layout: true }).map(({ message }) => message)).toEqual(messages);
});

test("the policy decides whose comment was removed", () => {
  const texts = ["# Tools\na = 1\nb = 2\n", "b = 2\n"];
  expect(summary(...texts)).toContain("comment-lost");
  expect(summary(...texts, { policy: "prefix" })).toContain("comment-removed a");
});

test("the version decides what is invalid", () => {
  expect(summary("", "a = 07:30\n", { version: "1.0" })).toEqual(["invalid"]);
});

test("an invalid first text, or what is no text, is an error", () => {
  expect(() => audit("a = \n", "")).toThrow(TomlError);
  expect(() => audit("", undefined)).toThrow("must be strings");
});

describe.each(POLICIES)("over generated documents, under %s", (policy) => {
  const documents = Array.from({ length: 150 }, (_, seed) => randomDocument(new Random(seed)));

  test("an unchanged text has no finding", () => {
    for (const text of documents) expect(audit(text, text, { policy }), text).toEqual([]);
  });
});
