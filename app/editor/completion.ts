import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  moveCompletionSelection,
  startCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { ask, settled } from "../state/engine";

async function complete({ state, pos, explicit }: CompletionContext) {
  const line = state.doc.lineAt(pos);
  const typed = line.text.slice(0, pos - line.from);
  if (!explicit && !typed.trim()) return null;
  await settled();
  const found = await ask("complete", { before: state.sliceDoc(0, line.from), typed });
  return found ? { from: line.from + found.from, options: found.options } : null;
}

/** A command is followed by a path, so the list opens again for it. */
const offerPaths = EditorView.updateListener.of(({ view, state, transactions }) => {
  const { head } = state.selection.main;
  const picked = transactions.some((transaction) => transaction.isUserEvent("input.complete"));
  if (picked && state.sliceDoc(head - 1, head) === " ") startCompletion(view);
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
  offerPaths,
  // With no list open, Tab leaves the editor as usual.
  keymap.of([{ key: "Tab", run: acceptFirst }]),
];

export function catchUp(view: EditorView): void {
  const { doc, selection } = view.state;
  if (doc.lineAt(selection.main.head).text.trim()) startCompletion(view);
}
