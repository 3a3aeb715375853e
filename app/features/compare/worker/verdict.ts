import type { Diff, Fault, Trial, Verdict } from "../../../repro/comparison";
import type { Tool } from "../../../repro/snapshot";
import { diffLines } from "./diff-lines";
import { tryTool } from "./trial";

const MOST_FAULTS_OF_A_KIND = 500;
const MOST_DIFF_LINES = 10_000;

function diffOf(before: string | undefined, after: string | undefined): Diff {
  const lines = before === undefined || after === undefined ? [] : diffLines(before, after);
  return { lines: lines.slice(0, MOST_DIFF_LINES), isCut: lines.length > MOST_DIFF_LINES };
}

/** The tool must be loaded. */
export function verdictOn(tool: Tool, trial: Trial): Verdict {
  const { faults: all, ...rest } = tryTool(tool, trial);
  const totals: Verdict["totals"] = {};
  const faults: Fault[] = [];
  for (const { subject: _, ...fault } of all) {
    totals[fault.kind] = (totals[fault.kind] ?? 0) + fault.lines;
    // Those of one kind stand together.
    if (faults.at(-MOST_FAULTS_OF_A_KIND)?.kind !== fault.kind) faults.push(fault);
  }
  const diffs = { source: diffOf(trial.source, rest.result), wanted: diffOf(rest.wanted?.text, rest.result) };
  return { ...rest, faults, totals, diffs };
}
