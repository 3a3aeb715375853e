import { expect, describe as group, test } from "vitest";
import { convert, DROP, describe, previewLines } from "./convert";
import { sniff } from "./sniff";

const TEXT = '# café 🌱\nname = "Zoë"\n';
const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (it) => it.codePointAt(0) ?? 0).buffer);
const JAPANESE = `# ${"温室の設定".repeat(40)}\na = 1\n`;
const STRAY = Buffer.concat([Buffer.from(TEXT), latin1("# \x96\n")]);

test.each([
  ["UTF-16 LE with a mark", utf16(`\uFEFF${TEXT}`), "", /UTF-16 LE, with a/, TEXT],
  ["UTF-16 LE without a mark", utf16(TEXT), "", /UTF-16 LE, without/, TEXT],
  ["UTF-16 BE with a mark", utf16(`\uFEFF${TEXT}`).swap16(), "", /UTF-16 BE, with a/, TEXT],
  ["UTF-16 BE without a mark", utf16(TEXT).swap16(), "", /UTF-16 BE, without/, TEXT],
  ["UTF-32 LE", utf32(`\uFEFF${TEXT}`), "", /UTF-32 LE/, TEXT],
  ["UTF-32 BE without a mark", utf32("a = 1\n").swap32(), "", /UTF-32 BE/, "a = 1\n"],
  ["Windows-1252", latin1("a = 1\n# 5 \x80\n"), "windows-1252", /0x80 on line 2/, "a = 1\n# 5 €\n"],
  ["Windows-1251", latin1("# \xec\xe8\xf0\n"), "windows-1251", /legacy code page/, "# мир\n"],
  ["Shift JIS", latin1("# \x93\xfa\x96\x7b\n"), "shift_jis", /legacy code page/, "# 日本\n"],
  ["UTF-8 with a stray byte", STRAY, "windows-1252", /stray bytes.*0x96 on line 3/, `${TEXT}# –\n`],
  ["UTF-8 with a stray byte to leave out", STRAY, DROP, /stray bytes/, `${TEXT}# \n`],
  ["CR-only line endings", latin1("a = 1\rb = 2\r"), "", /CR alone/, "a = 1\nb = 2\n"],
  ["Mac Roman with CR-only endings", latin1("# \x8e\rb = 2\r"), "macintosh", /legacy/, "# é\nb = 2\n"],
  ["UTF-16 that is cut off", utf16(`\uFEFF${TEXT}`).subarray(0, 9), "", /UTF-16/, undefined],
  ["unmarked UTF-16 that is cut off", utf16(TEXT).subarray(0, 9), "", /UTF-16 LE, without/, undefined],
  ["unmarked UTF-16 with little ASCII", utf16(JAPANESE), "", /UTF-16 LE, without/, JAPANESE],
  ["a code page that lacks a byte", latin1("# \x93\n"), "shift_jis", /legacy/, undefined],
])("%s is named and converted without replacement characters", (_, bytes, codePage, name, text) => {
  const sniffed = sniff(bytes);
  if (sniffed.kind === "utf-8" || sniffed.kind === "binary") return expect.unreachable(sniffed.kind);
  expect(describe(sniffed)).toMatch(name);
  expect(convert(bytes, sniffed, codePage)).toBe(text);
});

group("needs no conversion", () => {
  test.each([
    ["an empty file", ""],
    ["a byte-order mark and mixed endings", "\uFEFFa = 1\r\nb = 2\n"],
    ["a replacement character that is really there", "# \uFFFD\n"],
  ])("%s", (_, text) => {
    expect(sniff(Buffer.from(text))).toEqual({ kind: "utf-8", text });
  });
});

test.each([
  ["a PNG image", latin1("\x89PNG\r\n\x1a\n\0\0")],
  ["a PDF document", latin1("%PDF-1.7\n")],
  ["of an unknown kind", latin1("\0\0\0\x18ftypmp42\0\0\0\0mp42isom\0\0\0\x08free\0\0\0\x01")],
  ["of an unknown kind", Uint8Array.from({ length: 600 }, (_, at) => (at * 37) % 256)],
])("a binary file is named: %s", (what, bytes) => {
  expect(sniff(bytes)).toEqual({ kind: "binary", what });
});

test("the preview shows the lines that the code page affects", () => {
  expect(previewLines("a = 1\n# é\nb = 2")).toEqual([{ number: 2, text: "# é" }]);
});
