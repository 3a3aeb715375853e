import { chosenAmong, type Evidence, type Fault } from "../../../repro/comparison";
import type { Snapshot } from "../../../repro/snapshot";
import { count } from "../../../shared/wording";
import { lineHunks } from "../../../text/line-diff";
import { writeUnified } from "../../../text/unified-diff";
import { outcomeOf } from "./chosen";
import { programOf } from "./programs";
import { peerOf } from "./trial";

const MOST_FAULTS = 20;

const describe = ({ source, message, lines }: Fault): string =>
  `${source ? `source line ${source.line}: ` : ""}${message}${lines > 1 ? ` (${count(lines, "line")})` : ""}`;

/** What a written report says of the result that it is about. */
export async function evidenceOf(snapshot: Snapshot): Promise<Evidence> {
  const { name, source, expected, report } = snapshot;
  const { result, faults, omissions } = await outcomeOf(snapshot);
  const chosen = chosenAmong(faults, report.fault);
  const others = faults.filter((fault) => fault !== chosen);
  const diffFrom = (text: string | null) =>
    text === null || result === undefined ? "" : writeUnified(name, text, lineHunks(text, result));
  const { about } = report;
  const peer = peerOf(about);
  return {
    credit: peer && { version: peer.version, binding: peer.binding },
    chosen: chosen && describe(chosen),
    others: [
      ...others.slice(0, MOST_FAULTS).map(describe),
      ...(others.length > MOST_FAULTS ? [`and ${others.length - MOST_FAULTS} more`] : []),
    ],
    omissions: omissions.map(({ line, message }) => `edits line ${line}: ${message}`),
    hasResult: result !== undefined,
    diff: diffFrom(source),
    expectedDiff: diffFrom(expected),
    program: peer && about !== "yours" ? programOf(about, snapshot, chosen?.message).text : undefined,
  };
}
