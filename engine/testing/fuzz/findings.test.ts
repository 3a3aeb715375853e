// Inputs that the fuzzer has caught the engine on, shrunk. Each goes through all of its target's checks.
import { expect, test } from "vitest";
import { parse } from "../../index.js";
import { pathTarget } from "./path-target.js";
import { scriptTarget } from "./script-target.js";
import { tomlTarget } from "./toml-target.js";

test.each([
  ["a key with an escape past Unicode's end", '"\\U00110000" = 1'],
  ["a header with a letter for its last bracket", "[[s]p"],
])("refuses %s", (_name, source) => {
  expect(tomlTarget.check({ source })).toBe(false);
});

test.each([
  ["an escape past Unicode's end", '"\\U00110000"'],
  ["an escape that is not hexadecimal", '"\\uT0e9"'],
])("refuses a path with %s", (_name, path) => {
  expect(pathTarget.check({ source: "", path })).toBe(false);
});

test.each([["a dotted table spelled two ways, after a rename", 'a.b.c=1\na."b".d=2', "rename a.b.c to a\nset a.b=5"]])(
  "edits %s",
  (_name, source, script) => {
    expect(scriptTarget.check({ source, script, policy: "paragraph", version: "1.1" })).toBe(true);
  },
);

test("keeps a quote after a line-ending backslash, which smol-toml drops", () => {
  const source = 'b = """\\\n""""';
  expect(parse(source).toJS()).toEqual({ b: '"' });
  expect(tomlTarget.check({ source })).toBe(true);
});

test("lets a dotted key add to a table that only a deeper header implied", () => {
  expect(tomlTarget.check({ source: "[[a.b.c]]\n[a]\nb.y = 2" })).toBe(true);
});
