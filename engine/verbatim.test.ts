import { describe, expect, test } from "vitest";
import { parse, TomlVerbatim } from "./index.js";

const SOURCE = "a = 1\nlist = [1]\n";
const WRITERS = {
  "set over a value": (value, version) => parse(SOURCE, { version }).set("a", value),
  "set of a new key": (value, version) => parse(SOURCE, { version }).set("b", value),
  "set within data": (value, version) => parse(SOURCE, { version }).set("b", { c: [value] }),
  append: (value, version) => parse(SOURCE, { version }).append("list", value),
  insert: (value, version) => parse(SOURCE, { version }).insert("list[0]", value),
};

describe.each(Object.entries(WRITERS))("%s", (_name, write) => {
  test.each([
    ["07:30", 1],
    ['"bell \\x07"', 7],
    ["{ a = 1, }", 8],
  ])("refuses a verbatim %s under 1.0, at column %i of that text", (text, column) => {
    expect(() => write(new TomlVerbatim(text), "1.0")).toThrow(
      expect.objectContaining({ code: "needs-1.1", line: 1, column, frame: expect.stringContaining(`1 | ${text}\n`) }),
    );
  });

  test.each([
    ["07:30:00", "1.0"],
    ["07:30", "1.1"],
  ])("writes a verbatim %s under version %s", (text, version) => {
    expect(String(write(new TomlVerbatim(text), version))).toContain(text);
  });
});
