import { count } from "../../shared/wording";
import { lineHunks } from "../../text/line-diff";
import { writeUnified } from "../../text/unified-diff";
import { chosenAmong, type Evidence, type Fault } from "../comparison";
import type { Snapshot } from "../snapshot";

const MOST_FAULTS = 20;

export const describeFault = ({ source, result, message, lines }: Fault): string => {
  const place = source ? `source line ${source.line}: ` : result ? `output line ${result.line}: ` : "";
  return `${place}${message}${lines > 1 ? ` (${count(lines, "line")})` : ""}`;
};

/** What a written report says of a result and its faults, whichever tool made it. */
export function evidenceFor(
  { name, source, expected, report }: Snapshot,
  result: string | undefined,
  faults: Fault[],
): Evidence {
  const chosen = chosenAmong(faults, report.fault);
  const others = faults.filter((fault) => fault !== chosen);
  const diffFrom = (text: string | null) =>
    text === null || result === undefined ? "" : writeUnified(name, text, lineHunks(text, result));
  return {
    credit: undefined,
    chosen: chosen && describeFault(chosen),
    others: [
      ...others.slice(0, MOST_FAULTS).map(describeFault),
      ...(others.length > MOST_FAULTS ? [`and ${others.length - MOST_FAULTS} more`] : []),
    ],
    omissions: [],
    hasResult: result !== undefined,
    diff: diffFrom(source),
    expectedDiff: diffFrom(expected),
    program: undefined,
  };
}
