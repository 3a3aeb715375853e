import { beforeAll, describe, expect, test } from "vitest";
import { parse, runScript } from "../../../../engine/index";
import { POLICIES } from "../../../../engine/internal";
import { randomDocument } from "../../../../engine/testing/documents";
import { EDITS } from "../../../../engine/testing/properties/sequence";
import { State } from "../../../../engine/testing/properties/state";
import { Random } from "../../../../engine/testing/random";
import { BLANK } from "../../../repro/snapshot";
import { askedEffects } from "./asked-findings";
import { readScript } from "./requests";
import { startTomlEdit } from "./testing";
import { tryTool } from "./trial";
import { verdictOn } from "./verdict";

beforeAll(startTomlEdit);

const { options } = BLANK;
const run = (tool, source, edits = "", toolOutput = null) => tryTool(tool, { source, edits, options, toolOutput });
const kinds = (...args) => run(...args).faults.map(({ kind }) => kind);

describe("each kind of damage is found in a real library's output", () => {
  test.each([
    ["invalid", "toml_edit", "[t]\n# why\n[t.u]\nx = 1\n", "set t.u = { x = 2 }"],
    ["data", "smol-toml", "ratio = 1.0\n", ""],
    ["comment-lost", "smol-toml", "a = 1 # why\n", ""],
    ["comment-lost", "toml_edit", "[t]\n# Tools\na = 1\nb = 2\n", "remove t.a"],
    ["comment-lost", "toml-patch", "[t]\n# Tools\na = 1\nb = 2\n", "remove t.a"],
    ["comment-reassigned", "toml_edit", "[t]\nl = [\n  1, # one\n  2, # two\n  3,\n]\n", "remove t.l[0]"],
    ["comment-moved", "toml_edit", "[t]\ni = {\n  a = 1,\n  # why\n}\n", "set t.b = 2"],
    [
      "comment-added",
      "toml-patch",
      'l = [\n  2.5\n, true # one\n, "" # two\n, """a\n"""  # three\n]\n',
      "move l[3] after l[0]",
    ],
    ["reordered", "toml_edit", "[t]\na.x = 1\nb = 2\na.y = 3\n", "set t.b = 5"],
    ["respelled", "smol-toml", "mode = 0o644\n", ""],
    ["line-endings", "toml_edit", "[t]\r\na = 1\r\n", "set t.a = 2"],
    ["byte-order-mark", "toml_edit", "\uFEFF[t]\na = 1\n", "set t.a = 2"],
  ])("%s, by %s", (kind, tool, source, edits) => {
    expect(kinds(tool, source, edits)).toContain(kind);
    expect(kinds("tomlens", source, edits)).toEqual([]);
  });
});

test.each([
  ["left as it was", "b = 1\na = 2\nc = 3\n", ["reordered"]],
  ["put in another order", "c = 3\nb = 1\na = 2\n", ["reordered"]],
  ["sorted", "a = 2\nb = 1\nc = 3\n", []],
])("a table that is to be sorted and is %s", (_name, output, expected) => {
  expect(kinds("yours", "b = 1\na = 2\nc = 3\n", "sort .", output)).toEqual(expected);
});

test("the libraries that refuse a source are named, with the line", () => {
  const source = "[a.b.c]\n[a]\nb.x = 1\n";
  for (const tool of ["toml_edit", "smol-toml"]) {
    expect(run(tool, source).faults).toMatchObject([{ kind: "refused", source: { line: 3, from: 12, to: 19 } }]);
  }
  for (const tool of ["tomlens", "toml-patch"])
    expect(run(tool, source)).toMatchObject({ outcome: "judged", faults: [] });
});

test("a library that throws has that as its verdict", () => {
  expect(run("toml_edit", "[t]\n", "set t.i = { l = [1] }\nappend t.i.l = 2")).toMatchObject({
    outcome: "failed",
    faults: [{ kind: "threw", message: expect.stringContaining("not a table") }],
  });
});

test("a source that only our engine refuses leaves the others unjudged", () => {
  const trial = { source: "a = 07:30\n", edits: "", options: { ...options, version: "1.0" }, toolOutput: null };
  expect(tryTool("tomlens", trial).faults).toMatchObject([{ kind: "refused" }]);
  expect(tryTool("smol-toml", trial).outcome).toBe("unjudged");
});

