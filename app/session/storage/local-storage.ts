import { EMBEDDED } from "./embedding";

/** A frame in someone else's page leaves the visitor's drafts and choices alone, as if storage were blocked. */
function visitorsStorage(): Storage {
  if (EMBEDDED) throw new Error("An embedded page has no storage.");
  return localStorage;
}

/** Local storage that never throws: where it is blocked, even naming it is an error. */
export const storage = {
  getItem(key: string): string | null {
    try {
      return visitorsStorage().getItem(key);
    } catch {
      return null;
    }
  },

  /** Whether the value was stored. */
  setItem(key: string, value: string): boolean {
    try {
      visitorsStorage().setItem(key, value);
      return true;
    } catch {
      return false;
    }
  },

  removeItem(key: string): void {
    if (storage.getItem(key) !== null) visitorsStorage().removeItem(key);
  },

  keys(): string[] {
    try {
      return Array.from({ length: visitorsStorage().length }, (_, index) => visitorsStorage().key(index) ?? "");
    } catch {
      return [];
    }
  },
};
