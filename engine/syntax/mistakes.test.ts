import { describe, expect, test } from "vitest";
import { applyChanges } from "../base/changes.js";
import type { ErrorCode } from "../base/errors.js";
import { inspect, type Options, parse } from "../index.js";

/** `fixed` is the text after the diagnostic's fix, where there is one. */
type Case = [name: string, broken: string, code: ErrorCode, words: string, fixed?: string];

const STRINGS: Case[] = [
  ["a missing closing quote", 'a = "text', "unclosed-string", "no closing", 'a = "text"'],
  ["a missing closing apostrophe", "a = 'text", "unclosed-string", "no closing", "a = 'text'"],
  [
    "a missing quote in an array",
    'a = [\n  "x,\n  "y",\n]',
    "unclosed-string",
    "no closing",
    'a = [\n  "x",\n  "y",\n]',
  ],
  ["a missing quote before a bracket", 'a = ["x", "y]', "unclosed-string", "no closing", 'a = ["x", "y"]'],
  ["a missing quote before a brace", 'a = { b = "x }', "unclosed-string", "no closing", 'a = { b = "x" }'],
  ["a missing opening quote", 'a = text"', "bad-value", "needs quotes", 'a = "text"'],
  ["a key's missing quote", '"a = 1', "unclosed-string", "no closing", '"a" = 1'],
  ["a header's missing quote", '[a."b]', "unclosed-string", "no closing", '[a."b"]'],
  ["an unclosed multi-line string", 'a = """\none\ntwo', "unclosed-string", '"""', 'a = """\none\ntwo"""'],
  ["a quote within a string", 'a = "say "hi" now"', "unexpected-text", 'Write \\"', 'a = "say \\"hi\\" now"'],
  ["an apostrophe within single quotes", "a = 'it's' # c", "unexpected-text", "double quotes", `a = "it's" # c`],
  ["an apostrophe before a space", "a = 'dogs' toy'", "unexpected-text", "double quotes", `a = "dogs' toy"`],
  ["an apostrophe within an element", "a = ['it's', 'b']", "unexpected-text", "double quotes", `a = ["it's", 'b']`],
  ["a closing quote of the other kind", `a = "abc'`, "unclosed-string", "no closing", 'a = "abc"'],
  ["the other quote before a comment", `a = 'abc" # c`, "unclosed-string", "no closing", "a = 'abc' # c"],
  ["the other quote in an array", `a = ["abc', 1]`, "unclosed-string", "no closing", 'a = ["abc", 1]'],
  ["a quotation at an open string's end", `a = "say 'hi'`, "unclosed-string", "no closing", `a = "say 'hi'"`],
  ["too few closing quotes", 'a = """one""', "unclosed-string", '"""', 'a = """one"""'],
  ["a missing opening apostrophe", "a = text'", "bad-value", "needs quotes", 'a = "text"'],
  ["backticks", "a = `text`", "bad-value", "needs quotes", 'a = "text"'],
  ["a path that is half escaped", 'a = "C:\\\\x\\dir"', "bad-escape", "backslash", 'a = "C:\\\\x\\\\dir"'],
  ["curly quotes around one as text", "a = ‘it’s’ # ‘x’", "bad-character", "Curly quotes", "a = 'it’s' # ‘x’"],
  ["a Windows path", 'a = "C:\\Users\\me"', "bad-escape", "Windows path", "a = 'C:\\Users\\me'"],
  ["a Windows path's last backslash", 'a = "C:\\dir\\"', "bad-escape", "Windows path", "a = 'C:\\dir\\'"],
  ["a backslash beside an apostrophe", 'a = "it\'s \\d"', "bad-escape", "backslash", 'a = "it\'s \\\\d"'],
  ["an escape that is no character", 'a = "\\uD800"', "bad-escape", "not a Unicode character"],
  ["curly quotes", "a = “text”", "bad-character", "Curly quotes", 'a = "text"'],
  ["curly apostrophes", "a = ‘text’", "bad-character", "Curly quotes", "a = 'text'"],
  ["curly quotes in an array", "a = [“x”, “y”]", "bad-character", "Curly quotes", 'a = ["x", "y"]'],
  ["curly quotes on a key", "“a b” = 1", "bad-character", "Curly quotes", '"a b" = 1'],
  ["a curly closing quote", 'a = "text”', "unclosed-string", "no closing", 'a = "text"'],
];

