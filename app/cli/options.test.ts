import { expect, test } from "vitest";
import { parseOptions } from "./options.js";

test.each([
  ["", {}],
  ["--port 9000", { port: 9000 }],
  ["--port=65535", { port: 65535 }],
  ["--no-open --port 0", { port: 0, open: false }],
  ["Cargo.toml", { file: "Cargo.toml", anyPort: true }],
  ["Cargo.toml --port 9000", { file: "Cargo.toml", port: 9000 }],
  ["-- --odd", { file: "--odd", anyPort: true }],
  ["--help", { help: true }],
  ["-h", { help: true }],
  ["--version", { version: true }],
  ["-v", { version: true }],
])("reads `tomlens %s`", (line, expected) => {
  const defaults = { port: 8665, anyPort: false, file: undefined, open: true, help: false, version: false };
  expect(parseOptions(line.split(" ").filter(Boolean))).toEqual({ ...defaults, ...expected });
});

test.each([
  ["--port", "--port needs a whole number from 0 to 65535. See tomlens --help."],
  ["--port http", 'not "http"'],
  ["--port 65536", 'not "65536"'],
  ["--port -1", 'not "-1"'],
  ["--port 80.5", 'not "80.5"'],
  ["--port=", 'not ""'],
  ["--port --no-open", 'not "--no-open"'],
  ["--host", "unknown option --host"],
  ["--constructor", "unknown option --constructor"],
  ["-x", "unknown option -x"],
  ["--no-open=false", "--no-open takes no value"],
  ["--prot 80", "unknown option --prot (did you mean --port?)"],
  ["a.toml b.toml", 'unexpected argument "b.toml"; the playground opens one file'],
  ["chek a.toml", 'unknown command "chek" (did you mean check?)'],
  ["--no-open get a.toml", "get must come first"],
])("refuses `tomlens %s`", (line, message) => {
  expect(() => parseOptions(line.split(" "))).toThrow(message);
});
