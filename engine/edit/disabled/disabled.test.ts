import { expect, test } from "vitest";
import { Exploration } from "../../explore.js";
import { formatPath, parse, runScript } from "../../index.js";
import { caseFiles, savedForms } from "../../testing/cases.js";

const DISABLING = caseFiles()
  .flatMap(({ cases }) => cases)
  .filter(({ name }) => name.startsWith("disable:"));

test.each(DISABLING)("enable undoes $name", ({ source, edits = "", result = "" }) => {
  for (const [form, save] of savedForms(source, result)) {
    const { text, steps } = runScript(save(result), edits.replace("disable", "enable"));
    expect(text, form).toBe(save(source));
    expect(steps[0].comments, form).toEqual([]);
  }
});

test("a document disables and enables", () => {
  const document = parse("a = 1 # one\n");
  expect(document.disable("a").toJS()).toEqual({});
  expect(document.enable(["a"]).getComment("a", "beside")).toBe("one");
});

test("no comment is reported as removed or moved by disabling its line", () => {
  expect(runScript("[a]\n# note\nb = 1 # one\n", "disable a").steps[0].comments).toEqual([]);
});

test("a bare # beside a value is still reported as removed", () => {
  expect(runScript("a = 1#\n", 'comment a beside = ""').steps[0].comments).toMatchObject([{ fate: "removed" }]);
});

test.each([
  ["# a = 1\n# a = 2\n", "enable a", "ambiguous", "`a` is commented out more than once. `# a = 2` is enabled."],
  ["# [old]\nb = 2\n", "disable b", "ambiguous", "`# b = 2` now reads as a part of `# [old]` above it"],
  ["# level = 1\n", "enable levle", "not-found", "Did you mean `level`?"],
  ["[log]\n# level = 1\n", "enable level", "not-found", "Did you mean `log.level`?"],
  ["[log]\n# level = 1\n", "enable log", "not-found", "`log.*` means everything commented out within it."],
  ["a = [1]\n", "disable a[0]", "cannot-represent", "Style its array as `multi-line` first."],
])("on %j, %s says why", (source, script, code, message) => {
  expect(runScript(source, script).diagnostics).toMatchObject([{ code, message: expect.stringContaining(message) }]);
});

test("the list has what can be enabled, by paths that tell neighbours apart", () => {
  const source = `# set = 0
set = 1
# token = <yours>
deps = [
  # "a",
  # "b",
]
[t]
# x.y = 1
# x.y = 2

# [[t.bin]]
# kind = 1
# name = "a"
# [[t.bin]]
# kind = 1
# name = "b"
`;
  const listed = new Exploration(source)
    .disabled()
    .map(({ path, within, from, to }) => [formatPath(path), formatPath(within), source.slice(from, to)]);
  expect(listed).toEqual([
    ['deps[="a"]', "deps", '# "a",'],
    ['deps[="b"]', "deps", '# "b",'],
    ["t.x.y", "t", "# x.y = 2"],
    ...["a", "b"].flatMap((name) => [
      [`t.bin[name="${name}"]`, "t", "# [[t.bin]]"],
      [`t.bin[name="${name}"].kind`, "t", "# kind = 1"],
      [`t.bin[name="${name}"].name`, "t", `# name = "${name}"`],
    ]),
  ]);
});

test("a commented-out element is not selected by a pair that another of its pairs rules out", () => {
  const source = "# [[b]]\n# c = 1\n# c.d = 2\n";
  const { path } = new Exploration(source).disabled().at(-1);
  expect(parse(source).enable(path).get(path)).toBe(2);
});
