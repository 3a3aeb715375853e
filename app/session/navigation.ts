// What the address asks for: on opening the page, on following a link, and on Back and Forward.

import { decodeLink } from "../repro/link";
import { BLANK, FormatError, type Snapshot } from "../repro/snapshot";
import { clearFragment, currentEntry, type Entry, setEntry } from "./address";
import { saveDraft } from "./autosave";
import { entryOf, findWork, show, showLoaded } from "./loading";
import { inform, warn } from "./notices";
import { Draft, listSaved, type StoredDraft } from "./storage/drafts";
import { store } from "./store";
import { Work } from "./work";

type Link = Snapshot | FormatError | undefined;

const readLink = async (): Promise<Link> =>
  location.hash ? decodeLink(location.hash).catch((error: FormatError) => error) : undefined;

const holdsWork = (link: Link): link is Snapshot => !!link && !(link instanceof FormatError);

const workOf = ({ id, snapshot }: StoredDraft): Work => new Work(snapshot, "user", new Draft(id));

/** An entry's work, where this page has not shown it since it was loaded. */
function recall({ draft, example }: Entry): Work | undefined {
  const stored = listSaved().find(({ id }) => id === draft);
  return stored ? workOf(stored) : example && new Work(example, "example", new Draft(draft));
}

/** Ties the entry to whatever is on the page now, and says what there is to say of its link. */
function settleOn(link: Link): void {
  setEntry(entryOf(store.getState().work));
  if (link instanceof FormatError) warn("link", `${link.message} Your own work is untouched.`);
  else if (link && link.engine !== BLANK.engine) {
    inform("link", `This link was made with tomlens ${link.engine}. This is ${BLANK.engine}, so results may differ.`);
  }
}

function goBackTo(work: Work): void {
  if (work !== store.getState().work) show(work);
  if (work.draft.isEdited) clearFragment();
  settleOn(undefined);
  if (!location.hash && !work.draft.isStored) saveDraft();
}

async function followAddress(): Promise<void> {
  const { href } = location;
  const { work } = store.getState();
  const entry = currentEntry();
  const known = entry && (findWork(entry.draft) ?? (location.hash ? undefined : recall(entry)));
  if (known) return goBackTo(known);
  const link = await readLink();
  // Reading a link takes a moment, in which the user may have moved on.
  if (href !== location.href || work !== store.getState().work || entry?.draft !== currentEntry()?.draft) return;
  if (holdsWork(link)) showLoaded(new Work(link, "user"), "Opened a link.");
  else if (entry && !link) inform("load", "The work that was here is no longer among the drafts.");
  settleOn(link);
}

/** Shows the link in the address, else this tab's work, else the latest draft, else `welcome`. */
export async function startNavigation(welcome: Snapshot): Promise<void> {
  const link = await readLink();
  const entry = currentEntry();
  const [latest] = listSaved();
  const own = (entry && recall(entry)) ?? (latest && workOf(latest));
  if (!holdsWork(link)) show(own ?? new Work(welcome, "example"));
  else if (!own || holds(own, link)) show(new Work(link, "user"));
  else {
    show(own);
    showLoaded(new Work(link, "user"), "Opened a link. Your own work is kept under Drafts.");
  }
  settleOn(link);
  addEventListener("popstate", followAddress);
}

function holds({ content }: Work, { source, edits }: Snapshot): boolean {
  return content.source.text.toString() === source && content.edits.text.toString() === edits;
}
