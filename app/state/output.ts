import { writeCommandLine } from "../export/command-line";
import { writeTest } from "../export/javascript";
import { writeReport } from "../export/report";
import type { Evidence } from "../shared/comparison";
import type { Snapshot } from "../shared/snapshot";
import { figure } from "../shared/wording";
import { addressOf, EMBEDDED } from "../storage/embedding";
import { encodeLink, LONG_LINK } from "../storage/link";
import { writeRepro } from "../storage/repro-file";
import { flushDraft } from "./autosave";
import { copy } from "./clipboard";
import { askCompare } from "./compare-line";
import { replaceTexts } from "./editing";
import { ask, settled } from "./engine";
import { inform, warn } from "./notices";
import { type Command, openDialog, snapshotOf, store } from "./store";
import { pathOfWork } from "./typed-path";

export function download(name: string, text: string): void {
  // A text type would make the browser add `.txt` to names such as Pipfile.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveSource(): void {
  const { name, source } = store.getState();
  download(name, source.text.toString());
}

export function saveRepro(): void {
  const snapshot = snapshotOf(store.getState());
  download(`${snapshot.name.replace(/\.toml$/i, "")}.tomlens.json`, writeRepro(snapshot));
}

/** The result of the texts as they are now. A stale one never leaves the page. */
async function currentResult(): Promise<string | undefined> {
  const ran = await settled();
  const { analysis, result } = store.getState();
  if (ran && !analysis?.stale) return result.text.toString();
  const cause = ran ? "The source has errors, so the edits cannot run" : "The engine is stopped";
  warn("output", `${cause} and there is no current result.`, [{ label: "Download the source", run: saveSource }]);
  return undefined;
}

export async function saveResult(): Promise<void> {
  const result = await currentResult();
  if (result === undefined) return;
  const { name, analysis } = store.getState();
  download(name, result);
  if (analysis?.steps.some((step) => step.outcome === "failed"))
    warn("output", `Saved ${name} without the edits that failed.`);
  else inform("output", `Saved ${name}.`);
}

export async function copyResult(): Promise<void> {
  await copy("result", currentResult());
}

async function currentDiff(): Promise<string | undefined> {
  if ((await currentResult()) === undefined) return undefined;
  const diff = await ask("unifiedDiff", { against: "source", name: store.getState().name });
  if (!diff) inform("output", "The edits change nothing, so there is no diff.");
  return diff || undefined;
}

export async function copyDiff(): Promise<void> {
  await copy("diff", currentDiff());
}

/** The Windows clipboard turns LF into CRLF, which breaks a copied diff. A file keeps every byte. */
export async function saveDiff(): Promise<void> {
  const diff = await currentDiff();
  if (!diff) return;
  const name = `${store.getState().name}.diff`;
  download(name, diff);
  inform("output", `Saved ${name}.`);
}

async function currentCommandLine(): Promise<string | undefined> {
  if ((await currentResult()) === undefined) return undefined;
  const { options, edits, analysis } = store.getState();
  const commands = (analysis?.steps ?? []).map(({ from, to }) => edits.text.sliceString(from, to));
  if (!commands.length) inform("output", "There are no edits, so there is no command.");
  else if (commands.join().includes("\0"))
    warn("output", "An edit holds a NUL character, which cannot go on a command line.");
  else return writeCommandLine({ name: pathOfWork(store.getState()), options }, commands);
  return undefined;
}

export async function copyCommandLine(): Promise<void> {
  if (!(await copy("command", currentCommandLine()))) return;
  if (store.getState().analysis?.steps.some((step) => step.outcome === "failed"))
    warn("output", "Copied the command. An edit fails on this file, so the command will refuse it.");
  else inform("output", "Copied the command. It prints the result; add --write to change the file.");
}

export async function makeResultTheSource(): Promise<void> {
  const source = await currentResult();
  if (source !== undefined) replaceTexts({ source, edits: "" }, "The result is now the source.");
}

const SMALLER: Command[] = [
  { label: "Save a repro file", run: saveRepro },
  { label: "Shrink", run: () => openDialog("shrink") },
];

/** Nothing where no link could carry it. */
export async function linkTo(snapshot: Snapshot): Promise<string | undefined> {
  const fragment = await encodeLink(snapshot);
  return fragment && addressOf(fragment);
}

const currentLink = () => linkTo(snapshotOf(store.getState()));

async function putLinkInAddress(): Promise<string | undefined> {
  const link = await currentLink();
  if (link && !EMBEDDED) history.replaceState(history.state, "", link);
  return link;
}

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

export async function share(): Promise<void> {
  flushDraft();
  await copyLink("link", putLinkInAddress(), SMALLER);
}

/** While Compare is open, a report is about the tool that is chosen there. */
async function evidenceFor(snapshot: Snapshot): Promise<Evidence | undefined> {
  if (snapshot.tab !== "compare") return undefined;
  const stopped: Evidence = {
    credit: undefined,
    chosen: undefined,
    others: [],
    omissions: [],
    hasResult: false,
    diff: "",
    expectedDiff: "",
    program: undefined,
  };
  const onFailure = (cause: string) => stopped.others.push(`The worker that ran ${snapshot.report.about} ${cause}.`);
  return (await askCompare((api) => api.evidenceOf(snapshot), onFailure)) ?? stopped;
}

async function currentReport(linking: Promise<string | undefined>): Promise<string> {
  await settled();
  const { analysis, name } = store.getState();
  const snapshot = snapshotOf(store.getState());
  const evidence = await evidenceFor(snapshot);
  const diffAgainst = async (against: "source" | "expected") =>
    analysis?.stale ? "" : ((await ask("unifiedDiff", { against, name })) ?? "");
  return writeReport({
    snapshot,
    link: await linking,
    encoding: analysis?.encoding ?? "UTF-8",
    problems: (analysis?.problems ?? []).map((it) => `${it.editor} line ${it.line}: ${it.code}: ${it.message}`),
    diff: evidence?.diff ?? (await diffAgainst("source")),
    expectedDiff: evidence?.expectedDiff ?? (await diffAgainst("expected")),
    evidence,
  });
}

export async function copyReport(): Promise<void> {
  const shortLink = currentLink().then((link) => (link && link.length <= LONG_LINK ? link : undefined));
  if ((await copy("report as Markdown", currentReport(shortLink))) && !(await shortLink)) {
    warn("output", "Copied the report without a link, which would be too long. Attach a file, or shrink it.", SMALLER);
  }
}

async function currentTest(): Promise<string | undefined> {
  await settled();
  const snapshot = snapshotOf(store.getState());
  const outcome = await ask("outcome", null);
  if (!outcome) warn("output", "The engine is stopped, so there is no result to test.");
  return outcome && writeTest(snapshot, outcome.text, outcome.codes);
}

export async function copyTest(): Promise<void> {
  await copy("JavaScript test", currentTest());
}
