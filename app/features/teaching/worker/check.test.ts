import { describe, expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { exerciseHints, exercisePreview, goalAsJson } from "./check";
import { NOTATION_RULES, RULES } from "./rules";

const GOAL = '[server]\n# must be free\nport = 8080\nratio = 2.0\nhosts = ["ash", "elm"]\n';
const wrongs = (found) => found.map(({ wrong }) => wrong);
const hints = (source: string, edits = "", checksComments = false) =>
  wrongs(exerciseHints(workspaceOf(source, edits), { goal: GOAL, checksComments, requires: [] }));

describe("an exercise is solved", () => {
  test("by the goal's data, however it is spelled and ordered", () => {
    expect(hints("server = { hosts = ['ash', 'elm'], ratio = 2e0, port = 0x1F90 }\r\n")).toEqual([]);
  });

  test("by edits as well as by typing", () => {
    expect(hints(GOAL.replace("8080", "80"), "set server.port = 8080", true)).toEqual([]);
  });

  test("by the goal's comments, however they are spaced", () => {
    expect(hints(GOAL.replace("# must be", "#must  be"), "", true)).toEqual([]);
  });

  test("with comments of the learner's own", () => {
    expect(hints(`${GOAL}\n# done\n`, "", true)).toEqual([]);
  });
});

describe("a hint names what differs, and keeps the answer to itself", () => {
  test.each([
    ["remove server.port", "`server.port` is missing."],
    ["set debug = true", "`debug` should not be there."],
    ["set server.port = 80", "`server.port` has the wrong value."],
    ['set server.port = "8080"', "`server.port` is a string, and should be an integer."],
    ["set server.ratio = 2", "`server.ratio` is an integer, and should be a float."],
    ["set server = 1", "`server` is an integer, and should be a table."],
    ["remove server.hosts[0]", "`server.hosts` lacks an element."],
    ['insert server.hosts[0] = "oak"', "`server.hosts[0]` should not be there."],
    ["move server.hosts[1] before server.hosts[0]", "`server.hosts` has its elements in the wrong order."],
  ])("%s", (edits, hint) => {
    expect(hints(GOAL, edits)).toEqual([hint]);
  });
});

describe("comments count only where they are asked for", () => {
  test.each([
    [GOAL.replace("# must be free\n", ""), "The comment `# must be free` is missing."],
    [
      GOAL.replace("# must be free\n", "").replace("2.0", "2.0 # must be free"),
      "The comment `# must be free` should belong to `server`.",
    ],
  ])("%j", (source, hint) => {
    expect(hints(source, "", true)).toEqual([hint]);
    expect(hints(source)).toEqual([]);
  });
});

test("a source with an error is not solved by the last good result", () => {
  const workspace = workspaceOf(GOAL);
  const source = [{ from: GOAL.length, to: GOAL.length, insert: "oops" }];
  workspace.update({ source, edits: "", expected: null, options: workspace.source.options });
  expect(wrongs(exerciseHints(workspace, { goal: GOAL, checksComments: false, requires: [] }))).toEqual([
    expect.stringContaining("error on line 6"),
  ]);
});

test("a goal that is not TOML is the author's fault", () => {
  expect(exerciseHints(workspaceOf(""), { goal: "a =", checksComments: false, requires: [] })[0].wrong).toContain(
    "Tell its author",
  );
});

describe("the author is told", () => {
  test.each([
    ["a = 1", "", "a = ", { flaw: expect.stringContaining("The goal has an error on line 1") }],
    ["a = 1", "set a = 2", "a = 2", { flaw: expect.stringContaining("nothing to solve") }],
    ["a = 1", "", "a = 2", { hints: [{ wrong: "`a` has the wrong value." }] }],
    ["a = one", "", "a = 2", { hints: [{ wrong: expect.stringContaining("The source has an error on line 1") }] }],
  ])("from %j and %j to %j", (source, edits, goal, told) => {
    expect(
      exercisePreview(workspaceOf(""), { source, edits, goal, checksComments: false, requires: [] }),
    ).toMatchObject(told);
  });
});

const check = (source: string, goal: string, requires = []) =>
  exerciseHints(workspaceOf(source), { goal, checksComments: false, requires });

describe("a required form or spelling", () => {
  const FORMS = { section: "[t]\nk = 1", dotted: "t.k = 1", inline: "t = { k = 1 }" };
  const LISTS = { "array-of-tables": "[[t]]\nk = 1", inline: "t = [{ k = 1 }]" };
  const STRINGS = {
    basic: 't = "a"',
    literal: "t = 'a'",
    "multi-basic": 't = """a"""',
    "multi-literal": "t = '''a'''",
  };
  const INTEGERS = { decimal: "t = 1_0", hex: "t = 0xA", octal: "t = 0o12", binary: "t = 0b1010" };
  const cases = [FORMS, LISTS, STRINGS, INTEGERS].flatMap((ways) =>
    Object.entries(ways).map(([writtenAs, goal]) => ({ writtenAs, goal, all: Object.values(ways) })),
  );

  test.each(cases)("$writtenAs is met by $goal alone", ({ writtenAs, goal, all }) => {
    expect(all.filter((source) => !check(source, goal, [{ path: "t", writtenAs }]).length)).toEqual([goal]);
    expect(all.filter((source) => !check(source, goal).length)).toEqual(all);
  });

  test("is not met by a table that only a longer header makes", () => {
    expect(wrongs(check("[a.b]", "[a]\n[a.b]", [{ path: "a", writtenAs: "section" }]))).toEqual([
      "`a` has no line of its own, and should be written as a section.",
    ]);
  });

  test("is not spoken of while its item is missing or of another type", () => {
    const requires = [{ path: "a", writtenAs: "hex" }];
    expect(wrongs(check("", "a = 0x1", requires))).toEqual(["`a` is missing."]);
    expect(wrongs(check('a = "1"', "a = 0x1", requires))).toEqual(["`a` is a string, and should be an integer."]);
  });

  test("can be asked of each item that has more than one", () => {
    const goal = "on = true\nlist = [0x1]\n[a.b]\nc.d = 'x'\n[[e]]";
    const { choices } = exercisePreview(workspaceOf(""), {
      source: "",
      edits: "",
      goal,
      checksComments: false,
      requires: [],
    });
    expect(choices.map(({ path, writtenAs }) => `${path} ${writtenAs}`)).toEqual([
      "list[0] hex",
      "a.b section",
      "a.b.c dotted",
      "a.b.c.d literal",
      "e array-of-tables",
    ]);
  });

  test("makes an exercise of a start that has the goal's data", () => {
    const exercise = { source: "t.k = 1", edits: "", goal: "[t]\nk = 1", checksComments: false };
    const preview = exercisePreview(workspaceOf(""), { ...exercise, requires: [{ path: "t", writtenAs: "section" }] });
    expect(wrongs(preview.hints)).toEqual(["`t` is written with dotted keys, and should be written as a section."]);
  });
});

describe("the rule fits the mistake", () => {
  test.each([
    ["other capitals", "Size = 1", "size = 1", RULES.capitals],
    ["a root key under a header", "[t]\nk = 1", "k = 1\n[t]", RULES.wrongTable],
    ["a header without its way", "[a]\n[b]\nk = 1", "[a]\n[a.b]\nk = 1", RULES.wrongPath],
    [
      "a key in the next slot",
      "[[r]]\nn = 1\n[[r]]\nn = 2\nk = 1",
      "[[r]]\nn = 1\nk = 1\n[[r]]\nn = 2",
      RULES.wrongSlot,
    ],
    ["single brackets for an array", "[r]\nk = 1", "[[r]]\nk = 1", NOTATION_RULES["array-of-tables"]],
    ["no inline table", "", "t = { k = 1 }", NOTATION_RULES.inline],
    ["a table too few", "[[r]]\nk = 1", "[[r]]\nk = 1\n[[r]]\nk = 2", RULES.missingTable],
    ["an escape by accident", 'p = "a\\tb"', "p = 'a\\tb'", RULES.escapes],
  ])("%s", (_, source, goal, rule) => {
    expect(check(source, goal)[0].rule).toBe(rule);
  });
});

test("a goal's JSON shows its data, and nothing of how it is written", () => {
  expect(JSON.parse(goalAsJson(workspaceOf(""), "# note\n[[a]]\nb.c = 0x10"))).toEqual({ a: [{ b: { c: 16 } }] });
});
