// The fields of a report, as they were first released. The sample is never regenerated.
import { expect, test } from "vitest";
import { decodeLink } from "../link";
import { readRepro, writeRepro } from "../repro-file";
import { BLANK, readSnapshot } from "../snapshot";
import oldLink from "./link-v1.txt?raw";
import link from "./report-link-v1.txt?raw";

const REPORT = {
  about: "yours",
  fault: { kind: "comment-lost", index: 0 },
  description: "The title went too. 🌱",
  toolName: "trowel 2.1",
  toolOutput: "[bed]\r\nsun = false\r\n",
};

test("a link with a report opens, and a repro file carries it on", async () => {
  const snapshot = await decodeLink(link.trim());
  expect(snapshot).toMatchObject({ tab: "compare", report: REPORT });
  expect(readRepro(writeRepro(snapshot))).toEqual(snapshot);
});

test("a link from before reports has an empty one", async () => {
  expect((await decodeLink(oldLink.trim())).report).toEqual(BLANK.report);
});

test("a bad field of a report takes its default", () => {
  const report = {
    about: "other",
    fault: { kind: "<b>" },
    description: 1,
    toolName: [],
    command: ["rm"],
    toolOutput: {},
  };
  expect(readSnapshot({ source: "", edits: "", report }).report).toEqual(BLANK.report);
});
