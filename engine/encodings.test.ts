// Files as people really save them: read alike and kept, or refused with the cause and the place.
import { describe, expect, test } from "vitest";
import { inspect, parse, runScript } from "./index.js";

const CLEAN = `# Greenhouse
name = "café"
notes = """
one
two \\
  three"""
raw = '''
a
b'''

[zones."été"] # warm
valves = [
  1, # near
  2,
]
limit = 40
`;

const DATA = { name: "café", notes: "one\ntwo three", raw: "a\nb", zones: { été: { valves: [1, 2], limit: 40 } } };

const utf8 = (text: string): Buffer => Buffer.from(text);
const crlf = (text: string): string => text.replaceAll("\n", "\r\n");
const mixed = (text: string): string => text.replace(/\n(.*\n)/g, "\r\n$1");
const refusal = (code: string, words: string, line: number, column: number): Error =>
  expect.objectContaining({ name: "TomlError", code, message: expect.stringContaining(words), line, column });

describe.each<[string, string]>([
  ["LF", CLEAN],
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["CRLF", crlf(CLEAN)],
  ["mixed line endings", mixed(CLEAN)],
  ["tabs", CLEAN.replaceAll(" = ", "\t=\t").replaceAll("\n  ", "\n\t")],
  ["spaces at line ends", CLEAN.replace(/[\],]$|\\$|0$/gm, "$&  ")],
  ["blank lines around it", `\n \n${CLEAN}\n\t\n`],
  ["no final newline", CLEAN.trimEnd()],
  ["a mark, mixed endings and no final newline", `\uFEFF${mixed(CLEAN).trimEnd()}`],
])("a file with %s", (_name, text) => {
  test("gives the clean file's data, as text and as bytes", () => {
    expect(parse(text).toJS()).toEqual(DATA);
    expect(parse(utf8(text)).toJS()).toEqual(DATA);
  });

  test("comes back byte for byte", () => {
    expect(utf8(parse(utf8(text)).toString())).toEqual(utf8(text));
  });

  test("keeps every other byte through an edit", () => {
    expect(parse(utf8(text)).set('zones."été".limit', 55).toString()).toBe(text.replace("40", "55"));
    expect(runScript(text, "set zones.'été'.limit = 55").text).toBe(text.replace("40", "55"));
  });

  test("has the clean file's comments and owners", () => {
    const comments = (source: string): unknown[] =>
      inspect(source).comments.map(({ from, to, owner, rule }) => [source.slice(from, to), owner, rule]);
    expect(comments(text)).toHaveLength(3);
    expect(comments(text)).toEqual(comments(CLEAN));
  });
});

test.each([
  ["Cyrillic", "теплица"],
  ["Japanese", "温室"],
  ["Arabic with a direction mark", "دفيئة\u200F"],
  ["Devanagari", "ग्रीनहाउस"],
  ["joined emoji", "👩🏽\u200D🌾"],
  ["a decomposed accent", "cafe\u0301"],
  ["a replacement character that the file spells", "a\uFFFDb"],
  ["Unicode's own line separators", "a\u0085\u2028b"],
])("%s is kept in keys, strings and comments", (_name, word) => {
  const text = `"${word}" = '${word}' # ${word}\nn = 1\n`;
  const document = parse(utf8(text));
  expect(document.toJS()).toEqual({ [word]: word, n: 1 });
  expect(document.set("n", 2).toString()).toBe(text.replace("n = 1", "n = 2"));
});

test("composed and decomposed keys are two keys, as the spec says", () => {
  expect(parse('"\u00E9" = 1\n"e\u0301" = 2\n').toJS()).toEqual({ "\u00E9": 1, "e\u0301": 2 });
});

test.each(["", "\uFEFF", "\r\n"])("%j as bytes is an empty document", (text) => {
  expect(parse(utf8(text)).toJS()).toEqual({});
  expect(parse(utf8(text)).toString()).toBe(text);
});

test("bytes are read from their own part of a larger buffer", () => {
  expect(parse(Uint8Array.from([0xff, ...utf8("a = 1"), 0xff]).subarray(1, -1)).toJS()).toEqual({ a: 1 });
});

