// A model of ownership: a comment on a line of its own belongs to the table or array in which it stands.
import type { GapLine } from "../syntax/gap.js";
import { containerOf, isBeside, type Policy, sameLine } from "./policy.js";

export const container: Policy = (gap, source) => (index) => {
  const line = gap.lines[index] as GapLine;
  return isBeside(line) ? sameLine(gap, line, source) : { owner: containerOf(gap), rule: "inside" };
};
