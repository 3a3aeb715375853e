// The fault that a report is about, and whether other texts still show it.

import type { FaultTest } from "../../../repro/anonymise/symptom";
import { chosenAmong, type Trial } from "../../../repro/comparison";
import { findingsIn, isAboutData, placeOf } from "../../../repro/judge/faults";
import type { Snapshot, Tool } from "../../../repro/snapshot";
import { loadTool, type Outcome, tryTool } from "./trial";

const trialOf = ({ source, edits, expected, options, report }: Snapshot): Trial => ({
  source,
  edits,
  expected,
  options,
  toolOutput: report.toolOutput,
});

export async function outcomeOf(snapshot: Snapshot): Promise<Outcome> {
  await loadTool(snapshot.report.about);
  return tryTool(snapshot.report.about, trialOf(snapshot));
}

/** With the changes of data, which are no faults where there are no edits, but are part of what the tool did. */
function verdictOf(tool: Tool, snapshot: Snapshot): string {
  const { outcome, faults, result } = tryTool(tool, trialOf(snapshot));
  const changes = result === undefined ? [] : findingsIn(snapshot.source, result, snapshot.options).filter(isAboutData);
  return JSON.stringify([outcome, faults.map(placeOf), changes.map(({ kind, before }) => [kind, before?.from])]);
}

/**
 * For texts whose words are replaced: whether they have the chosen fault. Where none is chosen, or the work does not
 * show it, the whole verdict must be the same, on the chosen tool and on the user's own.
 */
export async function faultTest(original: Snapshot): Promise<FaultTest> {
  const { about, fault: choice } = original.report;
  const wanted = chosenAmong((await outcomeOf(original)).faults, choice);
  if (wanted) {
    return (changed) => {
      const fault = chosenAmong(tryTool(about, trialOf(changed)).faults, choice);
      return !!fault && placeOf(fault) === placeOf(wanted);
    };
  }
  const verdicts = (snapshot: Snapshot) =>
    [...new Set([about, "yours"] as const)].map((tool) => verdictOf(tool, snapshot)).join();
  const before = verdicts(original);
  return (changed) => verdicts(changed) === before;
}
