import type { Fault, Trial, Verdict } from "../../shared/comparison";
import type { Tool } from "../../shared/snapshot";
import { diffLines } from "./diff-lines";
import { tryTool } from "./trial";

const MOST_FAULTS_OF_A_KIND = 500;
const MOST_DIFF_LINES = 10_000;

/** The tool must be loaded. */
export function verdictOn(tool: Tool, trial: Trial): Verdict {
  const { result, faults: all, ...rest } = tryTool(tool, trial);
  const totals: Verdict["totals"] = {};
  const faults: Fault[] = [];
  for (const { subject: _, ...fault } of all) {
    const total = (totals[fault.kind] ?? 0) + 1;
    totals[fault.kind] = total;
    if (total <= MOST_FAULTS_OF_A_KIND) faults.push(fault);
  }
  const diff = result === undefined ? [] : diffLines(trial.source, result);
  return { ...rest, faults, totals, diff: diff.slice(0, MOST_DIFF_LINES), isDiffCut: diff.length > MOST_DIFF_LINES };
}
