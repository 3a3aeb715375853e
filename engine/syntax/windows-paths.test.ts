import { expect, test } from "vitest";
import { applyChanges } from "../base/changes.js";
import { inspect, parse } from "../index.js";

const r = String.raw;

test.each([
  [r`"C:\temp\new"`, r`C:\temp\new`],
  [r`"c:\\Users\\me\notes"`, r`c:\Users\me\notes`],
  [r`"..\build"`, r`..\build`],
  [r`"%APPDATA%\tool"`, r`%APPDATA%\tool`],
  [r`"\\server\files"`, r`\\server\files`],
  [r`"bin\release\tool.exe"`, r`bin\release\tool.exe`],
  [r`"run --out D:\bob's"`, r`run --out D:\bob's`],
  [r`"""C:\temp"""`, r`C:\temp`],
])("%s warns, and its fix gives %s", (spelling, value) => {
  const source = `# "\\n\nb = '"'\na = [${spelling}]\n`;
  const [warning, ...others] = inspect(source).diagnostics;
  expect([warning.severity, warning.code, others]).toEqual(["warning", "escape-in-path", []]);
  expect(source.slice(warning.from, warning.to)).toBe(spelling);
  expect(parse(source).has("a")).toBe(true);
  const fixed = applyChanges(source, warning.fixes[0].changes);
  expect([parse(fixed).get("a[0]"), inspect(fixed).diagnostics]).toEqual([value, []]);
});

test.each([
  r`"C:\\temp\\new"`,
  r`'C:\temp\new'`,
  r`"one\ntwo\tthree"`,
  r`"Done.\nNext"`,
  r`"a.txt\nb.txt"`,
  r`"C:\\temp\n"`,
  r`1 # "C:\temp"`,
])("%s does not warn", (spelling) => expect(inspect(`a = ${spelling}\n`).diagnostics).toEqual([]));
