import { clearFragment, currentEntry, setEntry } from "./address";
import { CONTENT_FIELDS } from "./content";
import { dismiss, inform, warn } from "./notices";
import { EMBEDDED } from "./storage/embedding";
import { openDialog, snapshotOf, store, watch } from "./store";
import { storedTyping } from "./typing";
import type { Work } from "./work";

const DELAY_MS = 300;
/** No browser's local storage holds more, and finding that out on each keystroke would stall the page. */
const MAX_DRAFT_LENGTH = 5 * 1024 * 1024;

export function saveDraft(): void {
  if (EMBEDDED) return;
  const state = store.getState();
  const { work } = state;
  const { draft } = work;
  clearTimeout(work.saveTimer);
  work.saveTimer = undefined;
  const fits = state.source.text.length <= MAX_DRAFT_LENGTH;
  const isOwnEntry = currentEntry()?.draft === draft.id;
  const outcome = fits ? draft.save({ ...snapshotOf(state), typing: storedTyping(state) }) : "failed";
  store.setState({ draft: outcome === "failed" ? "failed" : "saved" });
  if (outcome === "failed") {
    const cause = fits ? "this browser's storage is full or blocked" : "the file is too large for browser storage";
    const remedies = fits ? [{ label: "Make room", run: () => openDialog("drafts") }] : [];
    if (state.draft !== "failed")
      warn("draft", `Your work is not saved: ${cause}. Use Save result or Share to keep it.`, remedies);
    return;
  }
  dismiss("draft");
  if (outcome !== "forked") return;
  if (isOwnEntry) setEntry({ draft: draft.id, example: undefined });
  inform("fork", "Another tab changed this draft, so this tab now has its own. Both are under Drafts.");
}

function saveSoon(work: Work): void {
  clearTimeout(work.saveTimer);
  work.saveTimer = setTimeout(saveDraft, DELAY_MS);
}

export function flushDraft(): void {
  const { work, draft } = store.getState();
  if (work.saveTimer !== undefined || draft === "failed") saveDraft();
}

/** Counts the work as changed by the user, and saves it after a pause. */
export function noteEdited(): void {
  const { work } = store.getState();
  work.draft.isEdited = true;
  // The link in the address no longer says what the page shows.
  clearFragment();
  saveSoon(work);
}

export function startAutosave(): void {
  const edited = CONTENT_FIELDS.filter((field) => field !== "tab" && field !== "selection");
  watch(edited, ({ work }, before) => work === before.work && noteEdited());
  watch(["tab"], ({ work }, before) => work === before.work && work.draft.isStored && saveSoon(work));
  addEventListener("pagehide", flushDraft);
  document.addEventListener("visibilitychange", flushDraft);
  addEventListener("beforeunload", (event) => {
    flushDraft();
    const { work, draft } = store.getState();
    if (work.draft.isEdited && draft === "failed") event.preventDefault();
  });
}
