import { BLANK, type Snapshot } from "../../repro/snapshot";
import { flushDraft } from "../../session/autosave";
import { dismiss, warn } from "../../session/notices";
import { copyLink, linkTo, SMALLER } from "../../session/sharing";
import { EMBEDDED } from "../../session/storage/embedding";
import { snapshotOf, store } from "../../session/store";
import { typing, typingWritten } from "../../session/typing";

/** A part of a link that can be off the screen. */
interface Part {
  words: string;
  /** The accessible name of the box that shows it. */
  box?: string;
  isIn(snapshot: Snapshot): boolean;
  without(snapshot: Snapshot): Snapshot;
}

const reportPart = (
  field: "description" | "toolName" | "command" | "toolOutput",
  words: string,
  box: string,
): Part => ({
  words,
  box,
  isIn: ({ report }) => !!report[field],
  without: (snapshot) => ({ ...snapshot, report: { ...snapshot.report, [field]: BLANK.report[field] } }),
});

const PARTS: Part[] = [
  { words: "the edits", box: "Edits", isIn: ({ edits }) => !!edits.trim(), without: (all) => ({ ...all, edits: "" }) },
  {
    words: "an expected result",
    box: "Expected",
    isIn: ({ expected }) => !!expected,
    without: (all) => ({ ...all, expected: null }),
  },
  reportPart("description", "a description", "Description"),
  reportPart("toolOutput", "your tool's output", "Your tool's output"),
  reportPart("toolName", "your tool's name", "Your tool's name"),
  reportPart("command", "your tool's command", "Your tool's command"),
  {
    words: "an exercise's start and goal",
    // A lesson's own exercise holds none of the user's words.
    isIn: ({ exercise, example }) => !!exercise && example === null,
    without: (all) => ({ ...all, exercise: null }),
  },
];

/** The page itself is asked, since each size of screen and each lesson shows other panes. A tab of that name counts. */
function isInView({ box }: Part): boolean {
  if (!box) return false;
  const tabs = [...document.querySelectorAll("[role=tab]")];
  return !!document.querySelector(`[aria-label="${box}"]`) || tabs.some(({ textContent }) => textContent === box);
}

async function linkInAddress(snapshot: Snapshot): Promise<string | undefined> {
  const link = await linkTo(snapshot);
  if (link && !EMBEDDED) history.replaceState(history.state, "", link);
  return link;
}

/** Copies a link to the work, and says what it holds that the user cannot see. */
export async function share(): Promise<void> {
  flushDraft();
  dismiss("link");
  const taking = typingWritten().then(() => snapshotOf(store.getState()));
  const linking = taking.then(linkInAddress);
  await copyLink("link", linking, SMALLER);
  const snapshot = await taking;
  const hidden = PARTS.filter((part) => part.isIn(snapshot) && !isInView(part));
  if (typing.getState().obstacle)
    warn("link", "The link holds the edits, and not what they lack of the text in Result.");
  if (!hidden.length || !(await linking)) return;
  const copyWithout = () => {
    dismiss("link");
    // The address would still hold what was left out. The draft keeps the work.
    if (!EMBEDDED) history.replaceState(history.state, "", location.pathname + location.search);
    void copyLink("link", linkTo(hidden.reduce((rest, part) => part.without(rest), snapshot)), SMALLER);
  };
  const list = new Intl.ListFormat("en-GB").format(hidden.map(({ words }) => words));
  warn("link", `The link also holds text that is not in view: ${list}.`, [
    { label: "Copy a link without it", run: copyWithout },
  ]);
}
