// Output that is cut short must never look like success.
import { existsSync } from "node:fs";
import { expect, printed, test } from "./terminal";

const lines = (line: (n: number) => string) => Array.from({ length: 900 }, (_, n) => `${line(n)}\n`).join("");
const FILES = {
  "big.toml": lines((n) => `key_${n}="value ${n}"`),
  "bad.toml": lines((n) => `key_${n} = True`),
  "one.toml": "a = 1\n",
};

const LONG_OUTPUTS = [
  "get big.toml",
  "get big.toml --json",
  "get big.toml --keys",
  "set big.toml q 1",
  "edit big.toml -e 'set q = 1'",
  "edit big.toml -e format --diff",
  "diff one.toml big.toml",
  "check bad.toml",
  "help edit",
];

for (const rest of LONG_OUTPUTS) {
  test(`${rest} exits with 2 when a limit on file size cuts it short`, ({ terminal }) => {
    terminal.write(FILES);
    expect(terminal.run(`(ulimit -f 1; tomlens ${rest} > out)`)).toEqual({
      status: 2,
      stdout: "",
      stderr: "tomlens: cannot write to standard output: the file is too large for the limit on file size.\n",
    });
  });
}

const SHORT_OUTPUTS = [
  "get one.toml b --default x",
  "edit big.toml -e format --check",
  "--help",
  "--version",
  "--no-open --port 0",
];

for (const rest of SHORT_OUTPUTS) {
  test(`${rest} exits with 2 on a full disk`, ({ terminal }) => {
    test.skip(!existsSync("/dev/full"), "this system has no /dev/full");
    terminal.write(FILES);
    const stderr = "tomlens: cannot write to standard output: the disk is full.\n";
    expect(terminal.run(`tomlens ${rest} > /dev/full`)).toEqual({ status: 2, stdout: "", stderr });
  });
}

for (const target of ["> /dev/full", "--out /dev/full"]) {
  test(`repro ${target} exits with 2`, ({ terminal }) => {
    test.skip(!existsSync("/dev/full"), "this system has no /dev/full");
    terminal.write({ "a.toml": "a = 1 # why\n" });
    const { status, stderr } = terminal.run(`tomlens repro a.toml ${target} -- sed -i.old 's/ # why//' a.toml`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/cannot write .*: the disk is full\.\n$/)]);
  });
}

test("a warning that cannot be written is a failure too", ({ terminal }) => {
  test.skip(!existsSync("/dev/full"), "this system has no /dev/full");
  expect(terminal.run("tomlens edit - -e 'remove b' 2> /dev/full", "a = 1\n").status).toBe(2);
});

test("a file gets all of the output, after what it held", ({ terminal }) => {
  terminal.write({ ...FILES, out: "# first\n" });
  expect(terminal.run("tomlens edit big.toml -e 'set q = 1' >> out")).toEqual(printed(""));
  expect(terminal.read("out")).toBe(`# first\n${FILES["big.toml"]}q=1\n`);
});

test("--write under a limit on file size leaves the file whole", ({ terminal }) => {
  terminal.write(FILES);
  expect(terminal.run("(ulimit -f 1; tomlens set big.toml q 1 -i)")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/too large for the limit on file size\. Nothing was written\./),
  });
  expect([terminal.read("big.toml"), terminal.list()]).toEqual([FILES["big.toml"], Object.keys(FILES).sort()]);
});
