import { expect, test } from "vitest";
import type { ShrinkGoal } from "../shrinking";
import { BLANK } from "../snapshot";
import { Shrinker } from "./shrinker";
import { symptomGoal } from "./symptom";

const filler = (name: string) =>
  Array.from({ length: 30 }, (_, n) => `# ${name} ${n}\n[${name}${n}]\ntoken = "secret"\nlist = [\n  1,\n]\n\n`).join(
    "",
  );
const amid = (text: string) => `${filler("before")}${text}\n${filler("after")}`;

const shrunk = (goal: Partial<ShrinkGoal>) =>
  new Shrinker(
    symptomGoal({ source: "", edits: "", expected: null, options: BLANK.options, problem: null, ...goal }),
  ).work(Infinity).done;

test("an error keeps the definition that it clashes with, and no private value", () => {
  const source = amid('[db]\nkey = "secret" # ask Sam\nport = 1\nkey = "secret too"\n');
  expect(shrunk({ source, edits: "remove db\n", problem: 0 })).toMatchObject({
    source: expect.stringMatching(/^(\[db\]\n)?key = ""\nkey = ""\n$/),
    edits: "",
  });
});

test("the chosen error is the one that is kept", () => {
  expect(shrunk({ source: amid("[db]\na = True\nb = [1 2]\n"), problem: 1 })?.source).toMatch(/^b = \[\d 2\]\n$/);
});

test("changed lines stay as they were", () => {
  const source = amid("[db]\nhost = 'x'\n# why\nport = 1\nuser = 'y'\n");
  expect(shrunk({ source, edits: "remove db.port\n" })?.source).toBe("[db]\n# why\nport = 1\n");
});

test("a closing bracket keeps its own line", () => {
  const source = amid("[db]\na = [\n  1,\n  2,\n  3,\n]\n");
  expect(shrunk({ source, edits: "append db.a[0] = 4\n", problem: 0 })?.source).toMatch(
    /^\[db]\na = \[\n {2}\d,\n]\n$/,
  );
});

test("a failing script line keeps what makes it fail", () => {
  const goal = {
    source: amid("[db]\nport = 1\nopts = { a = 'x', b = 2 }\n"),
    edits: "set db.port = 2\nappend db.opts.b = 1\n",
    problem: 0,
  };
  expect(shrunk(goal)).toMatchObject({ source: "[db]\nopts = { b = 0 }\n", edits: "append db.opts.b = 1\n" });
});

test("the expected result shrinks with the source", () => {
  const table = (lines: string) => amid(`[db]\nhost = 'x'\n${lines}user = 'y'\n`);
  const goal = { source: table("# why\nport = 1\n"), edits: "remove db.port\n", expected: table("# why\n") };
  expect(shrunk(goal)).toMatchObject({ source: "[db]\n# why\nport = 1\n", expected: "[db]\n# why\n" });
});

const list = (name: string, elements: string[]) => `${name} = [\n${elements.map((each) => `  ${each},\n`).join("")}]\n`;
const tenWords = Array.from({ length: 10 }, (_, n) => `"word${n}"`);

test.each([
  ["from the start", "remove t.l[9]\n", "remove t.l[0]\n", '"word9"'],
  ["from the end", "remove t.l[-8]\n", "remove t.l[-1]\n", '"word2"'],
])("an index that counts %s is lowered as elements go", (_name, edits, lowered, element) => {
  const done = shrunk({ source: amid(`[t]\n${list("l", tenWords)}`), edits });
  expect(done).toMatchObject({ source: `[t]\n${list("l", [element])}`, edits: lowered });
});

test("an index into an array of tables is lowered, and one in a string is not", () => {
  const source = Array.from({ length: 6 }, (_, n) => `[[bin]]\nname = "b${n}"\n`).join("");
  expect(shrunk({ source, edits: 'set bin[4].name = "bin[4]"\n' })).toMatchObject({
    source: '[[bin]]\nname = "b4"\n',
    edits: 'set bin[0].name = "bin[4]"\n',
  });
});

test("a pinned line stays as it is, under its header", () => {
  const source = `[project]\nowner = "carol"\nname = "demo" # needed\n\n${amid("[db]\nport = 1\n")}`;
  const goal = symptomGoal({
    source,
    edits: "remove db.port\n",
    expected: null,
    options: BLANK.options,
    problem: null,
  });
  expect(new Shrinker(goal, [3]).work(Infinity).done?.source).toBe(
    '[project]\nname = "demo" # needed\n[db]\nport = 1\n',
  );
});
