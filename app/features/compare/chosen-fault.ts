// A finding is stored by its kind and index. While the texts are edited, this keeps that pointing at the same one.
import { chosenAmong, type Fault } from "../../repro/comparison";
import type { FaultChoice } from "../../repro/snapshot";
import { changeReport } from "../../session/editing";
import { store } from "../../session/store";

let followed: { choice: FaultChoice; message: string | undefined } | undefined;

let lastCount = 0;

export function chooseFault(chosen: (FaultChoice & Pick<Fault, "message">) | null): void {
  const choice = chosen && { kind: chosen.kind, index: chosen.index };
  followed = choice ? { choice, message: chosen?.message } : undefined;
  changeReport({ fault: choice });
}

/** Takes the newest faults of the tool that the report is about. A choice that would now name another is dropped. */
export function followChosenFault(faults: Fault[]): void {
  const choice = store.getState().report.fault;
  if (!choice) {
    lastCount = faults.length;
    return;
  }
  const named = chosenAmong(faults, choice);
  if (followed?.choice !== choice || !followed.message) followed = { choice, message: named?.message };
  const { message } = followed;
  // With as many findings as before, the chosen one has only been reworded.
  const isAsLong = faults.length === lastCount;
  if (named) lastCount = faults.length;
  if (!message || named?.message === message) return;
  const index = faults.filter(({ kind }) => kind === choice.kind).findIndex((fault) => fault.message === message);
  if (index >= 0) chooseFault({ kind: choice.kind, index, message });
  else if (named && isAsLong) followed.message = named.message;
  else if (named) chooseFault(null);
}
