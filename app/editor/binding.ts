import { historyField, isolateHistory } from "@codemirror/commands";
import { Annotation, EditorSelection, EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { bufferOf, stepBetween, type TextBuffer } from "../session/buffer";
import { type EditorName, type State, store, watch } from "../session/store";

const fromStore = Annotation.define<boolean>();
/** A change that the page makes for the user is one step to undo. The result has no steps. */
const GESTURE = [Transaction.userEvent.of("gesture"), isolateHistory.of("full")];
const NO_STEP = [Transaction.addToHistory.of(false)];
const NO_TEXT = bufferOf("");

/** What a move of the cursor means to the rest of the page. */
function cursorState(name: EditorName, update: ViewUpdate, byUser: boolean): Partial<State> {
  const { anchor, head } = update.state.selection.main;
  const { selection } = store.getState();
  if (name === "expected") return {};
  if (name === "edits") return byUser ? { editsCursor: head } : {};
  if (byUser)
    return { selection: { side: name, anchor, head, row: null }, ...(name === "source" && { editsCursor: null }) };
  const follows = update.docChanged && selection.side === name;
  return follows ? { selection: { ...selection, anchor, head } } : {};
}

function reveal(view: EditorView, { span, cursor }: NonNullable<State["reveal"]>): void {
  const at = Math.min(span.from, view.state.doc.length);
  view.dispatch({
    selection: cursor && { anchor: at },
    effects: EditorView.scrollIntoView(at, { yMargin: 60 }),
    annotations: cursor === "focus" ? [] : fromStore.of(true),
  });
  // On a phone the pane may be hidden until the next frame.
  if (cursor === "focus") requestAnimationFrame(() => view.focus());
}

/** An editor that shows one of the store's texts, and writes back what is typed. It lasts as long as the page. */
export function bindEditor(name: EditorName, extensions: Extension): EditorView {
  let shown: TextBuffer = store.getState()[name] ?? NO_TEXT;
  let { work } = store.getState();

  const writeBack = EditorView.updateListener.of((update) => {
    if (!update.docChanged && !update.selectionSet) return;
    const byUser = !update.transactions.some((transaction) => transaction.annotation(fromStore));
    const typed = byUser && update.docChanged;
    if (typed) shown = { text: update.state.doc, step: { base: shown.text, changes: update.changes } };
    store.setState({ ...(typed && { [name]: shown }), ...cursorState(name, update, byUser) });
  });

  const freshState = () => {
    const { side, anchor, head } = store.getState().selection;
    const clamp = (at: number) => (side === name ? Math.min(at, shown.text.length) : 0);
    const selection = EditorSelection.single(clamp(anchor), clamp(head));
    const shelved = work.undoHistory.shelved.get(name);
    work.undoHistory.shelved.delete(name);
    const history = shelved ? historyField.init(() => shelved) : [];
    return EditorState.create({ doc: shown.text, selection, extensions: [extensions, history, writeBack] });
  };

  const view = new EditorView({ state: freshState() });
  const showCursor = () =>
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { yMargin: 60 }) });
  showCursor();

  // The result follows the work only once the worker has answered.
  watch(name === "result" ? [name] : [name, "work"], (state) => {
    const next = state[name] ?? NO_TEXT;
    const isOtherWork = name !== "result" && state.work !== work;
    if (next === shown && !isOtherWork) return;
    if (isOtherWork) work.undoHistory.shelved.set(name, view.state.field(historyField));
    const changes = stepBetween(shown, next);
    shown = next;
    work = state.work;
    if (changes) {
      view.dispatch({ changes, annotations: [fromStore.of(true), ...(name === "result" ? NO_STEP : GESTURE)] });
    } else {
      view.setState(freshState());
      showCursor();
    }
  });
  watch(["reveal"], (state) => state.reveal?.editor === name && reveal(view, state.reveal));
  return view;
}
