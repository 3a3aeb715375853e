import type { Evidence } from "../../../repro/comparison";
import { evidenceFor } from "../../../repro/judge/evidence";
import type { Snapshot } from "../../../repro/snapshot";
import { outcomeOf } from "./chosen";
import { assertionFor, programOf } from "./programs";
import { peerOf } from "./trial";

/** What a written report says of the result that it is about. */
export async function evidenceOf(snapshot: Snapshot): Promise<Evidence> {
  const { about } = snapshot.report;
  const outcome = await outcomeOf(snapshot);
  const peer = peerOf(about);
  return {
    ...evidenceFor(snapshot, outcome.result, outcome.faults),
    credit: peer && { version: peer.version, binding: peer.binding },
    omissions: outcome.omissions.map(({ line, message }) => `edits line ${line}: ${message}`),
    program: peer && about !== "yours" ? programOf(about, snapshot, assertionFor(snapshot, outcome)).text : undefined,
  };
}
