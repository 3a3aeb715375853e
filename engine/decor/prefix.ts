// A model of ownership: a comment belongs to whatever comes next.
import type { GapLine } from "../syntax/gap.js";
import { isBeside, type Policy, sameLine } from "./policy.js";

export const prefix: Policy = (gap, source) => (index) => {
  const line = gap.lines[index] as GapLine;
  if (line.comma === undefined && isBeside(line)) return sameLine(gap, line, source);
  if (gap.after) return { owner: gap.after, rule: "next" };
  return { owner: gap.list?.entry, rule: gap.list ? "inside" : "document" };
};
