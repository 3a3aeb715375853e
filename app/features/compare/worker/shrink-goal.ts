import { chosenAmong, LAYOUT_KINDS } from "../../../repro/comparison";
import type { KnownFault } from "../../../repro/judge/faults";
import type { Goal } from "../../../repro/shrink/shrinker";
import type { Repro } from "../../../repro/shrinking";
import type { Snapshot } from "../../../repro/snapshot";
import { outcomeOf } from "./chosen";
import { mistakeIn, tryTool } from "./trial";

/**
 * To keep the chosen fault, about the same comment or key, and to bring in no kind of fault that was not there.
 * Faults of layout may come, since a cut often uncovers one that a larger change hid.
 */
export async function faultGoal(snapshot: Snapshot): Promise<Goal> {
  const { source, edits, expected, options, report } = snapshot;
  const original = await outcomeOf(snapshot);
  const wanted = chosenAmong(original.faults, report.fault);
  if (!wanted) throw new Error("the result no longer has that finding");
  const kinds = new Set([...original.faults.map(({ kind }) => kind), ...LAYOUT_KINDS]);
  const isWanted = ({ subject }: KnownFault) => subject === wanted.subject;
  const wasValid = !mistakeIn(source, options);

  function indexIn(repro: Repro): number {
    if (wasValid && mistakeIn(repro.source, options)) return -1;
    const { faults, isDataJudged } = tryTool(report.about, { ...repro, options });
    if (isDataJudged !== original.isDataJudged || faults.some(({ kind }) => !kinds.has(kind))) return -1;
    return faults.filter(({ kind }) => kind === wanted?.kind).findIndex(isWanted);
  }

  return {
    start: {
      source,
      edits,
      expected: wanted.kind === "unexpected" ? expected : null,
      toolOutput: report.about === "yours" ? report.toolOutput : null,
    },
    shows: (repro) => indexIn(repro) >= 0,
    faultIn: (repro) => ({ kind: wanted.kind, index: indexIn(repro) }),
  };
}
