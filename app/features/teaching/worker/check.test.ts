import { describe, expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { exerciseHints, exercisePreview } from "./check";

const GOAL = '[server]\n# must be free\nport = 8080\nratio = 2.0\nhosts = ["ash", "elm"]\n';
const hints = (source: string, edits = "", checksComments = false) =>
  exerciseHints(workspaceOf(source, edits), { goal: GOAL, checksComments });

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
  expect(exerciseHints(workspace, { goal: GOAL, checksComments: false })).toEqual([
    expect.stringContaining("error on line 6"),
  ]);
});

test("a goal that is not TOML is the author's fault", () => {
  expect(exerciseHints(workspaceOf(""), { goal: "a =", checksComments: false })[0]).toContain("Tell its author");
});

describe("the author is told", () => {
  test.each([
    ["a = 1", "", "a = ", { flaw: expect.stringContaining("The goal has an error on line 1") }],
    ["a = 1", "set a = 2", "a = 2", { flaw: expect.stringContaining("nothing to solve") }],
    ["a = 1", "", "a = 2", { hints: ["`a` has the wrong value."] }],
    ["a = one", "", "a = 2", { hints: [expect.stringContaining("The source has an error on line 1")] }],
  ])("from %j and %j to %j", (source, edits, goal, told) => {
    expect(exercisePreview(workspaceOf(""), { source, edits, goal, checksComments: false })).toEqual(told);
  });
});
