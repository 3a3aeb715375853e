import { ChangeSet, type Text } from "@codemirror/state";
import { listChanges, type TextBuffer } from "../../session/buffer";
import { askCurrent, isSettled, settled } from "../../session/client/engine";
import { Delay, latestOnly } from "../../session/scheduling";
import { store, watch, watchFields } from "../../session/store";
import { changesTo, type TypedText } from "../../session/typed-text";
import { followResult, typing, typingWritten } from "../../session/typing";
import type { Rewrite } from "../../shared/rewriting";
import { resultRun } from "./result-editor";

/** Longer than the gap between the keys of a word, and shorter than the wait before an error is shown. */
const PAUSE_MS = 400;

function giveUp(reason: string): void {
  const { typed } = typing.getState();
  // Typing that was taken back needs no edits, so nothing stands in its way.
  if (!typed || typed.shown.text.eq(typed.base)) typing.setState({ typed: null, obstacle: null });
  else typing.setState({ typed: { ...typed, isJudged: true }, obstacle: { kind: "blocked", reason } });
}

/** `since` is what was typed while the worker thought. */
function take(rewrite: Rewrite, now: TypedText, since: ChangeSet): void {
  const base = ChangeSet.of(rewrite.patch, now.base.length, "\n").apply(now.base);
  const changes = ChangeSet.of(rewrite.rest, base.length, "\n").compose(since);
  // Before the typed text counts as judged, so that whoever waits for that finds the engine at work on the new edits.
  resultRun.write(rewrite);
  const obstacle = since.empty || !rewrite.obstacle ? rewrite.obstacle : typing.getState().obstacle;
  typing.setState({ typed: { ...now, base, changes, isJudged: since.empty }, obstacle });
  if (!rewrite.edits.length && changes.empty) followResult();
}

async function writeOnce(): Promise<void> {
  if (typing.getState().typed?.isJudged !== false) return;
  if (!(await settled())) return giveUp("The engine is stopped.");
  const { typed } = typing.getState();
  const { result, analysis } = store.getState();
  if (analysis?.stale) return giveUp("The source has errors, so the edits cannot run.");
  if (typed?.isJudged !== false || typed.base !== result.text) return;

  // A key adds to what the worker is asked about. Anything else, such as Undo, makes its answer useless.
  let since: ChangeSet | undefined = ChangeSet.empty(typed.shown.text.length);
  let latest = typed;
  const unwatch = watch([typing.fields("typed")], () => {
    const now = typing.getState().typed;
    const step = now?.base === latest.base && now.shown.step?.base === latest.shown.text ? now.shown.step : undefined;
    since = step && since?.compose(step.changes);
    latest = now ?? latest;
  });
  const rewrite = await askCurrent("rewrite", { typed: listChanges(typed.changes), ...resultRun.own });
  unwatch();
  const state = store.getState();
  if (!since || state.analysis !== analysis) return;
  if (rewrite) take(rewrite, latest, since);
  else if (isSettled()) giveUp("This change could not be written as edits.");
}

/** What was in Edits and Result when the user last stopped typing, or began. */
interface Rest {
  source: TextBuffer;
  edits: TextBuffer;
  result: Text;
  commands: readonly string[];
}

/** Takes back the edits of texts that the user only passed through, on the way to one that is not valid. */
function goBackTo(rest: Rest): void {
  const { typed, obstacle } = typing.getState();
  const { source, edits } = store.getState();
  if (!typed?.isJudged || obstacle?.kind !== "invalid" || source !== rest.source) return;
  if (edits === rest.edits || !resultRun.wrote(edits)) return;
  const rewrite = {
    edits: listChanges(changesTo(edits.text, { text: rest.edits.text })),
    commands: [...rest.commands],
    patch: listChanges(changesTo(typed.base, { text: rest.result })),
    rest: listChanges(changesTo(rest.result, { text: typed.shown.text })),
    obstacle,
  };
  take(rewrite, typed, ChangeSet.empty(typed.shown.text.length));
}

/**
 * Writes to Edits what is typed in Result. It does so at each key, so that the diff and the tree keep up, but only a
 * text that the user pauses on leaves a trace. Keys that come while the worker is busy are written together.
 */
export function startWritingEdits(): void {
  let rest: Rest | undefined;
  const pause = new Delay(PAUSE_MS, async () => {
    const ended = rest;
    rest = undefined;
    await typingWritten();
    if (ended && !rest) goBackTo(ended);
  });
  watchFields(typing, ["typed"], ({ typed }, before) => {
    if (typed?.isJudged !== false || typed.shown === before.typed?.shown) return;
    const { source, edits } = store.getState();
    if (!rest || (edits !== rest.edits && !resultRun.wrote(edits)))
      rest = { source, edits, result: typed.base, commands: resultRun.own.recent };
    pause.restart();
  });
  watch([typing.fields("typed"), "analysis", "engine"], latestOnly(writeOnce));
}
