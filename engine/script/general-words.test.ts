import { describe, expect, test } from "vitest";
import { applyChanges } from "../base/changes.js";
import { formatPath, parse, parsePath, runScript, stringify, TomlVerbatim } from "../index.js";
import { COMMANDS } from "./reference.js";

describe("selecting by name", () => {
  const source = 'deps = ["zope>=5", "Zope.Event", "zope_event<9"]\n';

  test("the selector has a path segment", () => {
    expect(parsePath('a[@="x"][k.l @= "y"]')).toEqual([
      "a",
      { where: [], name: "x" },
      { where: ["k", "l"], name: "y" },
    ]);
    expect(formatPath(["a", { where: ["k"], name: "x" }])).toBe('a[k@="x"]');
    expect(parse(source).get(["deps", { where: [], name: "zope-event" }])).toBe("Zope.Event");
  });

  test("a layout rule takes it", () => {
    const at = { 'a[@="x"]': { quotes: "literal" } };
    expect(stringify({ a: ["x>1", "x.y"] }, { at })).toBe("a = ['x>1', \"x.y\"]\n");
  });

  test("a leading word that matches different names warns, with a fix", () => {
    const script = 'remove deps[~="zope"]';
    const [warning, another] = runScript(source, script).diagnostics;
    expect(another).toBeUndefined();
    expect(warning).toMatchObject({ severity: "warning", code: "ambiguous", in: "script" });
    expect(warning.message).toContain("`zope`, `Zope.Event`.");
    expect(applyChanges(script, warning.fixes[0].changes)).toBe('remove deps[@="zope"]');
  });

  test("so does enable", () => {
    const { diagnostics } = runScript('d = [\n  # "a>1",\n  # "a.b",\n  "c",\n]\n', 'enable d[~="a"]');
    expect(diagnostics).toMatchObject([{ code: "ambiguous" }]);
  });

  test("several matches of one name do not warn", () => {
    expect(runScript('d = ["a>1", "A<2", "b"]\n', 'remove d[~="a"]').diagnostics).toEqual([]);
  });
});

describe("if-present", () => {
  const MISSING = [
    "set pakage.name = 1",
    "set package.nmae = 1",
    "set empty.* = 1",
    "append nope = 1",
    "insert nope[0] = 1",
    'insert list[="x"] = 1',
    "remove nope",
    "remove list[7]",
    "disable nope",
    "enable nope",
    "enable package.name",
    "enable package.*",
    "rename nope to a",
    "move nope to pakage.a",
    "move nope before list",
    "sort nope",
    "convert nope to inline",
    "style nope hex",
    'comment nope above = "x"',
    'merge nope = "a = 1"',
    "own nope",
    "own nope below",
    "disown nope",
    'directive schema = "x"',
    'substitute nope "a" with "b"',
    'note nope above = "x"',
    'note nope below = "x" replacing "y"',
    "blank nope above",
    "blank nope below 2",
    "space nope indent 2",
    "format",
  ];

  test("is tried on every command", () => {
    const tried = MISSING.map((command) => command.split(" ")[0]);
    expect(COMMANDS.map(({ name }) => name).filter((name) => !tried.includes(name))).toEqual([]);
  });

  test.each(MISSING)("%s is quiet", (command) => {
    const source = 'list = [1]\nempty = {}\n\n[package]\nname = "x"\n';
    expect(runScript(source, `${command} if-present # why`)).toMatchObject({ text: source, diagnostics: [] });
  });

  test("a slip in the word is suggested", () => {
    for (const script of ["set a = 1 if-presnt", "rename a to b ifpresent"])
      expect(runScript("a = 1", script).diagnostics[0].message).toContain("Did you mean `if-present`?");
  });

  test("a document takes it for the edits in a function, and not after, even if that throws", () => {
    const document = parse("a = 1\nb = 2\n").ifPresent((it) => it.set("a", 3).set("c", 4).rename("d", "e"));
    expect(() => document.ifPresent((it) => it.rename("a", "b"))).toThrow("already");
    expect(document.set("c", 5).toString()).toBe("a = 3\nb = 2\nc = 5\n");
  });
});

describe("variables", () => {
  test("TOML text keeps its spelling", () => {
    expect(runScript("", "set mode = $M", { args: { M: new TomlVerbatim("0o644") } }).text).toBe("mode = 0o644\n");
  });

  test("steps, errors and fixes point into the script as it was typed", () => {
    const script = "set a = $LONG\nset b = $LONG sortd\nset c = $LONK\nrename $LONG to x";
    const { steps, diagnostics } = runScript("", script, { args: { LONG: "a long, long value" } });
    expect(steps.map(({ from, to }) => script.slice(from, to))).toEqual(script.split("\n"));
    expect(diagnostics.map(({ from, to }) => script.slice(from, to))).toEqual(["sortd", "$LONK", "rename $LONG to x"]);
    expect(applyChanges(script, diagnostics[0].fixes[0].changes)).toBe(script.replace("sortd", "sorted"));
    expect(diagnostics[1].message).toBe("No value was given for the variable `$LONK`. Did you mean `$LONG`?");
  });

  test("no fix writes a value over its variable", () => {
    const [warning] = runScript("[package]\n", "set pakage.$K = 1", { args: { K: "k" } }).diagnostics;
    expect(warning).toMatchObject({ code: "near-miss", from: 4, to: 13 });
    expect(warning.fixes).toBeUndefined();
  });

  test.each([
    ["a value that TOML cannot hold", { V: null }, "cannot-represent"],
    ["no object", "V=1", "bad-option"],
    ["values that make the script too large", { V: "x".repeat(2 ** 20) }, "too-large"],
  ])("%s is reported, and nothing runs", (_, args, code) => {
    const result = runScript("", `set a = 1\n${"set b = $V\n".repeat(40)}`, { args });
    expect(result).toMatchObject({ text: "", steps: [], diagnostics: [{ code, in: "script" }] });
  });
});
