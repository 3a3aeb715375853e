import { BLANK, FormatError, type Snapshot } from "../shared/snapshot";
import { Draft, listDrafts, type StoredDraft } from "../storage/drafts";
import { decodeLink } from "../storage/link";
import { attachDraft, clearFragment, currentDraft, flushDraft, rememberedDraftId, saveDraft } from "./autosave";
import { dismiss, inform, warn } from "./notices";
import { store, type Work, workOf } from "./store";

const MAX_UNDO = 10;

/** "link" and "draft" are kept elsewhere already; an "example" is worth keeping only once it is edited. */
type Origin = "link" | "draft" | "example" | "user";

const earlier: { work: Work; draft: Draft; origin: Origin }[] = [];
let origin: Origin = "example";

function show(work: Work, draft: Draft, from: Origin): void {
  origin = from;
  for (const topic of ["link", "file", "draft", "output"]) dismiss(topic);
  attachDraft(draft, () =>
    store.setState({
      ...work,
      diffAgainst: work.expected ? "expected" : "source",
      treeMode: work.selection.row?.startsWith("#") ? "syntax" : "tables",
      treeFilter: "",
      treeOnlyChanges: false,
      treeToggled: {},
      // Past the last line: the result scrolls to the last change, and no line is marked.
      editsCursor: work.selection.side === "result" ? null : Infinity,
      pointed: null,
    }),
  );
}

/** Puts other work on the page. What was there keeps its draft, and Undo brings it back. */
export function load(snapshot: Snapshot, from: Origin, message: string, next = new Draft()): void {
  flushDraft();
  const { draft, edited } = currentDraft();
  const { source, edits, expected, options, name, example, exercise, report, tab, selection } = store.getState();
  const work = { source, edits, expected, options, name, example, exercise, report, tab, selection };
  earlier.push({ work, draft, origin: edited ? "user" : origin });
  if (earlier.length > MAX_UNDO) earlier.shift();
  if (origin === "example" && !edited) draft.discard();
  show(workOf(snapshot), next, from);
  if (from !== "link") {
    clearFragment();
    saveDraft();
  }
  inform("load", message, [{ label: "Undo", run: undoLoad }]);
}

export function loadDraft({ id, snapshot }: StoredDraft): void {
  load(snapshot, "draft", `Opened the draft of ${snapshot.name}.`, new Draft(id));
}

/** Whether there was a load to undo. */
export function undoLoad(): boolean {
  const last = earlier.pop();
  if (!last) return false;
  const { draft, edited } = currentDraft();
  if (!edited && origin !== "draft") draft.discard();
  dismiss("load");
  show(last.work, last.draft, last.origin);
  clearFragment();
  saveDraft();
  return true;
}

async function readAddress(): Promise<Snapshot | FormatError | undefined> {
  return location.hash ? decodeLink(location.hash).catch((error: FormatError) => error) : undefined;
}

function remarkOn(link: Snapshot | FormatError | undefined): void {
  if (link instanceof FormatError) warn("link", `${link.message} Your own work is untouched.`);
  else if (link && link.engine !== BLANK.engine) {
    inform("link", `This link was made with tomlens ${link.engine}. This is ${BLANK.engine}, so results may differ.`);
  }
}

/** Shows the link in the address, else this tab's draft, else the latest draft, else `welcome`. */
export async function loadFirst(welcome: Snapshot): Promise<void> {
  const link = await readAddress();
  const drafts = listDrafts();
  const stored = drafts.find(({ id }) => id === rememberedDraftId()) ?? drafts[0];
  if (stored) show(workOf(stored.snapshot), new Draft(stored.id), "draft");
  if (link && !(link instanceof FormatError)) {
    const isOwnLink = stored?.snapshot.source === link.source && stored.snapshot.edits === link.edits;
    if (!stored || isOwnLink) show(workOf(link), new Draft(), "link");
    else load(link, "link", "Opened a link. Your own work is kept under Drafts.");
  } else if (!stored) show(workOf(welcome), new Draft(), "example");
  remarkOn(link);

  addEventListener("hashchange", async () => {
    const pasted = await readAddress();
    if (pasted && !(pasted instanceof FormatError)) load(pasted, "link", "Opened a link.");
    remarkOn(pasted);
  });
}
