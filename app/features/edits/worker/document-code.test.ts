import { expect, test } from "vitest";
import * as tomlens from "../../../../engine/index";
import { COMMANDS } from "../../../../engine/internal";
import { workspaceOf } from "../../../worker/testing";
import { documentCode } from "./document-code";

const SOURCE = `# Title

# about a
[a]
scale = 0.5
name   = 'x'
# off = 1
deps = ["b>=1", "a"]
# below

[b]
k = 10
`;

/** Runs a program, with the source as its file, and gives what it writes. */
function runProgram(code) {
  const names = /import \{ (.*) \} from "tomlens"/.exec(code)[1].split(", ");
  let written: string | undefined;
  new Function("readFileSync", "writeFileSync", ...names, code.replace(/^import .*\n/gm, ""))(
    () => Buffer.from(SOURCE),
    (_, text) => {
      written = text;
    },
    ...names.map((name) => Reflect.get(tomlens, name)),
  );
  return written;
}

const CASES = [
  ["set b.k = 11", 'doc.set("b.k", 11);'],
  ["set a.scale = 2", 'doc.set("a.scale", 2n);'],
  ["set b.f = 2.0", 'doc.set("b.f", new TomlFloat(2));'],
  ["set b.k = 0xff", 'doc.set("b.k", new TomlVerbatim("0xff"));'],
  ['set a.name = "y" verbatim', `doc.set("a.name", new TomlVerbatim('"y"'));`],
  ["set b.d = 2024-01-02 before k", 'doc.set("b.d", new TomlDateTime("2024-01-02"), { before: "k" });'],
  ['set c = { x = [1.5], "y z" = {} } as inline', 'doc.set("c", { x: [1.5], "y z": {} }, { as: "inline" });'],
  ["set c = { __proto__ = 1 }", 'doc.set("c", { ["__proto__"]: 1 });'],
  ["set b.l = [\n  1, # one\n]", String.raw`doc.set("b.l", new TomlVerbatim("[\n  1, # one\n]"));`],
  ["set b.none = 1 if-present", 'doc.ifPresent(() => doc.set("b.none", 1));'],
  ['append a.deps = "c" fit unique', 'doc.append("a.deps", "c", { fit: true, unique: true });'],
  ['insert a.deps[0] = "c"', 'doc.insert("a.deps[0]", "c");'],
  ['remove a.deps[@="b"]', `doc.remove('a.deps[@="b"]');`],
  ["remove a keep-comments", 'doc.remove("a", { keepComments: true });'],
  ["disable b.k", 'doc.disable("b.k");'],
  ["enable a.off", 'doc.enable("a.off");'],
  ["rename b to to", 'doc.rename("b", "to");'],
  ["move b.k to a.k", 'doc.move("b.k", "a.k");'],
  ["move b before a", 'doc.move("b", { before: "a" });'],
  ["sort a first name across-groups", 'doc.sort("a", { first: ["name"], acrossGroups: true });'],
  ["sort .", 'doc.sort(".");'],
  ["convert b to inline", 'doc.convert("b", "inline");'],
  ["style a.deps multi-line 2", 'doc.style("a.deps", "multi-line", 2);'],
  ['comment b.k beside = "hi"', 'doc.comment("b.k", "beside", "hi");'],
  ['comment a above = "hi" keep-existing', 'doc.comment("a", "above", "hi", { keepExisting: true });'],
  ["own a.deps below", 'doc.own("a.deps", "below");'],
  ["disown a", 'doc.disown("a");'],
  ["move b before a alone", 'doc.move("b", { before: "a", alone: true });'],
  ['substitute a.name "x" with "y"', 'doc.substitute("a.name", "x", "y");'],
  ['note a above = "Top" replacing "Title"', 'doc.note("a", "above", "Top", { replacing: "Title" });'],
  ["blank b above 2", 'doc.blank("b", "above", 2);'],
  ["space b.k indent tab before-equals 0", String.raw`doc.space("b.k", { indent: "\t", beforeEquals: 0 });`],
  ['merge b = "z = 1 # new" keep-existing', 'doc.merge("b", "z = 1 # new", { keepExisting: true });'],
  ['directive schema = "s.json"', 'doc.directive("schema", "s.json");'],
  ["format", "doc.format();"],
  ["format align-equals indent-keys 2", "doc.format({ alignEquals: true, indentKeys: 2 });"],
];

test.each(CASES)("`%s` becomes a call that gives the same text", (command, call) => {
  const code = documentCode(workspaceOf(SOURCE, command), "a.toml");
  expect(code.split("\n").slice(4, -2)).toEqual([call]);
  expect(runProgram(code)).toBe(tomlens.runScript(SOURCE, command).text);
});

test("every command has a case above", () => {
  const covered = new Set(CASES.map(([command]) => command.split(" ")[0]));
  expect(COMMANDS.map(({ name }) => name).filter((name) => !covered.has(name))).toEqual([]);
});

test("a whole script gives the script's result, without the edits that fail", () => {
  const script = ["bad line", "rename none to x", ...CASES.map(([command]) => command)].join("\n");
  const code = documentCode(workspaceOf(SOURCE, script), "a.toml");
  expect(code).toContain("// The edit on line 2 fails");
  expect(runProgram(code)).toBe(tomlens.runScript(SOURCE, script).text);
});

test("the options that are not the usual ones are passed on", () => {
  const workspace = workspaceOf("");
  workspace.update({
    source: SOURCE,
    edits: "remove a",
    expected: null,
    options: { version: "1.1", policy: "prefix" },
  });
  expect(documentCode(workspace, "a.toml")).toContain('parse(readFileSync("a.toml"), { policy: "prefix" });');
});