describe("what a library cannot express is said, and not imitated", () => {
  const source = "top = 1\n[t]\nb = 1\nl = [1]\ni = { l = [1] }\n[[t.s]]\n[[t.s]]\n";
  test.each([
    "rename t.b to c",
    "insert t.l[0] = 0",
    "remove t.s[0]",
    "append t.i.l = 2",
    "set t.b = 2.0",
    "set t.b = 2024-01-01",
    "merge t = 'z = 1'",
    "move t.l before t.b",
    'comment t.b above = "why"',
  ])("toml_edit: %s", (edits) => {
    expect(run("toml_edit", source, edits)).toMatchObject({
      result: source,
      omissions: [{ line: 1, isSkipped: true, message: expect.stringContaining("Cannot express") }],
    });
  });

  test("the other edits still run, and the library answers only for those", () => {
    const outcome = run("toml_edit", "[t]\na = 1\nb = 2\n", "rename t.a to z\nset t.b = 3\nremove t.z");
    expect(outcome).toMatchObject({ result: "[t]\na = 1\nb = 3\n", faults: [] });
    expect(outcome.omissions.map(({ line }) => line)).toEqual([1, 3]);
  });

  test("an edit runs without a word about its place", () => {
    expect(run("toml-patch", "b = 1\n", "set a = 2 sorted")).toMatchObject({
      result: "b = 1\na = 2\n",
      omissions: [{ isSkipped: false, message: expect.stringContaining("`sorted`") }],
    });
  });

  test("no key reaches a prototype", () => {
    const edits = "set __proto__.polluted = 1\nset constructor.prototype.polluted = 1";
    expect(run("toml-patch", "a = 1\n", edits).omissions).toHaveLength(1);
    expect({}.polluted).toBeUndefined();
  });
});

describe("toml_edit's binding, which cannot name a root key itself", () => {
  test.each([
    ["sets one", "# top\na = 1\n\n[ t ]\nb = 2\n", "set a = 5\nset t.b = 6", "# top\na = 5\n\n[ t ]\nb = 6\n"],
    ["adds one", "a = 1\n[[t]]\n", 'set whole_file = "whole_file."', 'a = 1\nwhole_file = "whole_file."\n[[t]]\n'],
    ["removes a table", "a = 1\n[t]\n[t.u]\n[v]\n", "remove t", "a = 1\n[v]\n"],
  ])("%s", (_name, source, edits, result) => {
    expect(run("toml_edit", source, edits)).toMatchObject({ result, omissions: [] });
  });

  test("is judged on a round trip where there are no edits", () => {
    expect(run("toml_edit", "a.x = 1\nb = 2\na.y = 3\n")).toMatchObject({
      result: "a.x = 1\na.y = 3\nb = 2\n",
      faults: [{ kind: "reordered" }],
    });
  });
});

describe("what a tool should have written", () => {
  const source = "b = 1.0 # why\na = [\n  1,\n]\n";
  const toolOutput = "a = [1, 2]\nb = 1.0\n";
  const tried = (edits, expected = null) => tryTool("yours", { source, edits, expected, options, toolOutput });

  test("is the tool's change of data with nothing else changed, where there are no edits", () => {
    expect(tried("").wanted).toEqual({ origin: "data", text: "b = 1.0 # why\na = [\n  1,\n  2,\n]\n" });
  });

  test("is our result of the edits", () => {
    expect(tried("remove a").wanted).toEqual({ origin: "edits", text: "b = 1.0 # why\n" });
  });

  test("is the expected result, and to differ from that is a fault", () => {
    const unexpected = (expected) => tried("", expected).faults.filter(({ kind }) => kind === "unexpected");
    expect(unexpected("a = [1, 2]\nb = 2.0\n")).toMatchObject([
      { message: "It has `b = 1.0` where the expected result has `b = 2.0`.", result: { line: 2 } },
    ]);
    expect(unexpected(toolOutput)).toEqual([]);
  });
});

