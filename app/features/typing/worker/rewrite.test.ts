import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges } from "../../../../engine/internal";
import { workspaceOf } from "../../../worker/testing";
import { rewriteFor } from "./rewrite";

const SOURCE = 'name = "bed"\nhold = 10\n\n[deps]\nzlib = "1"\nanyhow = "2"\nmemchr = "3"\n';

/** Types one text after another, each as `[old, new]` within the text before. Lines that start with `+` are the page's. */
function typed(script: string, ...states: [string, string][]) {
  let written = script.split("\n").flatMap((line) => (line.startsWith("+") ? line.slice(1) : []));
  let edits = script.replace(/^\+/gm, "");
  let recent: string[] = [];
  let text = workspaceOf(SOURCE, edits).run.result.text;
  let obstacle = null;
  for (const [old, changed] of states) {
    expect(text).toContain(old);
    text = text.replace(old, () => changed);
    const workspace = workspaceOf(SOURCE, edits);
    const rewrite = rewriteFor(workspace, text, { written, recent });
    edits = applyChanges(edits, rewrite.edits);
    const result = applyChanges(workspace.run.result.text, rewrite.patch);
    expect(workspaceOf(SOURCE, edits).run.result.text).toBe(result);
    expect(applyChanges(result, rewrite.rest)).toBe(text);
    if (rewrite.edits.length) recent = rewrite.commands;
    written = [...written, ...rewrite.commands];
    ({ obstacle } = rewrite);
  }
  return { edits, obstacle };
}

const keyByKey = (before: string, line: string): [string, string][] =>
  Array.from(line, (_, index) => [`${before}${line.slice(0, index)}\n`, `${before}${line.slice(0, index + 1)}\n`]);

test.each<[string, string, [string, string][], string]>([
  [
    "a value that is typed key by key is one line",
    "",
    [["= 10", "= "], ...keyByKey("hold = ", "7351")],
    "set hold = 7351\n",
  ],
  ["so is a new key", "", [["= 10\n", "= 10\n\n"], ...keyByKey("= 10\n", "wait = 25")], "set wait = 25\n"],
  [
    "and a new name",
    "",
    keyByKey("[deps", "_x").map(([a, b]) => [a.replace("\n", "]"), b.replace("\n", "]")]),
    "rename deps to deps_x\n",
  ],
  ["typing the old value again leaves no line", "+set hold = 5", [["= 5", "= 10"]], ""],
  [
    "the page's line is updated where it stands",
    "+set hold = 5\nremove name\n",
    [["= 5", "= 6"]],
    "set hold = 6\nremove name\n",
  ],
  [
    "the user's line is left alone",
    "set hold = 5",
    [
      ["= 5", "= 6"],
      ["= 6", "= 7"],
    ],
    "set hold = 5\nset hold = 7\n",
  ],
  [
    "so is the page's line once the user has added to it",
    "set hold = 5 # why\n",
    [["= 5", "= 6"]],
    "set hold = 5 # why\nset hold = 6\n",
  ],
  ["a line about another key stays as it is", "+set name = 'x'\n", [["= 10", "= 1"]], "set name = 'x'\nset hold = 1\n"],
  [
    "a gesture's sort stays above a change within it",
    "+sort deps\n",
    [
      ['"2"', '"2.1"'],
      ['"2.1"', '"2.15"'],
    ],
    'sort deps\nset deps.anyhow = "2.15"\n',
  ],
  ["typing a removed key again takes its removal away", "+remove hold\n", [['"bed"\n', '"bed"\nhold = 10\n']], ""],
  [
    "a line that the user's own needs is kept",
    "+set n = 1\nrename n to m\n",
    [["m = 1", "m = 2"]],
    "set n = 1\nrename n to m\nset m = 2\n",
  ],
  [
    "a command that is half written swallows nothing",
    'set name = """\n',
    [["= 10", '= """x"""']],
    'set hold = """x"""\nset name = """\n',
  ],
  [
    "a line that was cut, and is pasted elsewhere, has moved",
    "+remove deps.zlib\n",
    [['"3"\n', '"3"\nzlib = "1"\n']],
    "sort deps\n",
  ],
  [
    "a value that is typed back key by key leaves no line",
    "",
    [
      ["= 10", "= 101"],
      ["= 101", "= 1012"],
      ["= 1012", "= 101"],
      ["= 101", "= 10"],
    ],
    "",
  ],
  [
    "a comment after a value that is being typed is a line of its own",
    "",
    [
      ["= 10", "= 1"],
      ["= 1", "= 1 # a"],
      ["# a", "# ab"],
    ],
    'set hold = 1\ncomment hold beside = "ab"\n',
  ],
  ["a line that is commented out is disabled", "", [["hold", "# hold"]], "disable hold\n"],
])("%s", (_, script, states, edits) => {
  const outcome = typed(script, ...states);
  expect(outcome).toEqual({ edits, obstacle: null });
});

test("invalid text leaves the edits alone, and its error is placed", () => {
  expect(typed("+set hold = 5\n", ["= 5", "= 5 5"])).toMatchObject({
    edits: "set hold = 5\n",
    obstacle: { kind: "invalid", error: { line: 2 } },
  });
});

test("what no command can say is named, and the rest is written", () => {
  expect(typed("", ["[deps]", "[ deps]"], ["= 10", "= 1"])).toMatchObject({
    edits: "set hold = 1\n",
    obstacle: { kind: "unsaid", parts: [{ line: 4, message: "the spacing on line 4" }] },
  });
});

test("whatever is typed, the user's lines stay, and the answer describes the new result", () => {
  const own = fc.subarray(["set hold = 3", "sort deps", "# mine", "rename name to title", "remove nothing"]);
  const keys = fc.array(
    fc.tuple(fc.nat(60), fc.nat(6), fc.constantFrom("", "1", "x", "\n", "# ", " ", "k = 1\n", "[t]\n")),
    { maxLength: 6 },
  );
  const check = (lines: string[], changes: [number, number, string][]) => {
    const script = lines.map((line) => `${line}\n`).join("");
    let text = workspaceOf(SOURCE, script).run.result.text;
    const states = changes.map(([at, length, insert]): [string, string] => {
      const old = text;
      text = text.slice(0, at) + insert + text.slice(at + length);
      return [old, text];
    });
    const { edits } = typed(script, ...states);
    expect(
      edits
        .split("\n")
        .filter((line) => lines.includes(line))
        .slice(0, lines.length),
    ).toEqual(lines);
  };
  fc.assert(fc.property(own, keys, check), { seed: 1, numRuns: 150 });
});
