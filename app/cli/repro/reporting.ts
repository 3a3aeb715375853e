import { basename } from "node:path";
import { shellWord } from "../../repro/export/command-line.js";
import { evidenceFor } from "../../repro/judge/evidence.js";
import { writeReport } from "../../repro/report.js";
import { BLANK, type Snapshot } from "../../repro/snapshot.js";
import { describeEncoding } from "../../shared/encoding.js";
import type { Settings } from "../../shared/settings.js";
import type { AnonymisedSighting } from "./anonymising.js";
import type { Sighting } from "./trials.js";

const PLAIN_OPTION = /^-[\w./=-]*$/;

/** As the playground holds it, open on the finding. `remarks` are what a reader has to know besides. */
export function snapshotOf(sighting: Sighting, options: Settings, remarks: readonly string[]): Snapshot {
  const { name, source, command, result, faults, fault } = sighting;
  const index = faults.filter(({ kind }) => kind === fault.kind).indexOf(fault);
  const report = {
    about: "yours" as const,
    fault: { kind: fault.kind, index },
    description: remarks.join("\n"),
    toolName: basename(command[0] ?? ""),
    command: command.map((word) => (PLAIN_OPTION.test(word) ? word : shellWord(word))).join(" "),
    toolOutput: result,
  };
  return { ...BLANK, name, source, options, report, tab: "compare" };
}

export function markdownOf(snapshot: Snapshot, { source, result, faults }: Sighting): string {
  const evidence = evidenceFor(snapshot, result, faults);
  const { diff, expectedDiff } = evidence;
  return writeReport({
    snapshot,
    link: null,
    encoding: describeEncoding(source),
    problems: [],
    diff,
    expectedDiff,
    evidence,
  });
}

const HEADINGS: Record<keyof AnonymisedSighting["left"], string> = {
  needed: "These words had to stay",
  inCommand: "These words of the command are as you gave them",
  written: "These words come from the tool",
};

export const listWordsLeft = (left: AnonymisedSighting["left"]): string[] =>
  Object.entries(HEADINGS).flatMap(([why, heading]) => {
    const words = left[why as keyof typeof left];
    return words.length ? `${heading}: ${words.join(", ")}.` : [];
  });
