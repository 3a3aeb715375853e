import type { Snapshot } from "../repro/snapshot";
import { addEntry, type Entry } from "./address";
import { attachDraft, flushDraft, saveDraft } from "./autosave";
import { dismiss, inform } from "./notices";
import { Draft, type StoredDraft } from "./storage/drafts";
import { type State, store, type Work, workOf } from "./store";
import { UndoHistory } from "./undo-history";

/** As many as a browser keeps entries in a tab's history. */
const MOST_VISITS = 50;
/** Notices that speak of the work on the page. */
const TOPICS = ["load", "link", "file", "draft", "output", "step", "expected", "exercise"];

/** An "example" is worth keeping as a draft only once it is edited. */
type Origin = "example" | "user";
type Shelved = Work & Pick<State, "undoHistory" | "carried">;

/** A piece of work that this tab has shown. It comes back as it was left, with its undo history. */
export interface Visit {
  readonly draft: Draft;
  readonly example: Snapshot | undefined;
  shelved: Shelved;
  /** How it came: what it took the place of, and the words for that. */
  load?: { replaced: Visit; message: string };
  /** The load that was undone to bring it back. */
  undone?: Visit;
}

/** The one on the page is the last. */
const visits: Visit[] = [];

export const currentVisit = (): Visit | undefined => visits.at(-1);
export const findVisit = (draft: string): Visit | undefined =>
  visits.filter((visit) => visit.draft.id === draft).at(-1);
export const entryOf = ({ draft, example }: Visit): Entry => ({ draft: draft.id, example });

export function newVisit(snapshot: Snapshot, origin: Origin, draft = new Draft()): Visit {
  const shelved = { ...workOf(snapshot), undoHistory: new UndoHistory(), carried: null };
  return { draft, example: origin === "example" ? snapshot : undefined, shelved };
}

function shelve(visit: Visit): void {
  flushDraft();
  const state = store.getState();
  const fields = Object.keys(visit.shelved).map((field) => [field, state[field as keyof Shelved]]);
  const { source, edits, expected } = state;
  // Without their last steps: a text that comes back is not one that was just typed in.
  const texts = {
    source: { text: source.text },
    edits: { text: edits.text },
    expected: expected && { text: expected.text },
  };
  visit.shelved = { ...Object.fromEntries(fields), ...texts };
  if (visit.example && !visit.draft.isEdited) visit.draft.discard();
}

function remember(visit: Visit): void {
  if (visits.includes(visit)) visits.splice(visits.indexOf(visit), 1);
  visits.push(visit);
  for (const oldest of visits.splice(0, visits.length - MOST_VISITS)) oldest.load = oldest.undone = undefined;
}

/** Puts other work on the page. What was there keeps its draft. */
export function show(visit: Visit): void {
  const left = currentVisit();
  if (left) shelve(left);
  remember(visit);
  for (const topic of TOPICS) dismiss(topic);
  const { expected, selection } = visit.shelved;
  attachDraft(visit.draft, () =>
    store.setState({
      ...visit.shelved,
      diffAgainst: expected ? "expected" : "source",
      treeMode: selection.row?.startsWith("#") ? "syntax" : "tables",
      treeFilter: "",
      treeOnlyChanges: false,
      treeToggled: {},
      // Past the last line: the result scrolls to the last change, and no line is marked.
      editsCursor: selection.side === "result" ? null : Infinity,
      pointed: null,
    }),
  );
}

/** Shows work in place of what is there, and offers to undo that. */
export function showLoaded(visit: Visit, message: string): void {
  const replaced = currentVisit();
  replaced?.shelved.undoHistory.noteLoad(false);
  visit.load = replaced && { replaced, message };
  show(visit);
  inform("load", message, [{ label: "Undo", run: undoLoad }]);
}

/** Gives the work on the page an entry of its own, so that Back leads to what was there before. */
function mark(visit: Visit): void {
  addEntry(entryOf(visit));
  saveDraft();
}

function loadVisit(visit: Visit, message: string): void {
  showLoaded(visit, message);
  mark(visit);
}

export function load(snapshot: Snapshot, origin: Origin, message: string): void {
  loadVisit(newVisit(snapshot, origin), message);
}

/** Work that is loaded a second time leaves its first place in the line of loads, or Undo would go round for ever. */
function takeOutOfLine(visit: Visit): void {
  visit.shelved.undoHistory.noteLoad(false);
  for (const other of visits) {
    if (other.load?.replaced === visit) other.load = visit.load && { ...other.load, replaced: visit.load.replaced };
  }
}

export function loadDraft({ id, snapshot }: StoredDraft): void {
  const known = findVisit(id);
  const visit = known && !known.draft.isOvertaken ? known : newVisit(snapshot, "user", new Draft(id));
  takeOutOfLine(visit);
  loadVisit(visit, `Opened the draft of ${snapshot.name}.`);
}

export function undoLoad(): void {
  const undone = currentVisit();
  const visit = undone?.load?.replaced;
  if (!visit) return;
  visit.undone = undone;
  visit.shelved.undoHistory.noteLoad(true);
  show(visit);
  mark(visit);
  inform("load", `Undid the last load, and brought back ${visit.shelved.name}.`, [{ label: "Redo", run: redoLoad }]);
}

export function redoLoad(): void {
  const visit = currentVisit()?.undone;
  if (visit?.load) loadVisit(visit, visit.load.message);
}
