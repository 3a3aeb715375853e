import type { Change, runScript } from "../../engine/index";
import type { ParsedText } from "../text/parsed-text";

export type Step = ReturnType<typeof runScript>["steps"][number];

/** What a script did to a source. */
export interface Run {
  source: ParsedText;
  result: ParsedText;
  changes: Change[];
  steps: Step[];
}

export const untouched = (source: ParsedText): Run => ({ source, result: source, changes: [], steps: [] });
