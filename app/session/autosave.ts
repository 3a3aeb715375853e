import { clearFragment, currentEntry, setEntry } from "./address";
import { dismiss, inform, warn } from "./notices";
import { Draft } from "./storage/drafts";
import { EMBEDDED } from "./storage/embedding";
import { openDialog, snapshotOf, store, watch } from "./store";

const DELAY_MS = 300;
/** No browser's local storage holds more, and finding that out on each keystroke would stall the page. */
const MAX_DRAFT_LENGTH = 5 * 1024 * 1024;

let draft = new Draft();
let timer: ReturnType<typeof setTimeout> | undefined;
let attaching = false;

export const currentDraft = (): Draft => draft;

export function saveDraft(): void {
  if (EMBEDDED) return;
  clearTimeout(timer);
  timer = undefined;
  const state = store.getState();
  const fits = state.source.text.length <= MAX_DRAFT_LENGTH;
  const isOwnEntry = currentEntry()?.draft === draft.id;
  const outcome = fits ? draft.save(snapshotOf(state)) : "failed";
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

function saveSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(saveDraft, DELAY_MS);
}

export function flushDraft(): void {
  if (timer !== undefined || store.getState().draft === "failed") saveDraft();
}

/** Runs `replaceWork` without counting it as an edit, and saves to `next` from then on. */
export function attachDraft(next: Draft, replaceWork: () => void): void {
  draft = next;
  attaching = true;
  replaceWork();
  attaching = false;
  store.setState({ draft: next.isStored ? "saved" : "none" });
}

export function startAutosave(): void {
  watch(["source", "edits", "expected", "options", "example", "exercise", "report"], () => {
    if (attaching) return;
    draft.isEdited = true;
    // The link in the address no longer says what the page shows.
    clearFragment();
    saveSoon();
  });
  watch(["tab"], () => !attaching && draft.isStored && saveSoon());
  addEventListener("pagehide", flushDraft);
  document.addEventListener("visibilitychange", flushDraft);
  addEventListener("beforeunload", (event) => {
    flushDraft();
    if (draft.isEdited && store.getState().draft === "failed") event.preventDefault();
  });
}
