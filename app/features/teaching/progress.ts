import { createStore } from "zustand/vanilla";
import { parseJson } from "../../repro/snapshot";
import { storage } from "../../session/storage/local-storage";

const KEY = "tomlens:lessons";

function storedIds(): string[] {
  const saved = parseJson(storage.getItem(KEY) ?? "");
  return Array.isArray(saved) ? saved.filter((id) => typeof id === "string") : [];
}

/** The ids of the lessons that are done. They belong to the person, and are in no link. */
export const progress = createStore<{ done: readonly string[] }>(() => ({ done: storedIds() }));

export function markDone(id: string): void {
  // Another tab may have finished other lessons meanwhile.
  const done = [...new Set([...storedIds(), ...progress.getState().done, id])];
  progress.setState({ done });
  storage.setItem(KEY, JSON.stringify(done));
}
