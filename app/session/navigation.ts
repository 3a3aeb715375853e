// What the address asks for: on opening the page, on following a link, and on Back and Forward.

import { decodeLink } from "../repro/link";
import { BLANK, FormatError, type Snapshot } from "../repro/snapshot";
import { clearFragment, currentEntry, type Entry, setEntry } from "./address";
import { saveDraft } from "./autosave";
import { currentVisit, entryOf, findVisit, newVisit, show, showLoaded, type Visit } from "./loading";
import { inform, warn } from "./notices";
import { Draft, listDrafts, type StoredDraft } from "./storage/drafts";

type Link = Snapshot | FormatError | undefined;

const readLink = async (): Promise<Link> =>
  location.hash ? decodeLink(location.hash).catch((error: FormatError) => error) : undefined;

const isWork = (link: Link): link is Snapshot => !!link && !(link instanceof FormatError);

const visitOf = ({ id, snapshot }: StoredDraft): Visit => newVisit(snapshot, "user", new Draft(id));

/** An entry's work, where this page has not shown it since it was loaded. */
function recall({ draft, example }: Entry): Visit | undefined {
  const stored = listDrafts().find(({ id }) => id === draft);
  return stored ? visitOf(stored) : example && newVisit(example, "example", new Draft(draft));
}

/** Ties the entry to whatever is on the page now, and says what there is to say of its link. */
function settleOn(link: Link): void {
  const visit = currentVisit();
  if (visit) setEntry(entryOf(visit));
  if (link instanceof FormatError) warn("link", `${link.message} Your own work is untouched.`);
  else if (link && link.engine !== BLANK.engine) {
    inform("link", `This link was made with tomlens ${link.engine}. This is ${BLANK.engine}, so results may differ.`);
  }
}

function goBackTo(visit: Visit): void {
  if (visit !== currentVisit()) show(visit);
  if (visit.draft.isEdited) clearFragment();
  settleOn(undefined);
  if (!location.hash && !visit.draft.isStored) saveDraft();
}

let moves = 0;

async function followAddress(): Promise<void> {
  const move = ++moves;
  const entry = currentEntry();
  const known = entry && (findVisit(entry.draft) ?? (location.hash ? undefined : recall(entry)));
  if (known) return goBackTo(known);
  const link = await readLink();
  // Reading a link takes a moment, in which the user may have moved on.
  if (move !== moves || entry?.draft !== currentEntry()?.draft) return;
  if (isWork(link)) showLoaded(newVisit(link, "user"), "Opened a link.");
  else if (entry && !link) inform("load", "The work that was here is no longer among the drafts.");
  settleOn(link);
}

/** Shows the link in the address, else this tab's work, else the latest draft, else `welcome`. */
export async function startNavigation(welcome: Snapshot): Promise<void> {
  const link = await readLink();
  const entry = currentEntry();
  const [latest] = listDrafts();
  const own = (entry && recall(entry)) ?? (latest && visitOf(latest));
  if (!isWork(link)) show(own ?? newVisit(welcome, "example"));
  else if (!own || holds(own, link)) show(newVisit(link, "user"));
  else {
    show(own);
    showLoaded(newVisit(link, "user"), "Opened a link. Your own work is kept under Drafts.");
  }
  settleOn(link);
  addEventListener("popstate", followAddress);
}

function holds({ shelved }: Visit, { source, edits }: Snapshot): boolean {
  return shelved.source.text.toString() === source && shelved.edits.text.toString() === edits;
}
