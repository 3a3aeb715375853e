// What each release wrote. These files are never regenerated: every later release must open them as they are.
import { afterEach, describe, expect, test, vi } from "vitest";
import { listDrafts } from "../../session/storage/drafts";
import { decodeLink } from "../link";
import { readRepro } from "../repro-file";
import { BLANK } from "../snapshot";

const FILES = import.meta.glob<string>("./*.txt", { query: "?raw", import: "default", eager: true });

const FIRST = {
  source: "\uFEFF# 🌱 beds\r\n[bed]\r\nrows = 3\n# shade\nsun = false",
  edits: "remove bed.sun\n",
  expected: "\uFEFF# 🌱 beds\r\n[bed]\r\nrows = 3",
  options: { policy: "prefix", version: "1.0" },
  name: "garden.toml",
  example: null,
  tab: "comments",
  selection: { side: "source", anchor: 19, head: 23, row: "bed.rows" },
  engine: "0.1.0",
};

/** With an exercise and a report, and no field at its default. */
const SECOND = {
  ...FIRST,
  example: "keys-and-values",
  exercise: {
    title: "<b>Beds</b>",
    instructions: "Dig a fourth row.\nKeep the 🌱.",
    source: "[bed]\r\nrows = 3 # 🌱",
    edits: "set bed.rows = 3\n",
    goal: "bed.rows = 4 # 🌱\n",
    checksComments: true,
    requires: [],
    goalView: "hidden",
  },
  report: {
    about: "yours",
    fault: { kind: "comment-lost", index: 1 },
    description: "Both comments are gone.",
    toolName: "tomlkit 0.13",
    toolOutput: "[bed]\nrows = 3\n",
  },
  tab: "compare",
  engine: "0.2.0",
};

/** With the command of the tool that a report is about. */
const WITH_COMMAND = {
  ...SECOND,
  report: { ...SECOND.report, command: "trowel remove --dry 'bed 🌱' garden.toml" },
  engine: "0.3.0",
};

/** With an exercise that asks how things are written, and shows its goal. */
const WITH_REQUIREMENTS = {
  ...WITH_COMMAND,
  exercise: {
    ...SECOND.exercise,
    requires: [
      { path: "bed", writtenAs: "dotted" },
      { path: "bed.rows", writtenAs: "decimal" },
    ],
    goalView: "picture",
  },
  tab: "structure",
};

afterEach(() => vi.unstubAllGlobals());

describe.each([
  { release: "0.1.0", suffix: "v1", state: { ...BLANK, ...FIRST } },
  {
    release: "0.2.0",
    suffix: "v1-exercise-report",
    state: { ...BLANK, ...SECOND, report: { ...SECOND.report, command: "" } },
  },
  { release: "0.3.0", suffix: "v1-command", state: { ...BLANK, ...WITH_COMMAND } },
  { release: "0.3.0", suffix: "v1-requirements", state: { ...BLANK, ...WITH_REQUIREMENTS } },
])("from release $release, $suffix", ({ suffix, state }) => {
  const sample = (kind: string) => FILES[`./${kind}-${suffix}.txt`];

  test("a link opens whole", async () => {
    expect(await decodeLink(sample("link").trim())).toEqual(state);
  });

  test("a repro file opens whole", () => {
    expect(readRepro(sample("repro"))).toEqual(state);
  });

  test("a draft opens whole", () => {
    const key = "tomlens:draft:v1:frozen";
    vi.stubGlobal("localStorage", {
      length: 1,
      key: () => key,
      getItem: (name: string) => (name === key ? sample("draft") : null),
    });
    expect(listDrafts()).toMatchObject([{ id: "frozen", savedAt: 1797867000000, snapshot: state }]);
  });
});

test("every stored field is in a frozen sample", () => {
  expect(Object.keys(SECOND).sort()).toEqual(Object.keys(BLANK).sort());
  expect(Object.keys(WITH_COMMAND.report).sort()).toEqual(Object.keys(BLANK.report).sort());
});
