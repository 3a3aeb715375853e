import { fieldsOf, parseJson, readSnapshot, type Snapshot } from "../../repro/snapshot";
import { storage } from "./local-storage";

const PREFIX = "tomlens:draft:v1:";
export const MAX_DRAFTS = 20;

export interface StoredDraft {
  id: string;
  savedAt: number;
  snapshot: Snapshot;
}

function readDraft(id: string): StoredDraft | undefined {
  const saved = fieldsOf(parseJson(storage.getItem(PREFIX + id) ?? ""));
  const snapshot = readSnapshot(saved);
  return snapshot && { id, savedAt: Number(saved.savedAt) || 0, snapshot };
}

/** Newest first. Records that cannot be read are passed over and left as they are. */
export function listDrafts(): StoredDraft[] {
  return storage
    .keys()
    .flatMap((key) => (key.startsWith(PREFIX) ? (readDraft(key.slice(PREFIX.length)) ?? []) : []))
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function deleteDraft(id: string): void {
  storage.removeItem(PREFIX + id);
}

const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

/** One tab's hold on a stored draft. It never writes over what another tab has written. */
export class Draft {
  /** Whether the user has changed the work since it was opened. */
  isEdited = false;
  private lastSeen: string | null;

  constructor(public id: string = newId()) {
    this.lastSeen = storage.getItem(PREFIX + id);
  }

  get isStored(): boolean {
    return this.lastSeen !== null;
  }

  /** Whether another tab has changed it since this one last read or wrote it. */
  get isOvertaken(): boolean {
    const stored = storage.getItem(PREFIX + this.id);
    return stored !== null && stored !== this.lastSeen;
  }

  /** "forked" means saved under a new id, because another tab changed this draft. */
  save(snapshot: Snapshot): "saved" | "forked" | "failed" {
    const forked = this.isOvertaken;
    const isNew = forked || storage.getItem(PREFIX + this.id) === null;
    const id = forked ? newId() : this.id;
    const record = JSON.stringify({ savedAt: Date.now(), ...snapshot });
    if (!storage.setItem(PREFIX + id, record)) return "failed";
    this.id = id;
    this.lastSeen = record;
    if (isNew) for (const old of listDrafts().slice(MAX_DRAFTS)) deleteDraft(old.id);
    return forked ? "forked" : "saved";
  }

  discard(): void {
    if (storage.getItem(PREFIX + this.id) === this.lastSeen) deleteDraft(this.id);
    this.lastSeen = null;
  }
}
