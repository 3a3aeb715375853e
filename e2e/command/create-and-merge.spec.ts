import { lstatSync, statSync, symlinkSync } from "node:fs";
import { expect, printed, test } from "./terminal";

test("--create starts from an empty file, and makes it only with --write", ({ terminal }) => {
  const edit = "umask 027; tomlens edit new.toml ./new.toml --create -e 'append l = 1'";
  expect([terminal.run(edit), terminal.list()]).toEqual([printed("l = [1]\n"), []]);
  expect(terminal.run(`${edit} -i && ${edit} -i && cat new.toml`)).toEqual(printed("l = [1, 1]\n"));
  expect(statSync(terminal.path("new.toml")).mode & 0o777).toBe(0o640);
});

test("a file to create counts as a change, even if it stays empty", ({ terminal }) => {
  expect(terminal.run("tomlens edit new.toml --create -e format --check").status).toBe(1);
  expect(terminal.run("tomlens edit new.toml --create -e format -i && cat new.toml")).toEqual(printed(""));
});

test("git apply makes the new file from --diff", ({ terminal }) => {
  test.skip(terminal.run("command -v git").status !== 0, "git is not installed");
  const line = "tomlens set new.toml a.b 1 --create --diff | git apply && cat new.toml";
  expect(terminal.run(line)).toEqual(printed("[a]\nb = 1\n"));
});

test("--create writes through a link that leads nowhere yet", ({ terminal }) => {
  symlinkSync("real.toml", terminal.path("link.toml"));
  expect(terminal.run("tomlens set link.toml a 1 --create -i && cat real.toml")).toEqual(printed("a = 1\n"));
  expect(lstatSync(terminal.path("link.toml")).isSymbolicLink()).toBe(true);
});

test("--create makes nothing if an edit fails or a folder is missing", ({ terminal }) => {
  expect(terminal.run("tomlens edit new.toml --create -e 'rename a to b' -i").status).toBe(2);
  expect(terminal.run("tomlens edit new.toml no/new.toml --create -e format -i").stderr).toBe(
    "tomlens: cannot write no/new.toml: its folder does not exist. Nothing was written.\n",
  );
  expect(terminal.list()).toEqual([]);
});

const FILES = {
  "a.toml": "port = 80 # mine\nl = [1]\n",
  "defaults.toml": "port = 1\nl = [2]\n# How long to wait.\nwait = '''$X'''\n",
  "more.toml": "port = 2\n",
};
const WAIT = "# How long to wait.\nwait = '''$X'''\n";

const MERGES = {
  "--merge defaults.toml": `port = 1 # mine\nl = [2]\n${WAIT}`,
  "--merge defaults.toml --keep-existing": `port = 80 # mine\nl = [1]\n${WAIT}`,
  "--append-arrays --merge - < defaults.toml": `port = 1 # mine\nl = [1, 2]\n${WAIT}`,
  "--merge defaults.toml -e 'remove wait' -e 'set port = 3' --merge more.toml": "port = 2 # mine\nl = [2]\n",
};

for (const [flags, result] of Object.entries(MERGES)) {
  test(`edit FILE ${flags}`, ({ terminal }) => {
    terminal.write(FILES);
    expect(terminal.run(`tomlens edit a.toml ${flags}`)).toEqual(printed(result));
  });
}

test("--diff shows a merge and an edit together", ({ terminal }) => {
  terminal.write(FILES);
  expect(terminal.run("tomlens edit a.toml --merge more.toml -e 'remove l' --diff").stdout).toContain(
    "\n-port = 80 # mine\n-l = [1]\n+port = 2 # mine\n",
  );
});

const REFUSALS = {
  "a.toml --merge bad.toml": "bad.toml:2:5: error: ",
  "a.toml --merge absent.toml": "cannot read absent.toml",
  "a.toml -e format --keep-existing": "--keep-existing needs --merge",
  "- --merge -": "standard input cannot be both a FILE and a file to merge",
};

for (const [rest, message] of Object.entries(REFUSALS)) {
  test(`edit ${rest} is refused`, ({ terminal }) => {
    terminal.write({ ...FILES, "bad.toml": "a = 1\nb = True\n" });
    const stderr = expect.stringContaining(message);
    expect(terminal.run(`tomlens edit ${rest}`)).toEqual({ status: 2, stdout: "", stderr });
  });
}
