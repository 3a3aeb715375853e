// The fault that a report is about, and whether other texts still show it.

import type { FaultTest } from "../../../repro/anonymise/symptom";
import { chosenAmong, type Trial } from "../../../repro/comparison";
import type { Snapshot } from "../../../repro/snapshot";
import { loadTool, type Outcome, tryTool } from "./trial";

const trialOf = ({ source, edits, options, report }: Snapshot): Trial => ({
  source,
  edits,
  options,
  toolOutput: report.toolOutput,
});

export async function outcomeOf(snapshot: Snapshot): Promise<Outcome> {
  await loadTool(snapshot.report.about);
  return tryTool(snapshot.report.about, trialOf(snapshot));
}

/**
 * For texts whose words are replaced and whose lines stay: whether they have the chosen fault on the same lines.
 * Nothing where no fault is chosen, or the work does not show it.
 */
export async function faultTest(original: Snapshot): Promise<FaultTest | undefined> {
  const { about, fault: choice } = original.report;
  const wanted = chosenAmong((await outcomeOf(original)).faults, choice);
  if (!wanted) return undefined;
  return (changed) => {
    const fault = chosenAmong(tryTool(about, trialOf(changed)).faults, choice);
    return !!fault && fault.source?.line === wanted.source?.line && fault.resultLine === wanted.resultLine;
  };
}
