import { expect, printed, test } from "./terminal";

const BEFORE = '[project]\nname = "one"\ndeps = ["flask>=2", "rich"]\ntimeout = 45 # keep under 60\n';
const AFTER = '[project]\nname = "one"\ndeps = ["flask>=3", "rich"]\ntimeout_s = 45 # keep under 60\n';
const SCRIPT = 'rename project.timeout to timeout_s\nset project.deps[@="flask"] = "flask>=3"\n';

test.beforeEach(({ terminal }) => terminal.write({ "old.toml": BEFORE, "new.toml": AFTER }));

test("diff prints the script, from files or standard input", ({ terminal }) => {
  expect(terminal.run("tomlens diff old.toml new.toml")).toEqual(printed(SCRIPT));
  expect(terminal.run("tomlens diff - new.toml", BEFORE)).toEqual(printed(SCRIPT));
  expect(terminal.run("tomlens diff old.toml -", AFTER)).toEqual(printed(SCRIPT));
  expect(terminal.run("tomlens diff old.toml old.toml")).toEqual(printed(""));
});

test("a change to one file can be applied to a similar one", ({ terminal }) => {
  terminal.write({ "other.toml": "[project]\r\ntimeout = 9\r\ndeps = ['attrs', 'Flask==1.1']\r\n" });
  const line =
    "tomlens diff old.toml new.toml > change.edits && tomlens edit old.toml other.toml -f change.edits --write";
  expect(terminal.run(line).status).toBe(0);
  expect(terminal.read("old.toml")).toBe(AFTER);
  expect(terminal.read("other.toml")).toBe("[project]\r\ntimeout_s = 9\r\ndeps = ['attrs', 'flask>=3']\r\n");
});

test("the script says how a file was saved", ({ terminal }) => {
  terminal.write({ "saved.toml": `\uFEFF${AFTER.replaceAll("\n", "\r\n").trimEnd()}` });
  const line =
    "tomlens diff old.toml saved.toml > change.edits && tomlens edit old.toml -f change.edits | cmp - saved.toml";
  expect(terminal.run(line)).toEqual(printed(""));
});

test("what no command can write is named on standard error", ({ terminal }) => {
  expect(terminal.run("tomlens diff old.toml -", AFTER.replace("[project]", "[ project]"))).toEqual({
    status: 0,
    stdout: SCRIPT,
    stderr:
      "tomlens: the script gives the data of <stdin>, but not its very bytes. It cannot write the spacing on line 1.\n",
  });
});

test("an invalid or missing file is named, and nothing is printed", ({ terminal }) => {
  terminal.write({ "bad.toml": "on = True\n", "newer.toml": "t = 07:30\n" });
  const outcome = terminal.run("tomlens diff absent.toml bad.toml");
  expect(outcome).toMatchObject({ status: 2, stdout: "" });
  expect(outcome.stderr).toMatch(/^tomlens: cannot read absent.toml: there is no such file.\nbad.toml:1:6: error: /);
  expect(terminal.run("tomlens diff old.toml newer.toml --toml-version 1.0")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("[needs-1.1]"),
  });
});

for (const [args, problem] of [
  ["old.toml", "needs two files"],
  ["old.toml new.toml old.toml", "needs two files"],
  ["- -", "only one of the two"],
]) {
  test(`diff ${args} is refused`, ({ terminal }) => {
    expect(terminal.run(`tomlens diff ${args}`)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(problem),
    });
  });
}

test("diff has its own help", ({ terminal }) => {
  expect(terminal.run("tomlens diff --help")).toEqual(printed(expect.stringMatching("^Usage: tomlens diff BEFORE")));
});
