import { writeReport } from "../export/report";
import { writeTest } from "../export/test-code";
import { figure } from "../shared/wording";
import { encodeLink, LONG_LINK } from "../storage/link";
import { writeRepro } from "../storage/repro-file";
import { flushDraft } from "./autosave";
import { replaceTexts } from "./editing";
import { ask, settled } from "./engine";
import { inform, warn } from "./notices";
import { type Command, openDialog, snapshotOf, store } from "./store";

/** Where the clipboard is denied, the text is shown to be copied by hand. Returns whether it was copied. */
async function copy(what: string, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    inform("output", `Copied the ${what}.`);
    return true;
  } catch {
    store.setState({ dialog: { kind: "copy", what, text } });
    return false;
  }
}

function download(name: string, text: string): void {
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
  const result = await currentResult();
  if (result !== undefined) await copy("result", result);
}

export async function copyDiff(): Promise<void> {
  if ((await currentResult()) === undefined) return;
  const diff = await ask("unifiedDiff", { against: "source", name: store.getState().name });
  if (diff) await copy("diff", diff);
  else inform("output", "The edits change nothing, so there is no diff.");
}

export async function makeResultTheSource(): Promise<void> {
  const source = await currentResult();
  if (source !== undefined) replaceTexts({ source, edits: "" }, "The result is now the source.");
}

const SMALLER: Command[] = [
  { label: "Save a repro file", run: saveRepro },
  { label: "Shrink", run: () => openDialog("shrink") },
];

const addressOf = (fragment: string) => new URL(fragment, location.href).href;

export async function share(): Promise<void> {
  flushDraft();
  const fragment = await encodeLink(snapshotOf(store.getState()));
  if (!fragment) return warn("output", "This is too large for a link. Send a file instead, or shrink it.", SMALLER);
  const link = addressOf(fragment);
  history.replaceState(history.state, "", link);
  const copied = await copy("link", link);
  if (link.length <= LONG_LINK) return;
  const length = `${figure(link.length)} characters long`;
  const text = `The link${copied ? " was copied, but it" : ""} is ${length}, and some tools cut links past 8,000.`;
  warn("output", `${text} A file is safer.`, SMALLER);
}

export async function copyReport(): Promise<void> {
  await settled();
  const { analysis, name } = store.getState();
  const snapshot = snapshotOf(store.getState());
  const fragment = await encodeLink(snapshot);
  const link = fragment && addressOf(fragment).length <= LONG_LINK ? addressOf(fragment) : undefined;
  const diffAgainst = async (against: "source" | "expected") =>
    analysis?.stale ? "" : ((await ask("unifiedDiff", { against, name })) ?? "");
  const report = writeReport({
    snapshot,
    link,
    encoding: analysis?.encoding ?? "UTF-8",
    problems: (analysis?.problems ?? []).map((it) => `${it.editor} line ${it.line}: ${it.code}: ${it.message}`),
    diff: await diffAgainst("source"),
    expectedDiff: await diffAgainst("expected"),
  });
  if ((await copy("report as Markdown", report)) && !link) {
    warn("output", "Copied the report without a link, which would be too long. Attach a file, or shrink it.", SMALLER);
  }
}

export async function copyTest(): Promise<void> {
  await settled();
  const snapshot = snapshotOf(store.getState());
  const outcome = await ask("outcome", null);
  if (outcome) await copy("TypeScript test", writeTest(snapshot, outcome.text, outcome.codes));
  else warn("output", "The engine is stopped, so there is no result to test.");
}
