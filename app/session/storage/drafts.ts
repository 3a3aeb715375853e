import { fieldsOf, parseJson, readSnapshot, type Snapshot } from "../../repro/snapshot";
import { isLesson } from "../../shared/course";
import { storage } from "./local-storage";

const DRAFT_PREFIX = "tomlens:draft:v1:";
/** Work on a lesson is kept apart, so that the course never pushes out a draft of the user's own. */
const ATTEMPT_PREFIX = "tomlens:attempt:v1:";
export const MAX_DRAFTS = 20;

export interface StoredDraft {
  id: string;
  savedAt: number;
  snapshot: Snapshot;
}

/** A draft's id is in its key. An attempt's key names its lesson, and so its id is in the record. */
function read(key: string): StoredDraft | undefined {
  const saved = fieldsOf(parseJson(storage.getItem(key) ?? ""));
  const snapshot = readSnapshot(saved);
  const id = key.startsWith(DRAFT_PREFIX) ? key.slice(DRAFT_PREFIX.length) : String(saved.id);
  return snapshot && { id, savedAt: Number(saved.savedAt) || 0, snapshot };
}

const keysUnder = (prefix: string) => storage.keys().filter((key) => key.startsWith(prefix));

/** Newest first. Records that cannot be read are passed over and left as they are. */
const list = (...prefixes: string[]): StoredDraft[] =>
  prefixes
    .flatMap(keysUnder)
    .flatMap((key) => read(key) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);

const isAttempt = ({ snapshot }: StoredDraft) => isLesson(snapshot.example);

/** Release 0.2.0 stored attempts among the drafts. Each stays there, outside the count, until it is opened again. */
export const listDrafts = (): StoredDraft[] => list(DRAFT_PREFIX);

/** Drafts and attempts together. */
export const listSaved = (): StoredDraft[] => list(DRAFT_PREFIX, ATTEMPT_PREFIX);

export const listAttempts = (): StoredDraft[] => listSaved().filter(isAttempt);

export function deleteDraft(id: string): void {
  storage.removeItem(DRAFT_PREFIX + id);
}

function deleteOldestDrafts(): void {
  const own = listDrafts().filter((draft) => !isAttempt(draft));
  for (const { id } of own.slice(MAX_DRAFTS)) deleteDraft(id);
}

/** A lesson has one place for its example and one for its exercise, so that a look at one keeps the other. */
const attemptKey = ({ example, exercise }: Snapshot) =>
  `${ATTEMPT_PREFIX}${example}:${exercise ? "exercise" : "example"}`;

const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

let lastSavedAt = 0;

/** Leaving work and opening other work saves both, often within a millisecond, and the order must show. */
function timeOfSaving(): number {
  lastSavedAt = Math.max(Date.now(), lastSavedAt + 1);
  return lastSavedAt;
}

/** One tab's hold on a stored draft or attempt. It never writes over a draft that another tab has written. */
export class Draft {
  /** Whether the user has changed the work since it was opened. */
  isEdited = false;
  id: string;
  private key: string;
  private lastSeen: string | null;

  constructor(id?: string) {
    this.id = id ?? newId();
    const attempt = id && keysUnder(ATTEMPT_PREFIX).find((key) => read(key)?.id === id);
    this.key = attempt || DRAFT_PREFIX + this.id;
    this.lastSeen = storage.getItem(this.key);
  }

  get isStored(): boolean {
    return this.lastSeen !== null;
  }

  /** Whether another tab has changed it since this one last read or wrote it. */
  get isOvertaken(): boolean {
    const stored = storage.getItem(this.key);
    return stored !== null && stored !== this.lastSeen;
  }

  /** A field that only a draft has, and no link, as it was stored. */
  read(field: "typing"): unknown {
    return this.lastSeen?.includes(`"${field}":`) ? fieldsOf(parseJson(this.lastSeen))[field] : undefined;
  }

  /** "forked" means saved under a new id, because another tab changed this draft. */
  save(snapshot: Snapshot & { typing?: unknown }): "saved" | "forked" | "failed" {
    return isLesson(snapshot.example) ? this.saveAttempt(snapshot) : this.saveDraft(snapshot);
  }

  /** For an example that was never changed. An attempt stays, since it also says where a lesson was left. */
  discard(): void {
    if (this.key.startsWith(ATTEMPT_PREFIX)) return;
    this.remove();
    this.lastSeen = null;
  }

  private saveAttempt(snapshot: Snapshot): "saved" | "failed" {
    return this.write(attemptKey(snapshot), { id: this.id, ...snapshot }) ? "saved" : "failed";
  }

  private saveDraft(snapshot: Snapshot): "saved" | "forked" | "failed" {
    const forked = this.key.startsWith(DRAFT_PREFIX) && this.isOvertaken;
    const id = forked ? newId() : this.id;
    const isNew = storage.getItem(DRAFT_PREFIX + id) === null;
    if (!this.write(DRAFT_PREFIX + id, snapshot)) return "failed";
    this.id = id;
    if (isNew) deleteOldestDrafts();
    return forked ? "forked" : "saved";
  }

  /** Work that joins or leaves a lesson moves, so that it is stored in one place only. */
  private write(key: string, fields: object): boolean {
    const record = JSON.stringify({ savedAt: timeOfSaving(), ...fields });
    if (!storage.setItem(key, record)) return false;
    if (key !== this.key) this.remove();
    this.key = key;
    this.lastSeen = record;
    return true;
  }

  private remove(): void {
    if (storage.getItem(this.key) === this.lastSeen) storage.removeItem(this.key);
  }
}
