import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  closeCompletion,
  completionStatus,
  moveCompletionSelection,
  startCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap, ViewPlugin } from "@codemirror/view";
import { ask, settled } from "../../session/client/engine";

/** Made anew when other work is loaded, which tells that from typing. */
const currentWork = ViewPlugin.define(() => ({}));

async function complete({ state, pos, explicit, view }: CompletionContext) {
  const line = state.doc.lineAt(pos);
  const typed = line.text.slice(0, pos - line.from);
  if (!explicit && !typed.trim()) return null;
  const askedIn = view?.plugin(currentWork);
  await settled();
  const found = await ask("complete", { before: state.sliceDoc(0, line.from), typed });
  // CodeMirror carries an answer through typing, but would put it into a newly loaded text as it is.
  if (!found || view?.plugin(currentWork) !== askedIn) return null;
  return { from: line.from + found.from, options: found.options };
}

/** A command is followed by a path, so the list opens again for it. */
const offerPaths = EditorView.updateListener.of(({ view, state, transactions }) => {
  const { head } = state.selection.main;
  const picked = transactions.some((transaction) => transaction.isUserEvent("input.complete"));
  if (picked && state.sliceDoc(head - 1, head) === " ") startCompletion(view);
});

/** CodeMirror closes an open list when the focus leaves, but lets one that is still on its way open afterwards. */
const giveUpOnBlur = EditorView.domEventObservers({
  blur(_, view) {
    if (completionStatus(view.state) === "pending") closeCompletion(view);
  },
});

const acceptFirst: Command = (view) =>
  acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));

/** Completes commands, their words and the document's own paths. */
export const extension: Extension = [
  // Nothing is chosen at first, so that Enter after a whole line starts the next.
  autocompletion({
    override: [complete],
    icons: false,
    activateOnTypingDelay: 40,
    selectOnOpen: false,
    interactionDelay: 0,
  }),
  currentWork,
  offerPaths,
  giveUpOnBlur,
  // With no list open, Tab leaves the editor as usual.
  keymap.of([{ key: "Tab", run: acceptFirst }]),
];

export function catchUp(view: EditorView): void {
  const { doc, selection } = view.state;
  if (doc.lineAt(selection.main.head).text.trim()) startCompletion(view);
}
