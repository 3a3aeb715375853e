import { chosenAmong, type Evidence } from "../../../repro/comparison";
import { evidenceFor } from "../../../repro/judge/evidence";
import type { Snapshot } from "../../../repro/snapshot";
import { outcomeOf } from "./chosen";
import { programOf } from "./programs";
import { peerOf } from "./trial";

/** What a written report says of the result that it is about. */
export async function evidenceOf(snapshot: Snapshot): Promise<Evidence> {
  const { about, fault } = snapshot.report;
  const { result, faults, omissions } = await outcomeOf(snapshot);
  const peer = peerOf(about);
  return {
    ...evidenceFor(snapshot, result, faults),
    credit: peer && { version: peer.version, binding: peer.binding },
    omissions: omissions.map(({ line, message }) => `edits line ${line}: ${message}`),
    program:
      peer && about !== "yours" ? programOf(about, snapshot, chosenAmong(faults, fault)?.message).text : undefined,
  };
}
