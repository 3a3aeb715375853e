import { expect, printed, test } from "./terminal";

const CONFIG = 'v = \'1.9\' # release\nport = 0x50\ndeps = { a = "1", b = { version = "1" } }\n';

const SETS: Record<string, [old: string, written: string]> = {
  "v 1.10": ["'1.9'", "'1.10'"],
  ".v true": ["'1.9'", "'true'"],
  "v '\"x\"'": ["'1.9'", "'\"x\"'"],
  "v 1.5 --toml": ["'1.9'", "1.5"],
  "port 8080": ["0x50", "0x1f90"],
  "port -1": ["0x50", "-1"],
  "port 80 --string": ["0x50", "'80'"],
  "new 1.5": ["} }\n", "} }\nnew = 1.5\n"],
  "new '[1, 2]'": ["} }\n", "} }\nnew = [1, 2]\n"],
  "new 1.2.3": ["} }\n", "} }\nnew = '1.2.3'\n"],
  "new '1 # no comment'": ["} }\n", "} }\nnew = '1 # no comment'\n"],
  "new 1 --if-present": ["", ""],
  "'deps.*.version' 2 --if-present": ['version = "1"', 'version = "2"'],
};

for (const [rest, [old, written]] of Object.entries(SETS)) {
  test(`set FILE ${rest}`, ({ terminal }) => {
    terminal.write({ "a.toml": CONFIG });
    expect(terminal.run(`tomlens set a.toml ${rest}`)).toEqual(printed(CONFIG.replace(old, written)));
    expect(terminal.read("a.toml")).toBe(CONFIG);
  });
}

test("set -i writes, and judges the type in each file by itself", ({ terminal }) => {
  terminal.write({ "a.toml": 'n = "1"\n', "sub/b.toml": "n = 1\n" });
  expect(terminal.run("tomlens set . n 2 --check")).toEqual({ status: 1, stdout: "a.toml\nsub/b.toml\n", stderr: "" });
  expect(terminal.run("tomlens set . n 2 -i && cat a.toml sub/b.toml")).toEqual(printed('n = "2"\nn = 2\n'));
});

const REFUSALS = {
  "port 80x": 'port in a.toml is an integer, and "80x" is not a TOML value. For a string, add --string.',
  "port ''": "is not a TOML value",
  "'deps.*' 2": "matches both a string and a table",
  "v.x 1": "`v` is a string, not a table",
  "v word --toml": "VALUE is not one TOML value",
  "v..x 1": "<path>:1:3: error",
  "'' 1": "PATH is empty",
  v: "set needs a FILE, a PATH and a VALUE",
  "v = 1": 'unexpected argument "1"',
};

for (const [rest, message] of Object.entries(REFUSALS)) {
  test(`set FILE ${rest} is refused`, ({ terminal }) => {
    terminal.write({ "a.toml": CONFIG });
    expect(terminal.run(`tomlens set -i a.toml ${rest}`)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect(terminal.read("a.toml")).toBe(CONFIG);
  });
}
