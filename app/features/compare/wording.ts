import { FAULT_KINDS, type FaultKind, type Verdict } from "../../repro/comparison";
import type { Report, Tool } from "../../repro/snapshot";
import { count } from "../../shared/wording";
import type { Standing } from "./comparer";

export const toolLabel = (tool: Tool, { toolName }: Report): string =>
  tool === "yours" ? toolName.trim() || "Your tool" : tool;

const SUMMARIES: Record<FaultKind, (total: number) => string> = {
  refused: () => "refuses the source",
  threw: () => "throws",
  invalid: () => "invalid TOML",
  data: () => "wrong data",
  unexpected: () => "not the expected result",
  "comment-lost": (total) => `${count(total, "comment")} lost`,
  "comment-reassigned": (total) => `${count(total, "comment")} misplaced`,
  "comment-moved": (total) => `${count(total, "comment")} moved`,
  "comment-added": (total) => `${count(total, "comment")} added`,
  reordered: (total) => `${count(total, "key")} reordered`,
  respelled: (total) => `${count(total, "value")} respelled`,
  requoted: (total) => `${count(total, "value")} in other quotes`,
  rewrapped: (total) => `${count(total, "array")} rewrapped`,
  misshapen: (total) => `${count(total, "element")} out of shape`,
  "blank-lines": () => "blank lines changed",
  respaced: (total) => `${count(total, "line")} respaced`,
  "line-endings": () => "line endings changed",
  "byte-order-mark": () => "byte-order mark changed",
};

const WITHOUT_FAULTS: Record<Verdict["outcome"], string> = {
  judged: "no damage",
  failed: "fails",
  absent: "paste or drop its output",
  unjudged: "reads the source",
};

/** A result in a few words. */
export function headlineOf(tool: Tool, standing: Standing): { text: string; tone: "good" | "bad" | "quiet" } {
  if ("stopped" in standing) return { text: standing.stopped.replace(/ \(.*/s, ""), tone: "bad" };
  const { outcome, totals, omissions, isDataJudged } = standing.verdict;
  const faults = FAULT_KINDS.flatMap(([kind]) => (totals[kind] ? SUMMARIES[kind](totals[kind]) : []));
  const skipped = omissions.filter(({ isSkipped }) => isSkipped).length;
  const plain = tool === "yours" && outcome === "unjudged" ? "not judged" : WITHOUT_FAULTS[outcome];
  const parts = [
    ...(faults.length ? faults : [isDataJudged ? plain : "layout kept, data not judged"]),
    ...(skipped ? [`cannot express ${count(skipped, "edit")}`] : []),
  ];
  const isJudgedWhole = outcome === "judged" && isDataJudged && !skipped;
  return { text: parts.join(", "), tone: faults.length ? "bad" : isJudgedWhole ? "good" : "quiet" };
}