test.each([
  ["rewrapped", "l = [\n  1,\n  2,\n]\n", "append l = 3", "l = [1, 2, 3]\n"],
  ["blank-lines", "a = 1\n\nb = 2\nc = 3\n", "set c = 4", "a = 1\nb = 2\nc = 4\n"],
  ["respaced", "a   = 1\nb = 2\n", "set b = 3", "a = 1\nb = 3\n"],
  ["requoted", "a = 'x'\n", "set a = 'y'", 'a = "y"\n'],
])("damage to the layout is a fault: %s", (kind, source, edits, output) => {
  expect(kinds("yours", source, edits, output)).toEqual([kind]);
});

test("what was asked for is no fault in another library either", () => {
  expect(run("toml-patch", "b = 1 # bee\na = 2\nc = 3 # gone\n", "sort .\nremove c")).toMatchObject({
    result: "a = 2\nb = 1 # bee\n",
    faults: [],
  });
});

describe("your tool", () => {
  test("a comment that a rename dropped is lost, though its owner looks removed", () => {
    expect(run("yours", "a = 1 # why\n", "rename a to b", "b = 1\n").faults).toMatchObject([
      { kind: "comment-lost", message: "The comment `# why` of `a` was lost." },
    ]);
  });

  test("wrong data is named", () => {
    const { faults } = run("yours", "a = 1\nb = 2\n", "set a = 5\nset c = 1", "a = 5.0\nb = 2\nd = 1\n");
    expect(faults.map(({ message }) => message).sort()).toEqual([
      "`a` is `5.0`, and should be `5`.",
      "`c` is missing.",
      "`d` should not be there.",
    ]);
  });

  test("a default that is switched on is no lost comment", () => {
    expect(kinds("yours", "# a = 1\nb = 2\n", "set a = 1", "a = 1\nb = 2\n")).toEqual([]);
  });

  test("an emptied table may stay or go", () => {
    for (const output of ["", "[a]\n"]) expect(kinds("yours", "a.b = 1\n", "remove a.b", output)).toEqual([]);
  });

  test("without edits, only damage is a fault", () => {
    expect(run("yours", "a = 1 # why\nb = 2 # gone\n", "", "a = 2\n")).toMatchObject({
      isDataJudged: false,
      faults: [{ kind: "comment-lost", source: { line: 1 } }],
    });
  });

  test("a run of lost comment lines is one fault, named by its first words", () => {
    expect(run("yours", "#\n# why\n#\na = 1\n", "", "a = 1\n").faults).toMatchObject([
      { lines: 3, source: { from: 0, to: 9 }, message: expect.stringContaining("# why") },
    ]);
  });
});

test("our engine is not right by definition: a comment that a rename drops is not asked for", () => {
  const script = readScript("a = 1 # why\n", "rename a to b", options);
  expect(askedEffects({ ...script, texts: [script.texts[0], "b = 1\n"] }, options)).toEqual(new Set());
  expect(askedEffects(readScript("a = 1 # why\n", "remove a", options), options).size).toBe(1);
});

test("a diff has each line's numbers, and leaves line endings to the verdict", () => {
  const source = "[t]\r\na = 1\r\nb = 2\r\nc = 3\r\nd = 4\r\ne = 5\r\n";
  const { diffs } = verdictOn("toml_edit", { source, edits: "set t.d = 7\nremove t.e", options, toolOutput: null });
  expect(diffs.source.lines.map(({ text, source, result }) => [source, result, text])).toEqual([
    [3, 3, "b = 2"],
    [4, 4, "c = 3"],
    [5, undefined, "d = 4"],
    [6, undefined, "e = 5"],
    [undefined, 5, "d = 7"],
  ]);
});

test("no script of generated edits is shown as a fault of our engine", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const source = randomDocument(random);
    const settings = { ...options, policy: random.oneIn(2) ? "paragraph" : random.pick(POLICIES) };
    const lines = [];
    for (let text = source; lines.length < 1 + (seed % 3); ) {
      const state = new State(text, settings);
      const edit = EDITS[random.pick(Object.keys(EDITS))]({
        random,
        state,
        document: parse(text, settings),
        data: state.data,
      });
      if (!edit) continue;
      lines.push(edit.script);
      text = runScript(text, edit.script, settings).text;
    }
    const edits = lines.join("\n");
    const { faults, result } = tryTool("tomlens", { source, edits, options: settings, toolOutput: null });
    expect(
      faults.map(({ message }) => message),
      [seed, settings.policy, source, edits, result].join("\n-----\n"),
    ).toEqual([]);
  }
});
