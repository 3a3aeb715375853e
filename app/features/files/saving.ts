import { writeCommandLine } from "../../repro/export/command-line";
import { writeTest } from "../../repro/export/javascript";
import { ask, settled } from "../../session/client/engine";
import { copy } from "../../session/clipboard";
import { download, saveSource } from "../../session/download";
import { replaceTexts } from "../../session/editing";
import { inform, warn } from "../../session/notices";
import { snapshotOf, store } from "../../session/store";
import { shownResult, typing, typingWritten } from "../../session/typing";
import { pathOfWork } from "./typed-path";

/** The result as Result shows it, with all that was typed there. A stale one never leaves the page. */
async function currentResult(): Promise<string | undefined> {
  await typingWritten();
  const ran = await settled();
  const state = store.getState();
  const { obstacle } = typing.getState();
  const text = shownResult(state).text.toString();
  if (obstacle?.kind === "invalid") {
    const anyway = { label: "Download it as it is", run: () => download(state.name, text) };
    warn("output", `What you typed in Result is not valid TOML: see line ${obstacle.error.line}.`, [anyway]);
    return undefined;
  }
  if (ran && !state.analysis?.stale) return text;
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

async function currentDocumentCode(): Promise<string | undefined> {
  if ((await currentResult()) === undefined) return undefined;
  if (store.getState().analysis?.steps.length) return ask("documentCode", pathOfWork(store.getState()));
  inform("output", "There are no edits, so there are no calls.");
  return undefined;
}

export async function copyDocumentCode(): Promise<void> {
  await copy("JavaScript", currentDocumentCode());
}
