// What release 0.1.0 wrote. These files are never regenerated: every later release must open them as they are.
import { afterEach, expect, test, vi } from "vitest";
import { listDrafts } from "../drafts";
import { decodeLink } from "../link";
import { readRepro } from "../repro-file";
import draft from "./draft-v1.txt?raw";
import link from "./link-v1.txt?raw";
import repro from "./repro-v1.txt?raw";

const STATE = {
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

afterEach(() => vi.unstubAllGlobals());

test("a v1 link opens", async () => {
  expect(await decodeLink(link.trim())).toMatchObject(STATE);
});

test("a v1 repro file opens", () => {
  expect(readRepro(repro)).toMatchObject(STATE);
});

test("a v1 draft opens", () => {
  const key = "tomlens:draft:v1:frozen";
  vi.stubGlobal("localStorage", {
    length: 1,
    key: () => key,
    getItem: (name: string) => (name === key ? draft : null),
  });
  expect(listDrafts()).toMatchObject([{ id: "frozen", savedAt: 1797867000000, snapshot: STATE }]);
});