describe("refuses", () => {
  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
  const utf32 = (text: string): Buffer => Buffer.from(Uint32Array.from(text, (unit) => unit.charCodeAt(0)).buffer);
  const bytes = (text: string): Buffer => Buffer.from(text, "latin1");
  const mostlyJapanese = `# ${"温室の設定".repeat(40)}\na = 1\n`;

  test.each<[string, Uint8Array, string]>([
    ["UTF-16LE with a mark", utf16(`\uFEFF${CLEAN}`), "UTF-16 (little-endian"],
    ["UTF-16BE with a mark", utf16(`\uFEFF${CLEAN}`).swap16(), "UTF-16 (big-endian"],
    ["UTF-16LE without a mark", utf16(CLEAN), "UTF-16 (little-endian"],
    ["UTF-16BE without a mark", utf16(CLEAN).swap16(), "UTF-16 (big-endian"],
    ["UTF-16 of one short line", utf16("a=1"), "UTF-16"],
    ["UTF-16 without a mark and with little ASCII", utf16(mostlyJapanese), "UTF-16"],
    ["UTF-32 with a mark", utf32(`\uFEFF${CLEAN}`), "UTF-32"],
    ["UTF-32 without a mark", utf32(CLEAN), "UTF-32"],
  ])("%s, by name", (_name, source, words) => {
    expect(() => parse(source)).toThrow(refusal("utf-16", words, 1, 1));
  });

  test("UTF-16 that was appended to a UTF-8 file, as PowerShell's >> does", () => {
    const source = Buffer.concat([utf8(CLEAN), utf16("more = 1\r\n")]);
    expect(() => parse(source)).toThrow(
      expect.objectContaining({ line: 17, message: expect.stringMatching(/UTF-16/) }),
    );
  });

  test.each<[string, string, string, number, number]>([
    ["Windows-1252", CLEAN, "0xE9 at offset 24", 2, 12],
    ["Windows-1251 in a comment", "a = 1\n# \xf2\xe5\xef\xeb\xee\n", "legacy code page", 2, 3],
    ["Shift JIS", 'a = "\x89\xb7\x8e\xba"\n', "legacy code page", 1, 6],
    ["a stray byte after good UTF-8", 'a = "\xc3\xa9\xef\xbf\xbd\x92"\n', "0x92 at offset 10", 1, 8],
    ["a stray byte after a mark", '\xef\xbb\xbfa = "\xff"', "0xFF at offset 8", 1, 6],
    ["a character cut off at the end", "a = 1\r\n# \xf0\x9f\x8c", "0xF0 at offset 9", 2, 3],
    ["an overlong form", 'a = "\xc0\xaf"', "0xC0", 1, 6],
    ["an encoded surrogate", 'a = "\xed\xa0\x80"', "0xED", 1, 6],
  ])("%s, at its first bad byte", (_name, text, words, line, column) => {
    expect(() => parse(bytes(text))).toThrow(refusal("bad-utf8", words, line, column));
  });

  test.each<[string, string, string, string, number, number]>([
    ["CR-only line endings", "a = 1\rb = 2\r", "bare-cr", "carriage return", 1, 6],
    ["CR-only line endings after a comment", CLEAN.replaceAll("\n", "\r"), "bare-cr", "carriage return", 1, 13],
    ["CR CR LF, from converting twice", "[a]\r\r\nb = 1\r\r\n", "bare-cr", "carriage return", 1, 4],
    ["a second mark, from joining files", "\uFEFFa = 1\n\uFEFFb = 2\n", "bad-character", "byte-order mark", 2, 1],
    ["a doubled mark", "\uFEFF\uFEFFa = 1\n", "bad-character", "byte-order mark", 1, 1],
    ["DOS's end-of-file character", "a = 1\r\n\x1a", "bad-character", "U+001A", 2, 1],
    ["zero bytes as padding", "a = 1\n\0\0\0\0", "bad-character", "U+0000", 2, 1],
  ])("%s", (_name, text, code, words, line, column) => {
    expect(() => parse(utf8(text))).toThrow(refusal(code, words, line, column));
  });
});
