import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, runScript, stringify } from "../../../../engine/index";
import { printJson } from "../../../text/print-json";
import { cursorOn, workspaceOf } from "../../../worker/testing";
import { placeInJson } from "./place";
import { rewriteJson } from "./rewrite";

const printed = (source: string, tagged = false) => printJson(workspaceOf(source).source, tagged).replace(/\n */g, "");
function editsFor(source: string, json: string, tagged = false) {
  const { commands, obstacle } = rewriteJson(workspaceOf(source), { json, tagged, written: [], recent: [] });
  return obstacle ? { problem: obstacle.reason } : { lines: commands.join("\n") };
}
const KINDS = "b = 9223372036854775807\n1 = 2.0\nd = 2031-04-05\ni = -inf\n__proto__ = true\n";

test("plain JSON keeps order, digits and floats", () => {
  expect(printed(KINDS)).toBe('{"b": 9223372036854775807,"1": 2.0,"d": "2031-04-05","i": "-inf","__proto__": true}');
});

test("tagged JSON is the engine's", () => {
  const source = `${KINDS}t = [06:45:00, 2031-04-05T06:45:00, 2031-04-05T06:45:00Z, "s"]`;
  expect(JSON.parse(printed(source, true))).toEqual(parse(source).toTagged());
});

test.each([
  ["nothing", KINDS, "", "", ""],
  ["a large integer", KINDS, "807", "806", "set b = 9223372036854775806"],
  ["a float to a whole number", KINDS, "2.0", "3", "set 1 = 3.0"],
  ["a date", KINDS, "04-05", "04-06", "set d = 2031-04-06"],
  ["a date to words", KINDS, "2031-04-05", "soon", 'set d = "soon"'],
  ["a key", "[a]\nb = 1", '"b"', '"c d"', 'rename a.b to "c d"'],
  ["the last key of a dotted table", "a.b = 1", '"b": 1', "", "set a = {}"],
  ["an array's middle", "a = [1, 3]", "1,", "1,2,", "insert a[=3] = 2"],
  ["an array's end", "a = [1]", "1", "1,2", "append a = 2"],
  ["an array's start", "a = [1, 2, 3]", "1,2,", "", "remove a[=1]\nremove a[=2]"],
])("changing %s writes just that", (_, source, old, typed, lines) => {
  expect(editsFor(source, printed(source).replace(old, typed))).toEqual({ lines });
});

test("changing a tag changes the type", () => {
  expect(editsFor("a = 1", '{"a": {"type": "float", "value": "1"}}', true)).toEqual({ lines: "set a = 1.0" });
});

test.each([
  ["null", '{"a": [null]}', false, /`a\[0\]` is null/],
  ["an array at the top", "[]", false, /must be an object/],
  ["unfinished JSON", '{"a": ', false, /not valid JSON yet/],
  ["too much nesting", `{"a": ${"[".repeat(300)}${"]".repeat(300)}}`, false, /at most 256/],
  ["a value that does not fit its tag", '{"a": {"type": "integer", "value": "x"}}', true, /`a`.*integer/],
  ["a value without a tag", '{"a": 1}', true, /needs a type/],
])("%s is refused with its cause", (_, json, tagged, cause) => {
  expect(editsFor("a = 1", json, tagged)).toEqual({ problem: expect.stringMatching(cause) });
});

test("the lines turn any data into any other", () => {
  const { table } = fc.letrec<{ table: Record<string, unknown>; value: unknown }>((tie) => ({
    table: fc.dictionary(fc.constantFrom("a", "b", "c.d", "*"), tie("value"), { maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, "x\n", true),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("table"),
    ),
  }));
  const check = (before: Record<string, unknown>, after: Record<string, unknown>) => {
    const source = stringify(before);
    const outcome = editsFor(source, JSON.stringify(after));
    const { text, diagnostics } = runScript(source, "lines" in outcome ? outcome.lines : outcome.problem);
    expect([diagnostics, parse(text).toJS()]).toEqual([[], after]);
  };
  fc.assert(fc.property(table, table, check), { seed: 1, numRuns: 500 });
});

test.each([
  ["a key", "", "port", '"port": 1'],
  ["an element", "", "20", "20"],
  ["a key that the edits rename", "rename s.port to p", "port", '"p": 1'],
  ["a key that the edits remove", "remove s.port", "port", undefined],
])("the selection of %s is found in the JSON", (_, edits, cursor, line) => {
  const workspace = workspaceOf("[t]\nlist = [10, 20]\n[s]\nport = 1\n", edits);
  const place = placeInJson(workspace, { selection: cursorOn(workspace, cursor), tagged: false });
  expect(place && printJson(workspace.run.result, false).slice(place.from).split("\n")[0]).toBe(line);
});