const VALUES: Case[] = [
  ["a bare word", "a = two words # note", "bad-value", "needs quotes", 'a = "two words" # note'],
  ["a bare word in an array", "a = [x, 1]", "bad-value", "needs quotes", 'a = ["x", 1]'],
  ["True", "a = True", "bad-value", "lower case", "a = true"],
  ["NaN", "a = NaN", "bad-value", "lower case", "a = nan"],
  ["null", "a = null", "bad-value", "no null"],
  ["a missing value", "a =", "missing-value", "should follow"],
  ["a value on the next line", 'a =\n  "x"', "missing-value", "same line", 'a = "x"'],
  ["a colour without quotes", "a = #ff0000", "missing-value", "starts a comment", 'a = "#ff0000"'],
  ["a comment in place of a value", "a = # later", "missing-value", "starts a comment"],
  ["a # within a bare word", "pw = abc#123 # c", "bad-value", "needs quotes", 'pw = "abc#123" # c'],
  ["a URL with a fragment", "a = [http://x.org/a#b, 1]", "bad-value", "needs quotes", 'a = ["http://x.org/a#b", 1]'],
  ["a value that starts with //", "a = //host/share", "bad-value", "needs quotes", 'a = "//host/share"'],
  ["a ; within a value", "a = 1;2", "bad-number", "needs quotes", 'a = "1;2"'],
  ["a date without zeros", "a = 2024-1-5", "bad-date", "two digits", "a = 2024-01-05"],
  ["a time without a zero", "a = 2024-01-05 9:30:00.5Z", "bad-date", "two digits", "a = 2024-01-05 09:30:00.5Z"],
  ["a ratio", "a = 4:3", "bad-date", "not a valid date", 'a = "4:3"'],
  ["a capital in a radix", "a = 0XFF", "bad-number", "lower case", "a = 0xFF"],
  ["no digit before an exponent", "a = 1.e3", "bad-number", "digit on each side", "a = 1.0e3"],
  ["two mistakes on a line", "a = [x, True]", "bad-value", "needs quotes", 'a = ["x", true]'],
  ["a version without quotes", "a = 1.2.3", "bad-number", "needs quotes", 'a = "1.2.3"'],
  ["a unit after a number", "a = 30s", "bad-number", "needs quotes", 'a = "30s"'],
  ["a leading zero", "a = 0644", "bad-number", "starts with a zero", 'a = "0644"'],
  ["no digit before the point", "a = -.5", "bad-number", "digit on each side", "a = -0.5"],
  ["no digit after the point", "a = 5.", "bad-number", "digit on each side", "a = 5.0"],
  ["an integer past 64 bits", "a = 9223372036854775808", "bad-number", "64 bits", 'a = "9223372036854775808"'],
  ["a day that does not exist", "a = 2023-02-29", "bad-date", "not a valid date", 'a = "2023-02-29"'],
  ["a doubled equals sign", "a == 1", "bad-value", "`=`", "a = 1"],
];

const PUNCTUATION: Case[] = [
  ["a missing comma", 'a = ["x" "y"]', "missing-comma", "comma is missing", 'a = ["x", "y"]'],
  ["a missing comma at a line's end", "a = [\n  1 # c\n  2\n]", "missing-comma", "comma", "a = [\n  1, # c\n  2\n]"],
  ["a missing comma in braces", "a = { b = 1 c = 2 }", "missing-comma", "comma", "a = { b = 1, c = 2 }"],
  ["a missing comma between rows", "a = [\n  [1]\n  [2]\n]", "missing-comma", "comma", "a = [\n  [1],\n  [2]\n]"],
  ["a doubled comma", "a = [1,, 2]", "extra-comma", "no entry before it", "a = [1, 2]"],
  ["a comma after a pair", 'a = "x",', "unexpected-text", "`,`", 'a = "x"'],
  ["a comma after a number", "a = 1,", "unexpected-text", "`,`", "a = 1"],
  ["a ; after a number", "a = 1;", "unexpected-text", "`;`", "a = 1"],
  ["a ; before a comment", 'a = "x"; # c', "unexpected-text", "`;`", 'a = "x" # c'],
  ["a ; between pairs", "  a = 1; b = 2", "unexpected-text", "line of its own", "  a = 1\n  b = 2"],
  ["a ; between elements", "a = [1; 2; 3]", "missing-comma", "`;`", "a = [1, 2, 3]"],
  ["a unit in an array", "a = [10 px]", "missing-comma", "comma"],
  ["a # within a header", "[a#b]", "unclosed-bracket", "`]`"],
  ["an unclosed array", "a = [1, 2", "unclosed-bracket", "never closed", "a = [1, 2]"],
  ["an unclosed long array", "a = [\n  1,\n  2,", "unclosed-bracket", "never closed", "a = [\n  1,\n  2,\n]"],
  ["an array left open before a header", "a = [1,\n[t]", "unclosed-bracket", "never closed", "a = [1,]\n[t]"],
  ["an unclosed inline table", "a = { b = 1", "unclosed-bracket", "never closed", "a = { b = 1 }"],
  ["the wrong closing bracket", "a = [1, 2}", "unclosed-bracket", "does not close", "a = [1, 2]"],
  ["a closing bracket too many", "a = [1]]", "unexpected-text", "`]`", "a = [1]"],
  ["an unclosed header", "[a", "unclosed-bracket", "`]`", "[a]"],
  ["a half-closed array header", "[[a]", "unclosed-bracket", "`]]`", "[[a]]"],
  ["two pairs on a line", "a = 1 b = 2", "unexpected-text", "line of its own"],
  ["a pair on a header's line", "[a] b = 2", "unexpected-text", "line of its own"],
];

