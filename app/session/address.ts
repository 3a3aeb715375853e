// The tab's history. Each entry names the work that it shows, so that a reload, Back and Forward find it, and no
// other tab shares it. An embedded page leaves the history alone: it is its host's.
import { fieldsOf, readSnapshot, type Snapshot } from "../repro/snapshot";
import { EMBEDDED } from "./storage/embedding";

export interface Entry {
  draft: string;
  /** An example has no draft of its own once it is left unchanged, so the entry holds it. */
  example: Snapshot | undefined;
}

const withoutFragment = () => location.pathname + location.search;

/** Nothing for an address that was just followed or typed. */
export function currentEntry(): Entry | undefined {
  const { draft, example } = fieldsOf(history.state);
  return typeof draft === "string" ? { draft, example: readSnapshot(example) } : undefined;
}

function write(method: "pushState" | "replaceState", entry: Entry | undefined, address?: string): void {
  try {
    if (!EMBEDDED) history[method](entry, "", address);
  } catch {
    // Safari refuses more than a hundred of these in ten seconds. The work is shown and saved all the same.
  }
}

export const addEntry = (entry: Entry): void => write("pushState", entry, withoutFragment());

export const setEntry = (entry: Entry): void => write("replaceState", entry);

export function clearFragment(): void {
  if (location.hash) write("replaceState", currentEntry(), withoutFragment());
}
