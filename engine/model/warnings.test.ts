import { parse as smolParse } from "smol-toml";
import { expect, test } from "vitest";
import { inspect, parse, runScript } from "../index.js";

const REOPENED = "[a.b.c]\n[a]\nb.x = 1\nb.y = 2\n";
const WARNING = { severity: "warning", code: "not-portable", from: 12, to: 13, related: [{ from: 3, to: 4 }] };

test("dotted keys that add to an implied table are read, with one warning", () => {
  expect(parse(REOPENED).toJS()).toEqual({ a: { b: { c: {}, x: 1, y: 2 } } });
  expect(inspect(REOPENED).diagnostics).toMatchObject([WARNING]);
  expect(() => smolParse(REOPENED)).toThrow();
});

test("a script runs in spite of a warning", () => {
  const { text, diagnostics } = runScript(REOPENED, "set a.b.x = 3");
  expect(text).toBe(REOPENED.replace("1", "3"));
  expect(diagnostics).toMatchObject([{ ...WARNING, in: "source" }]);
});

test.each(["[a.b.c]\n[a.b]\nx = 1", "[a]\nb.x = 1\n[a.b.c]", "[a.b.c]\n[a]\nd.x = 1"])("%j draws none", (text) =>
  expect(inspect(text).diagnostics).toEqual([]),
);

test("a text with errors gets no warning", () => {
  expect(inspect(`${REOPENED}z =`).diagnostics).toMatchObject([{ code: "missing-value" }]);
});