const KEYS: Case[] = [
  ["key: value", 'a: "x"', "missing-equals", "not by `:`", 'a = "x"'],
  ["key: text", "a: some text", "missing-equals", "not by `:`", 'a = "some text"'],
  ["a path as a key", "a.src/x.py = 1", "bad-key", "without quotes", 'a."src/x.py" = 1'],
  ["JSON's colon in braces", 'a = { "b": 1 }', "missing-equals", "not by `:`", 'a = { "b" = 1 }'],
  ["a missing equals sign", 'a "x"', "missing-equals", "needs `=`", 'a = "x"'],
  ["a missing equals sign before a long array", "a [\n  1,\n]", "missing-equals", "needs `=`", "a = [\n  1,\n]"],
  ["a key alone", "verbose", "missing-equals", "needs `=`"],
  ["a missing key", "= 1", "bad-key", "A key should be here"],
  ["a space in a key", "my key = 1", "bad-key", "without quotes", '"my key" = 1'],
  ["an accent in a bare key", "a.clé = 1", "bad-key", "without quotes", 'a."clé" = 1'],
  ["a letter for a header's last bracket", "[[a]x", "bad-key", "`x`"],
  ["a space in a header", "[my table]", "bad-key", "without quotes", '["my table"]'],
  ["an empty key part", "a..b = 1", "bad-key", "A key should be here"],
  ["an empty header", "[]", "bad-key", "A key should be here"],
];

const PASTED: Case[] = [
  ["a ; comment", "; note", "bad-comment", "start with `#`", "# note"],
  ["a ; comment after a value", "a = 1 ; note", "bad-comment", "start with `#`", "a = 1 # note"],
  ["a ; comment that holds a pair", "; a = old value", "bad-comment", "start with `#`", "# a = old value"],
  ["a // comment", "// note", "bad-comment", "start with `#`", "# note"],
  ["a // comment in an array", "a = [\n  1, // x, y\n  2,\n]", "bad-comment", "`#`", "a = [\n  1, # x, y\n  2,\n]"],
  ["a Markdown fence", "```toml\na = 1", "unexpected-text", "Markdown", "a = 1"],
  ["no-break spaces around =", "a\xa0=\xa01", "bad-character", "no-break space", "a = 1"],
  ["no-break spaces as indentation", "\xa0\xa0a = 1", "bad-character", "no-break space", "  a = 1"],
  ["a no-break space after a value", "a = 1\xa0# note", "bad-character", "no-break space", "a = 1 # note"],
  ["a zero-width space", "\u200Ba = 1", "bad-character", "U+200B", "a = 1"],
  ["a control character in a string", 'a = "\x1b[0m"', "bad-character", "\\u001B", 'a = "\\u001B[0m"'],
  ["CR as a line ending", "a = 1\rb = 2", "bare-cr", "LF or CRLF", "a = 1\nb = 2"],
];

