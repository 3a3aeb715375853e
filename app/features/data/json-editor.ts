import { json } from "@codemirror/lang-json";
import { Annotation, EditorState, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basics } from "../../editor/basics";
import { ask, settled } from "../../session/client/engine";
import { writeEdits } from "../../session/editing";
import { latestOnly } from "../../session/scheduling";
import { store, watch } from "../../session/store";
import { differingPart } from "../../shared/differing-part";

/** Printing a large document takes long enough to hold up typing in the other editors. */
const LARGE_LENGTH = 50_000;
const PAUSE_MS = 400;

/**
 * The result as JSON. What is typed becomes lines at the end of the script, written again on each change for as long
 * as nothing else changes the work.
 */
export function jsonEditor(parent: HTMLElement, tagged: boolean, onProblem: (problem: string) => void): () => void {
  let shown = "";
  /** The script as it was when typing began. */
  let baseEdits: string | undefined;
  let writing = false;
  let alive = true;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const print = latestOnly(async () => {
    const text = await ask("json", { tagged });
    if (text === undefined || baseEdits !== undefined || !alive) return;
    const fresh = !shown;
    const changes = differingPart(shown, text);
    shown = text;
    if (fresh) view.setState(stateOf(text));
    else view.dispatch({ changes, annotations: [printed.of(true), Transaction.addToHistory.of(false)] });
  });

  const write = latestOnly(async () => {
    const base = baseEdits;
    if (base === undefined || !(await settled())) return;
    const outcome = await ask("jsonEdits", { baseEdits: base, json: view.state.doc.toString(), tagged });
    if (!outcome || base !== baseEdits) return;
    if ("problem" in outcome) return onProblem(outcome.problem);
    onProblem("");
    writing = true;
    writeEdits(outcome.lines, base.length);
    writing = false;
  });

  const printed = Annotation.define<boolean>();
  const onTyping = EditorView.updateListener.of(({ docChanged, transactions }) => {
    if (!docChanged || transactions.some((transaction) => transaction.annotation(printed))) return;
    baseEdits ??= store.getState().edits.text.toString();
    shown = "";
    write();
  });
  const extensions = [basics("JSON"), json(), onTyping];
  const stateOf = (doc: string) => EditorState.create({ doc, extensions });
  const view = new EditorView({ parent, state: stateOf("") });

  const unwatch = [
    watch(["source", "edits", "options"], () => {
      if (writing) return;
      baseEdits = undefined;
      onProblem("");
    }),
    watch(["analysis"], ({ source }) => {
      clearTimeout(pause);
      if (baseEdits === undefined) pause = setTimeout(print, source.text.length > LARGE_LENGTH ? PAUSE_MS : 0);
    }),
  ];
  print();

  return () => {
    alive = false;
    clearTimeout(pause);
    for (const stop of unwatch) stop();
    view.destroy();
  };
}
