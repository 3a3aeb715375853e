import type { Keeping } from "../anonymised";
import type { Snapshot } from "../snapshot";
import { Anonymiser } from "./anonymiser";
import type { FaultTest } from "./symptom";

/** A worker's part in anonymising. Only the worker with the other libraries can test for a fault of theirs. */
export function anonymisingApi(faultTestOf?: (snapshot: Snapshot) => Promise<FaultTest | undefined>) {
  let anonymiser: Anonymiser | undefined;
  return {
    async startAnonymising(snapshot: Snapshot): Promise<void> {
      anonymiser = new Anonymiser(snapshot, Math.random, await faultTestOf?.(snapshot));
    },
    anonymise: (keeping: Keeping) => anonymiser?.anonymise(keeping),
    neededWords: () => anonymiser?.neededWords(),
  };
}
