import { expect, printed, test } from "./terminal";

test("check says nothing of valid files", ({ terminal }) => {
  terminal.write({ "a.toml": "a = 07:30\n", "empty.toml": "" });
  expect(terminal.run("tomlens check a.toml empty.toml -", "b = 1")).toEqual(printed(""));
});

test("check lists every mistake of every file once, with its place and frame", ({ terminal }) => {
  terminal.write({ "a.toml": "on = True\r\nn = 1\r\nn = 2\r\n", "wide.toml": Buffer.from("\uFEFFa = 1", "utf16le") });
  const { status, stdout, stderr } = terminal.run(
    "tomlens check a.toml wide.toml ./a.toml - --toml-version 1.0",
    "t = 07:30",
  );
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toContain(
    "a.toml:1:6: error: `true` is written in lower case. [bad-value]\n1 | on = True\n  |      ^^^^\nfix: Write `true`\n",
  );
  expect(stdout.match(/^\S+:\d+:\d+: \w+/gm)).toEqual([
    "a.toml:1:6: error",
    "a.toml:3:1: error",
    "a.toml:2:1: note",
    "wide.toml:1:1: error",
    "<stdin>:1:5: error",
  ]);
});

test("a warning is listed, and fails nothing", ({ terminal }) => {
  const outcome = terminal.run("tomlens check -", "[a.b.c]\n[a]\nb.x = 1\n");
  expect(outcome).toMatchObject({ status: 0, stdout: expect.stringMatching(/^<stdin>:3:1: warning: /) });
});

test("check goes on past a file that it cannot read", ({ terminal }) => {
  expect(terminal.run("tomlens check absent.toml . -", "a")).toEqual({
    status: 2,
    stdout: expect.stringContaining("<stdin>:1:"),
    stderr:
      "tomlens: there is no TOML file in this folder.\ntomlens: cannot read absent.toml: there is no such file.\n",
  });
});

test("no control character of a file or its name reaches the terminal", ({ terminal }) => {
  terminal.write({ "a\u001b[2J.toml": "a = \u001b[2Jb\n" });
  const { stdout } = terminal.run("tomlens check *.toml");
  expect(stdout).toContain("a·[2J.toml:1:5: error");
  expect(stdout).not.toContain("\u001b");
});
