import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, printed, test } from "./terminal";

const CONFIG = `name = 'two "words"' # a comment
mode = 0o17
404 = [2.0, 9223372036854775807, inf]
at = 2031-03-04 09:00:00z
none = []

[[bin]]
name = "a"

[[bin]]
name = "b"
`;

const PRINTS = {
  name: 'two "words"\n',
  "'.bin[0].name'": "a\n",
  "name --default x": 'two "words"\n',
  "nope.deep --default 'not set'": "not set\n",
  "'bin[7]' --default -1": "-1\n",
  "name.deep --default ''": "\n",
  "--keys": "name\nmode\n404\nat\nnone\nbin\n",
  "'bin[*]' --keys": "name\nname\n",
  "'bin[0]' --keys --json": '[\n  "name"\n]\n',
  mode: "15\n",
  at: "2031-03-04T09:00:00Z\n",
  404: "[2.0, 9223372036854775807, inf]\n",
  "'bin[-1]'": 'name = "b"\n',
  "'bin[*].name'": "a\nb\n",
  "'bin[*]'": '{ name = "a" }\n{ name = "b" }\n',
  "name --json": '"two \\"words\\""\n',
  "404 --json": '[\n  2.0,\n  9223372036854775807,\n  "inf"\n]\n',
  "'bin[*].name' --json": '[\n  "a",\n  "b"\n]\n',
  "'none[*]' --json": "[]\n",
  "--tagged '404[0]'": '{ "type": "float", "value": "2.0" }\n',
};

for (const [rest, output] of Object.entries(PRINTS)) {
  test(`get FILE ${rest}`, ({ terminal }) => {
    terminal.write({ "a.toml": CONFIG });
    expect(terminal.run(`tomlens get a.toml ${rest}`)).toEqual(printed(output));
  });
}

test("with no path, get prints all the data in its order", ({ terminal }) => {
  expect(terminal.run("tomlens get -", "\uFEFFb = 0x10\r\n1 = 1e0\r\n")).toEqual(printed("b = 16\n1 = 1.0\n"));
});

test("--keys gives a key as it is, unless it would not fit on a line", ({ terminal }) => {
  expect(terminal.run("tomlens get - --keys", '"a.b c" = 1\n"x\\ny" = 2\n')).toEqual(printed('a.b c\n"x\\ny"\n'));
});

test("get - --tagged is a toml-test decoder", ({ terminal }) => {
  const { status, stdout } = terminal.run("tomlens get - --tagged", "[__proto__]\nat = [07:30]\n");
  expect(status).toBe(0);
  expect(Object.entries(JSON.parse(stdout))).toEqual([
    ["__proto__", { at: [{ type: "time-local", value: "07:30:00" }] }],
  ]);
});

const REFUSALS: [rest: string, input: string | Buffer, status: number, message: string][] = [
  ["- nmae", CONFIG, 1, "has no key `nmae`. Did you mean `name`? [not-found]"],
  ["- 'bin[*].size'", CONFIG, 1, "`bin[0]` has no key `size`"],
  ["- --tagged", "a = 1\na = 2\n", 1, "<stdin>:2:1: error: `a` is already defined"],
  ["- --toml-version 1.0", "a = 07:30\n", 1, "<stdin>:1:5: error: A time without seconds needs TOML 1.1. [needs-1.1]"],
  ["- a", Buffer.from('a = "\xe9"', "latin1"), 1, "<stdin>:1:6: error: The byte 0xE9 at offset 5 is not UTF-8"],
  ["- a --default x", "a =\n", 1, "<stdin>:1:4: error: "],
  ["absent.toml a --default x", "", 2, "cannot read absent.toml"],
  ["- bin --keys", CONFIG, 1, "`bin` is an array, so it has no keys. [not-a-table]"],
  ["- a..b", "", 2, "<path>:1:3: error: The path needs a key here"],
  ["absent.toml", "", 2, "tomlens: cannot read absent.toml: there is no such file.\n"],
  ["- < .", "", 2, "tomlens: cannot read <stdin>: it is a folder.\n"],
  ["", "", 2, "tomlens: get needs a FILE. See tomlens get --help.\n"],
  ["- a b", "", 2, 'unexpected argument "b"'],
  ["- --json --tagged", "", 2, "--json and --tagged cannot be used together"],
  ["- --toml-version 2", "", 2, '--toml-version needs one of 1.1, 1.0, not "2"'],
];

for (const [rest, input, status, message] of REFUSALS) {
  test(`get ${rest} exits with ${status} and says why`, ({ terminal }) => {
    expect(terminal.run(`tomlens get ${rest}`, input)).toEqual({
      status,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
}

test("a pipe that never ends is refused at the size limit", ({ terminal }) => {
  const stderr = "tomlens: cannot read <stdin>: it is larger than the limit of 32 MiB.\n";
  expect(terminal.run("yes 2>/dev/null | tomlens get -")).toEqual({ status: 2, stdout: "", stderr });
});

const LONG = "x".repeat(500_000);

test("a slow pipe gets all of a long output", ({ terminal }) => {
  expect(terminal.run("tomlens get - a | cat", `a = "${LONG}"`).stdout).toBe(`${LONG}\n`);
});

test("a closed pipe gets one clear line", ({ terminal }) => {
  const { stderr } = terminal.run('{ tomlens get - a; echo "status $?" >&2; } | true', `a = "${LONG}"`);
  expect(stderr).toBe("tomlens: cannot write to standard output: the pipe was closed before the end.\nstatus 2\n");
});

test("get runs without the code of the server and of the edits", ({ terminal, project }) => {
  cpSync(join(project, "node_modules/tomlens/dist/cli"), terminal.path("cli"), { recursive: true });
  terminal.write({ "package.json": '{ "type": "module" }' });
  const unwanted = readdirSync(terminal.path("cli")).filter(
    (name) =>
      /"node:http"|"node:crypto"/.test(terminal.read(`cli/${name}`)) ||
      terminal.read(`cli/${name}`).includes("keep-comments"),
  );
  expect(unwanted).toContain("playground.js");
  for (const name of unwanted) rmSync(terminal.path(`cli/${name}`));
  expect(terminal.run("node cli/main.js get - a", "a = 1")).toEqual(printed("1\n"));
});
