import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "../../../../engine/index";
import { anonymisingApi } from "../../../repro/anonymise/api";
import { writeReport } from "../../../repro/report";
import { Shrinker } from "../../../repro/shrink/shrinker";
import { faultTest } from "./chosen";
import { evidenceOf } from "./evidence";
import { faultGoal } from "./shrink-goal";
import { snapshotWith, startTomlEdit } from "./testing";

beforeAll(startTomlEdit);

const filler = (name) =>
  Array.from({ length: 12 }, (_, n) => `# ${name} ${n}\n[${name}${n}]\ntoken = "secret"\n\n`).join("");
const amid = (text) => `${filler("before")}${text}\n${filler("after")}`;
const about = (tool, kind, index = 0) => ({ about: tool, fault: { kind, index } });
const shrunk = async (...args) => new Shrinker(await faultGoal(snapshotWith(...args))).work(Infinity).done;

describe("Shrink keeps the chosen finding", () => {
  test("and not another of its kind", async () => {
    expect(
      await shrunk(amid("[db]\nport = 1 # why\n"), "set db.port = 2\n", about("smol-toml", "comment-lost", 12)),
    ).toMatchObject({
      source: "port = 0 # why\n",
      edits: "",
      fault: { kind: "comment-lost", index: 0 },
    });
  });

  test("with the edit that causes it", async () => {
    const edits = "set after3.token = 1\nremove db.a\n";
    expect(
      await shrunk(amid("[db]\n# Title\na = 1\nb = 2\n"), edits, about("toml_edit", "comment-lost")),
    ).toMatchObject({
      source: "[db]\n# Title\na = 0\nb = 0\n",
      edits: "remove db.a\n",
    });
  });

  test("when that is a refusal of the source", async () => {
    const { source } = await shrunk(amid("[a.b.c]\n[a]\nb.x = 1\n"), "", about("smol-toml", "refused"));
    expect(source).toBe("[a.b.c]\n[a]\nb.x = 0\n");
  });

  test.each(["\n", "\r\n"])(
    "in your tool's output, which takes the same cuts (source ends lines in %j)",
    async (ending) => {
      const source = amid("[db]\nport = 1 # why\nuser = 'x'\n").replaceAll("\n", ending);
      const toolOutput = amid("[db]\nport = 2\nuser = 'x'\n").replace("# after 5\n", "");
      expect(
        await shrunk(source, "set db.port = 2\n", { ...about("yours", "comment-lost"), toolOutput }),
      ).toMatchObject({
        source: `[db]${ending}port = 1 # why${ending}`,
        toolOutput: "[db]\nport = 2\n",
      });
    },
  );

  test.each([
    ["put the array on one line", '["north-bank", "flask", "east-bank", "west-bank", "rich"]'],
    ["sorted the array", '[\n    "east-bank",\n    "flask",\n    "north-bank",\n    "rich",\n    "west-bank"\n]'],
  ])("and no unrelated value, where your tool %s", async (_name, rewritten) => {
    const list = '[\n  "north-bank",\n  "flask", # web\n  "east-bank",\n  "west-bank",\n]';
    const toolOutput = amid(`[project]\ndeps = ${rewritten}\n`);
    const done = await shrunk(amid(`[project]\ndeps = ${list}\n`), "", {
      ...about("yours", "comment-lost"),
      toolOutput,
    });
    expect(done.source).toContain("# web");
    expect(done.source + done.toolOutput).not.toMatch(/bank|secret/);
    expect(parse(done.toolOutput).get("deps")).toEqual([...parse(done.source).get("deps"), "rich"]);
  });

  test("where your tool put the tables in another order", async () => {
    const tables = ["north", "east", "db", "west"].map((name) => `[${name}]\n${name}_bank = "x" # on ${name}\n\n`);
    const toolOutput = tables.toSorted().join("").replace(" # on db", "");
    const done = await shrunk(tables.join(""), "", { ...about("yours", "comment-lost"), toolOutput });
    expect(done.source).toContain("# on db");
    expect(done.source + done.toolOutput).not.toMatch(/north|east|west/);
  });

  test("or says that it is gone", async () => {
    await expect(shrunk("a = 1\n", "", about("toml-patch", "reordered"))).rejects.toThrow("no longer");
  });
});

test("Anonymise keeps the chosen finding", async () => {
  // smol-toml writes a whole float as an integer.
  const work = snapshotWith("[t]\nratio = 1.0\n", "", about("smol-toml", "data"));
  const api = anonymisingApi(faultTest);
  await api.startAnonymising(work);
  const hasFault = await faultTest(work);
  expect(hasFault({ ...work, source: "[u]\nother = 1.5\n" })).toBe(false);
  expect(hasFault(api.anonymise({ words: api.neededWords().map(({ word }) => word), prose: false }).snapshot)).toBe(
    true,
  );
});

test("Anonymise says so where the chosen finding does not survive", async () => {
  const api = anonymisingApi(
    async () =>
      ({ source }) =>
        source.includes("ratio"),
  );
  await api.startAnonymising(snapshotWith("ratio = 1.0\n", ""));
  expect(api.neededWords()).toEqual([{ word: "ratio", neededFor: "the verdict in Compare" }]);
});

test("a report about your tool has its name, the description and the finding as text", async () => {
  const report = {
    ...about("yours", "comment-lost"),
    toolName: "<i>kit</i>",
    description: "``` <b>",
    toolOutput: "a = 1\n",
  };
  const snapshot = snapshotWith("a = 1 # why\n", "", report);
  const evidence = await evidenceOf(snapshot);
  const text = writeReport({ snapshot, link: undefined, encoding: "UTF-8", problems: [], ...evidence, evidence });
  expect(text).toContain("### Tool\n\n```text\n<i>kit</i>\n```");
  expect(text).toContain("### Description\n\n````text\n``` <b>\n````");
  expect(text).toContain("### Finding\n\n```text\nsource line 1: The comment `# why` of `a` was lost.\n```");
  expect(text).toContain("-a = 1 # why\n+a = 1\n");
});
