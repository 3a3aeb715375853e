import { describe, expect, test } from "vitest";
import { applyChanges } from "../base/changes.js";
import { runScript } from "../index.js";

const SOURCE = `[package]
name = "a"
[db1]
[tool.ruff]
[dependencies]
serde = "1"
[dev-dependencies]
[[language]]
name = "rust"
[language.formatter]
`;

/** The first problem of a script, with the script as each of its fixes leaves it. */
function problemOf(script, source = SOURCE) {
  const [problem] = runScript(source, script).diagnostics;
  return problem && { ...problem, fixed: problem.fixes?.map(({ changes }) => applyChanges(script, changes)) };
}

describe("a new table that is a slip away from another", () => {
  test.each([
    ['set pakage.name = "b"', 'set package.name = "b"'],
    ['set Package.name = "b"', 'set package.name = "b"'],
    ['set package.nmae = "b"', 'set package.name = "b"'],
    ["set tool.rfuf.fix = true", "set tool.ruff.fix = true"],
    ["append tol.ruff.select = 1", "append tool.ruff.select = 1"],
    ['set dev_dependecies.log = "1"', 'set dev-dependencies.log = "1"'],
    ["merge pakage = 'a = 1'", "merge package = 'a = 1'"],
    ["move package.name to tool.ruf.name", "move package.name to tool.ruff.name"],
    ['set language[name="rust"].formater.a = 1', 'set language[name="rust"].formatter.a = 1'],
  ])("%s warns, and still applies", (script, fixed) => {
    expect(problemOf(script)).toMatchObject({ severity: "warning", code: "near-miss", in: "script", fixed: [fixed] });
    expect(runScript(SOURCE, script).steps[0].outcome).toBe("applied");
  });

  test("the warning names both tables", () => {
    expect(problemOf("set tool.ruf.a = 1").message).toBe("This makes a new table, `tool.ruf`. Did you mean `ruff`?");
  });

  test.each([
    "set db2.host = 1",
    "set build-dependencies.cc = 1",
    "set tool.mypy.strict = true",
    "set package.names = 1",
    "set package.game = 1",
    "set package.name = 1",
    "set dependencies.serd.version = 1",
  ])("%s does not warn", (script) => expect(problemOf(script)).toBeUndefined());
});

describe("a word that is no command", () => {
  test.each([
    ["delete a", ["remove a"]],
    ["RM a", ["remove a"]],
    ["add a = 1", ["set a = 1", "append a = 1"]],
    ["push a = 1", ["append a = 1"]],
    ["ste a = 1", ["set a = 1"]],
    ["package.name = 1", ["set package.name = 1"]],
  ])("%s is offered as %s", (script, fixed) => {
    expect(problemOf(script)).toMatchObject({ code: "bad-script", fixed });
  });

  test.each([
    ["delete a", "`delete` is not a command. Did you mean `remove`?"],
    ["frobnicate a", "The commands are `set`, "],
    ['{\n  "a": 1\n}', "This looks like JSON"],
    ["a: 1\nb: 2", "This looks like YAML"],
  ])("%j is told: %s", (script, words) => expect(problemOf(script).message).toContain(words));
});

test("a value in JSON is named, and mended at once", () => {
  expect(problemOf('set a = [{"b": "x:y", "c": {"d": 1}}] # e: f\nset g = 07:30:00')).toMatchObject({
    message: expect.stringContaining("looks like JSON"),
    fixed: ['set a = [{"b" = "x:y", "c" = {"d" = 1}}] # e: f\nset g = 07:30:00'],
  });
});

describe("a key within a value", () => {
  const script = 'set deps.serde.features = ["derive"]';

  test.each([
    ["the tables beside it", 'a = { git = "x" }\nb = { path = "y", req = "0.4" }\n', "req"],
    ["its cousins", '[more]\nb = { need = "^2" }\n', "need"],
    ["its looks alone", "", "version"],
    ["no majority", 'a = { x = "1" }\nb = { y = "1" }\n', "version"],
  ])("is made room for, under the key that %s would use", (_, rest, key) => {
    const source = `[deps]\nserde = "1" # why\n${rest}`;
    const { code, message, fixed } = problemOf(script, source);
    expect([code, message]).toEqual(["not-a-table", expect.stringContaining(`set deps.serde = { ${key} = "1" }`)]);
    expect(runScript(source, fixed[0])).toMatchObject({
      diagnostics: [],
      text: expect.stringContaining(`serde = { ${key} = "1", features = ["derive"] } # why`),
    });
  });

  test("of the document takes no key from the document's tables", () => {
    expect(problemOf("set a.b = 2", "a = 1\n[t]\nc = 1\n").fixed).toEqual(["set a = { value = 1 }\nset a.b = 2"]);
  });

  test("never takes the key that holds the old value", () => {
    expect(problemOf("set a.value = 2", "a = 1\n").fixed).toEqual(["set a = { old = 1 }\nset a.value = 2"]);
  });

  test("is not made room for, only to be removed", () => {
    expect(problemOf("remove dependencies.serde.features")).toMatchObject({ code: "not-a-table", fixed: undefined });
  });
});

test("a key of an array of tables is offered for one table and for all", () => {
  expect(problemOf("set language.a = 1").fixed).toEqual(["set language[0].a = 1", "set language[*].a = 1"]);
});

test.each([
  ["rename dependencies.sedre to b", "rename dependencies.serde to b"],
  ["remove pakage.name", "remove package.name"],
  ["move db1 before pakage", "move db1 before package"],
])("%s has the nearest key as its fix", (script, fixed) => {
  expect(problemOf(script)).toMatchObject({ code: "not-found", fixed: [fixed] });
});

test("a bracket that is left open is told what it can hold", () => {
  expect(problemOf("remove language[").message).toContain("an index, `*`");
});

test("a Windows path in double quotes warns, and still applies", () => {
  const script = 'format\nset a = "C:\\temp\\new"';
  expect(problemOf(script, "")).toMatchObject({ code: "escape-in-path", fixed: ["format\nset a = 'C:\\temp\\new'"] });
  expect(runScript("", script).text).toContain("a = ");
});
