import { expect, test } from "vitest";
import { inspect, parse } from "../index.js";

test.each([
  ["a JSON object", '{\n  "name": "x"\n}', "JSON"],
  ["a JSON array", '[\n  { "a": 1 }\n]', "JSON"],
  ["JSON after a byte-order mark", '\uFEFF{"a":1}', "JSON"],
  ["JSON with comments", '/* a\n b */\n{\n  // c\n  "name": "x"\n}', "JSON"],
  ["JSON pasted amid TOML", '[a]\nb = 1\n{ "c": 2 }\n[d]\n', "JSON"],
  ["a piece of JSON", '"scripts": {\n  "a": "b"\n},\n', "JSON"],
  ["YAML", "---\nname: x\nsteps:\n  - run: make A=1\n", "YAML"],
  ["YAML pasted amid TOML", '[a]\nb = 1\nc:\n  d: 2\n[e]\nf = 1\ng = "h"\n', "YAML"],
  ["INI", "; settings\n[mail]\nhost = mail.local\nport = 25\nuser = sam\n", "INI"],
  ["TOML with one colon", '[a]\nb = 1\nc: 2\nd = "x"\n', undefined],
  ["TOML with one bare word", 'a = "x"\nb = word\n', undefined],
  ["TOML with a bracket too many", "[[[a]]\n", undefined],
  ["TOML with a quoted header", '["a b"]\nc = \n', undefined],
  ["TOML with a comma missing between rows", "a = [\n  [1, 2]\n  [3, 4],\n]\n", undefined],
])("the first error says what %s looks like", (_, source, format) => {
  expect(/^This looks like (\w+), not TOML\./.exec(inspect(source).diagnostics[0].message)?.[1]).toBe(format);
});

test("`parse` names the format too, under the same code", () => {
  expect(() => parse('{ "a": 1 }')).toThrow(
    expect.objectContaining({ code: "bad-key", reason: expect.stringContaining("JSON") }),
  );
});
