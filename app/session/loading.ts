// Puts work on the page. Nothing else changes which work is open.
import type { Snapshot } from "../repro/snapshot";
import { addEntry, type Entry } from "./address";
import { flushDraft, saveDraft } from "./autosave";
import { keptFeatures } from "./feature-store";
import { dismiss, inform } from "./notices";
import { Draft, type StoredDraft } from "./storage/drafts";
import { store } from "./store";
import { type Origin, Work } from "./work";

/** As many as a browser keeps entries in a tab's history. */
const MOST_REMEMBERED = 50;
/** Notices that speak of the work on the page. */
const TOPICS = ["load", "link", "file", "draft", "output", "step", "expected", "exercise"];

/** The work that this tab has shown, ending with what is on the page. */
const remembered: Work[] = [];

/** By the id of its draft. */
export const findWork = (draft: string): Work | undefined => remembered.findLast((work) => work.draft.id === draft);
export const entryOf = ({ draft, example }: Work): Entry => ({ draft: draft.id, example });

function remember(work: Work): void {
  if (remembered.includes(work)) remembered.splice(remembered.indexOf(work), 1);
  remembered.push(work);
  for (const oldest of remembered.splice(0, remembered.length - MOST_REMEMBERED))
    oldest.load = oldest.undone = undefined;
}

/** Puts other work on the page. What was there keeps its draft. */
export function show(work: Work): void {
  flushDraft();
  remembered.at(-1)?.shelve(store.getState(), keptFeatures());
  remember(work);
  for (const topic of TOPICS) dismiss(topic);
  work.phase = "opening";
  store.setState({
    ...work.content,
    work,
    draft: work.draft.isStored ? "saved" : "none",
    editsCursor: null,
    pointed: null,
  });
}

/** Shows work in place of what is there, and offers to undo that. */
export function showLoaded(work: Work, message: string): void {
  const replaced = remembered.at(-1);
  replaced?.undoHistory.noteLoad(false);
  work.load = replaced && { replaced, message };
  show(work);
  inform("load", message, [{ label: "Undo", run: undoLoad }]);
}

/** Gives the work on the page an entry of its own, so that Back leads to what was there before. */
function mark(work: Work): void {
  addEntry(entryOf(work));
  saveDraft();
}

function loadWork(work: Work, message: string): void {
  showLoaded(work, message);
  mark(work);
}

/** Opens new work. It is saved as a new draft, unless it is given one. */
export function load(snapshot: Snapshot, origin: Origin, message: string, draft?: Draft): void {
  loadWork(new Work(snapshot, origin, draft), message);
}

/** Work that is loaded a second time leaves its first place in the line of loads, or Undo would go round for ever. */
function takeOutOfLine(work: Work): void {
  work.undoHistory.noteLoad(false);
  for (const other of remembered) {
    if (other.load?.replaced === work) other.load = work.load && { ...other.load, replaced: work.load.replaced };
  }
}

/** Opens a stored draft, with its undo history if this tab has shown it. */
export function loadDraft({ id, snapshot }: StoredDraft, message = `Opened the draft of ${snapshot.name}.`): void {
  const known = findWork(id);
  const work = known && !known.draft.isOvertaken ? known : new Work(snapshot, "user", new Draft(id));
  if (work === store.getState().work) return;
  takeOutOfLine(work);
  // However it was first made, it does not come from the work that is on the page now.
  if (work.origin === "derived") work.origin = "user";
  loadWork(work, message);
}

export function undoLoad(): void {
  const undone = store.getState().work;
  const work = undone.load?.replaced;
  if (!work) return;
  work.undone = undone;
  work.undoHistory.noteLoad(true);
  show(work);
  mark(work);
  inform("load", `Undid the last load, and brought back ${work.content.name}.`, [{ label: "Redo", run: redoLoad }]);
}

export function redoLoad(): void {
  const work = store.getState().work.undone;
  if (work?.load) loadWork(work, work.load.message);
}
