import { describe, expect, test } from "vitest";
import type { Range } from "./base/changes.js";
import { Exploration } from "./explore.js";
import { inspect, runScript } from "./index.js";

const TEXT = `name = "bed" # short
size.rows = 3

# watering
[drip]
days = ["mon", { at = 6 }]

[lamp]
watts = 40

[drip.timer]
on = true
`;

const exploration = new Exploration(TEXT);
const textOf = (range: Range | undefined) => range && TEXT.slice(range.from, range.to);

describe("a node", () => {
  test("lists its children in the order of the text", () => {
    expect(exploration.root.children().map(({ key, type, size }) => [key, type, size])).toEqual([
      ["name", "string", 0],
      ["size", "table", 1],
      ["drip", "table", 2],
      ["lamp", "table", 1],
    ]);
  });

  test("is the same object however it is reached", () => {
    const days = exploration.find(["drip", "days"]);
    expect(days?.children()[1]).toBe(exploration.nodeAt(TEXT.indexOf("at = 6")).parent);
    expect(days?.parent).toBe(exploration.root.child("drip"));
  });

  test("gives its path, its value and the text of both", () => {
    const at = exploration.find(["drip", "days", 1, "at"]);
    expect([at?.path, at?.value(), textOf(at), textOf(at?.valueRange)]).toEqual([
      ["drip", "days", 1, "at"],
      6,
      "at = 6",
      "6",
    ]);
  });

  test("gives each of its parts, where they lie apart", () => {
    expect(exploration.find(["drip"])?.ranges().map(textOf)).toEqual([
      '[drip]\ndays = ["mon", { at = 6 }]',
      "[drip.timer]\non = true",
    ]);
  });

  test("gives its comments by their place", () => {
    expect(exploration.find(["drip"])?.comment("above")).toBe("watering");
    expect(exploration.find(["name"])?.comment("beside")).toBe("short");
    expect(exploration.find(["lamp"])?.comment("above")).toBeUndefined();
  });

  test("is not found under a missing key, or under a value", () => {
    expect([exploration.find(["pump", "on"]), exploration.find(["name", 0])]).toEqual([undefined, undefined]);
  });
});

test.each([
  ["on a key", "rows", ["size", "rows"]],
  ["in an element", "mon", ["drip", "days", 0]],
  ["in a comment beside a pair", "short", ["name"]],
  ["on a header", "lamp]", ["lamp"]],
  ["on a blank line", "\n[drip.timer]", ["lamp"]],
])("a cursor %s finds its node", (_name, place, path) => {
  expect(exploration.nodeAt(TEXT.indexOf(place)).path).toEqual(path);
});

test("a broken text shows what can be read of it", () => {
  const { root } = new Exploration("a = 1\nb = oops\nc = 3\n");
  expect(root.children().map(({ key, type }) => `${key} ${type}`)).toEqual(["a integer", "b invalid", "c integer"]);
});

test("the syntax and each policy's comments are those of inspect", () => {
  expect(exploration.syntax()).toEqual(inspect(TEXT).tree);
  expect(exploration.comments("container")).toEqual(inspect(TEXT, { policy: "container" }).comments);
});

test.each([
  ["a valid text", TEXT],
  ["a broken text", `${TEXT}oops\n`],
])("scripts run on %s as in runScript, and leave it as it was", (_name, text) => {
  const explored = new Exploration(text);
  for (const script of ["remove drip\nset lamp.watts = 60", "rename drip to hose\nremove pump"]) {
    expect(explored.run(script)).toEqual(runScript(text, script));
    expect(explored.root.value()).toEqual(exploration.root.value());
  }
});