const CLASHES: Case[] = [
  ["a key defined twice", 'a = 1\n"a" = 2', "duplicate-key", "only one value"],
  ["a value used as a table", "a = 1\n[a.b]", "duplicate-key", "cannot also be a table"],
  ["a table defined twice", "[a]\n[b]\n[a]\ny = 2\n[c]", "duplicate-table", "only once", "[a]\ny = 2\n[b]\n[c]"],
  [
    "a table defined twice, the second time with a comment",
    "[a]\n\n[b]\n\n# more\n[a]\ny = 2\n\n[c]",
    "duplicate-table",
    "only once",
    "[a]\n# more\ny = 2\n\n[b]\n\n[c]",
  ],
  ["a header for a dotted table", "a.b = 1\n[a]", "duplicate-table", "dotted keys"],
  ["single brackets on an array of tables", "[[a]]\n[a]", "duplicate-table", "double brackets", "[[a]]\n[[a]]"],
  ["double brackets on a table", "[a]\n[[a]]", "duplicate-table", "cannot also be an array", "[[a]]\n[[a]]"],
  ["two tables with one key", "[a]\nx = 1\n[a]\nx = 2", "duplicate-table", "once", "[[a]]\nx = 1\n[[a]]\nx = 2"],
  ["a key that the braces have", "a = { x = 1 }\na.x = 2", "closed-table", "inline table"],
  ["an inline table extended later", "a = { x = 1 }\na.y = 2", "closed-table", "inline table", "a = { x = 1, y = 2 }"],
  ["an inline table extended by a header", "a = {}\n[a.b]", "closed-table", "outside its braces"],
  ["an array extended by a header", "a = []\n[[a]]", "closed-table", "outside its brackets"],
  ["a section extended by dotted keys", "[a.b]\n[a]\nb.c = 1", "closed-table", "Dotted keys"],
];

const NEWER_SYNTAX: Case[] = [
  ["the escape \\e", 'a = "\\e"', "needs-1.1", "escape", 'a = "\\u001B"'],
  ["the escape \\x", 'a = "\\x41"', "needs-1.1", "escape", 'a = "\\u0041"'],
  ["a time without seconds", "a = 2024-01-02T03:04Z", "needs-1.1", "seconds", "a = 2024-01-02T03:04:00Z"],
  ["a trailing comma in braces", "a = { b = 1, }", "needs-1.1", "trailing comma", "a = { b = 1 }"],
  ["braces over several lines", "a = {\n  b = 1,\n  c = 2,\n}", "needs-1.1", "several lines", "a = { b = 1, c = 2 }"],
  ["a comment in braces", "a = { # note\n  b = 1 }", "needs-1.1", "several lines"],
];

const amongGoodLines = (text: string): string => `before = 1\n${text}\nafter = 2\n[last]\n`;

function checkMistake([, broken, code, words, fixed]: Case, options: Options = {}): void {
  const source = amongGoodLines(broken);
  const { tree, diagnostics } = inspect(source, options);
  expect(diagnostics).toMatchObject([{ severity: "error", code, message: expect.stringContaining(words) }]);

  const statements = tree.children?.map(({ kind, from, to }) => `${kind} ${source.slice(from, to)}`);
  expect(statements).toEqual(expect.arrayContaining(["pair before = 1", "pair after = 2", "table-header [last]"]));

  const repairs = (diagnostics[0]?.fixes ?? []).map(({ changes }) => applyChanges(source, changes));
  expect(repairs).toEqual(fixed === undefined ? [] : [amongGoodLines(fixed)]);
  for (const repaired of repairs) expect(parse(repaired, options).get("before")).toBe(1);
}

describe("one mistake gives one diagnostic, a tree for the rest, and a valid fix", () => {
  for (const mistake of [...STRINGS, ...VALUES, ...PUNCTUATION, ...KEYS, ...PASTED, ...CLASHES]) {
    test(mistake[0], () => checkMistake(mistake));
  }
  for (const mistake of NEWER_SYNTAX) test(`${mistake[0]} under 1.0`, () => checkMistake(mistake, { version: "1.0" }));
});

test.each(CLASHES)("%s points to the earlier definition", (_name, source) => {
  const [{ related = [] } = {}] = inspect(source).diagnostics;
  expect(related.map(({ to }) => to <= source.indexOf("\n"))).toEqual([true]);
});

test("mistakes on different lines are all listed, in order", () => {
  const { diagnostics } = inspect('a = True\nb: 1\nc = "x\nb = 2\n[t\n');
  const codes = diagnostics.map(({ code }) => code);
  expect(codes).toEqual(["bad-value", "missing-equals", "unclosed-string", "duplicate-key", "unclosed-bracket"]);
});
