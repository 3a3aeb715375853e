import { encodeLink, LONG_LINK } from "../repro/link";
import type { Snapshot } from "../repro/snapshot";
import { figure } from "../shared/wording";
import { copy } from "./clipboard";
import { saveRepro } from "./download";
import { warn } from "./notices";
import { addressOf } from "./storage/embedding";
import { type Command, openDialog, snapshotOf, store } from "./store";
import { typingWritten } from "./typing";

export const SMALLER: Command[] = [
  { label: "Save a repro file", run: saveRepro },
  { label: "Shrink", run: () => openDialog("shrink") },
];

/** Nothing where no link could carry it. */
export async function linkTo(snapshot: Snapshot): Promise<string | undefined> {
  const fragment = await encodeLink(snapshot);
  return fragment && addressOf(fragment);
}

export const currentLink = () => typingWritten().then(() => linkTo(snapshotOf(store.getState())));

/** Copies a link, and warns where it is too long to travel. */
export async function copyLink(
  what: string,
  linking: Promise<string | undefined>,
  remedies?: Command[],
): Promise<void> {
  const copied = await copy(what, linking);
  const link = await linking;
  if (!link) return warn("output", "This is too large for a link. Send a file instead, or shrink it.", remedies);
  if (link.length <= LONG_LINK) return;
  const length = `${figure(link.length)} characters long`;
  const text = `The link${copied ? " was copied, but it" : ""} is ${length}, and some tools cut links past 8,000.`;
  warn("output", `${text} A file is safer.`, remedies);
}
