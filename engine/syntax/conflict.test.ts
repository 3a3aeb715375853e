import { expect, test } from "vitest";
import { inspect, parse } from "../index.js";

const conflict = (ours, theirs, base = "") => `<<<<<<< HEAD\n${ours}\n${base}=======\n${theirs}\n>>>>>>> topic/a-b\n`;

test.each([
  ["between pairs", `a = 1\n${conflict("b = 1", "c = 2")}`, 3],
  ["after a byte-order mark, with CRLF", `\uFEFF${conflict("b = 1", "c = 2").replaceAll("\n", "\r\n")}`, 3],
  ["with the common base", conflict("[a]", "[b]", "||||||| 1a2b3c\n[c]\n"), 4],
  ["in an array", `l = [\n  1,\n${conflict("  2,", "  3,")}]\n`, 3],
  ["at the end of an array without a trailing comma", `l = [\n  1,\n${conflict('  "a"', '  "b"')}]\n`, 3],
  ["in an inline table", `t = {\n${conflict("  a = 1,", "  b = 2,")}}\n`, 3],
])("git's conflict markers are named %s", (_, source, count) => {
  const { diagnostics } = inspect(source);
  const named = diagnostics.filter(({ message, fixes }) => message.includes("git conflict marker") && !fixes);
  expect(named[0]).toBe(diagnostics[0]);
  expect(named.map(({ from, to }) => source.slice(from, to))).toEqual(source.match(/[<|=>]{7}/g));
  expect(named).toHaveLength(count);
});

test("parse names the first, under the code that it has always had", () => {
  expect(() => parse(conflict("a = 1", "a = 2"))).toThrow(
    expect.objectContaining({ code: "bad-key", line: 1, reason: expect.stringContaining("git conflict marker") }),
  );
});

test("a ruled line is no marker, and neither is the text of a string", () => {
  expect(inspect("==========\n").diagnostics[0].message).not.toContain("conflict");
  expect(inspect(`s = '''\n${conflict("a", "b")}'''`).diagnostics).toEqual([]);
});
