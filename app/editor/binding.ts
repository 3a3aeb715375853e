import { historyField, isolateHistory } from "@codemirror/commands";
import {
  Annotation,
  type ChangeSet,
  EditorSelection,
  EditorState,
  type Extension,
  Transaction,
} from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { bufferOf, stepBetween, type TextBuffer } from "../session/buffer";
import { type EditorName, type State, store, type Watched, watch } from "../session/store";

import { changesTo } from "../session/typed-text";

const fromStore = Annotation.define<boolean>();
/** A change that the page makes for the user is one step to undo. Result's steps are those of Edits. */
const GESTURE = [Transaction.userEvent.of("gesture"), isolateHistory.of("full")];
const NO_STEP = [Transaction.addToHistory.of(false)];
const NO_TEXT = bufferOf("");

/** What a move of the cursor means to the rest of the page. */
function cursorState(name: EditorName, update: ViewUpdate, byUser: boolean): Partial<State> {
  const { anchor, head } = update.state.selection.main;
  const { selection } = store.getState();
  if (name === "expected") return {};
  if (name === "edits") return byUser ? { editsCursor: head } : {};
  const leavesEdits = name === "source" || update.docChanged;
  if (byUser) return { selection: { side: name, anchor, head, row: null }, ...(leavesEdits && { editsCursor: null }) };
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

/** Where an editor's text is kept. */
export interface Binding {
  fields: readonly Watched[];
  read(state: State): TextBuffer;
  /** Takes what was typed, where that is not kept in the store under the editor's name. */
  write?(typed: Required<TextBuffer>): void;
}

/** An editor that shows one of the store's texts, and writes back what is typed. It lasts as long as the page. */
export function bindEditor(
  name: EditorName,
  extensions: Extension,
  { fields, read, write }: Binding = { fields: [name, "work"], read: (state) => state[name] ?? NO_TEXT },
): EditorView {
  let shown = read(store.getState());
  let { work, result } = store.getState();

  const writeBack = EditorView.updateListener.of((update) => {
    if (!update.docChanged && !update.selectionSet) return;
    const byUser = !update.transactions.some((transaction) => transaction.annotation(fromStore));
    const typed = byUser &&
      update.docChanged && { text: update.state.doc, step: { base: shown.text, changes: update.changes } };
    if (typed) shown = typed;
    if (typed) write?.(typed);
    store.setState({ ...(typed && !write && { [name]: typed }), ...cursorState(name, update, byUser) });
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

  /** The changes that lead to a text. Nothing where the editor is to start afresh. */
  function stepTo(next: TextBuffer, state: State): ChangeSet | undefined {
    if (name !== "result") {
      if (state.work === work) return stepBetween(shown, next);
      work.undoHistory.shelved.set(name, view.state.field(historyField));
      return undefined;
    }
    // The result follows the work only once the worker has answered, with one that is not made from the last.
    const isAfresh = state.result !== result && !stepBetween(result, state.result);
    return isAfresh ? undefined : changesTo(shown.text, next);
  }

  watch(fields, (state) => {
    const next = read(state);
    const isSame = next === shown && (name === "result" || state.work === work);
    const changes = isSame ? undefined : stepTo(next, state);
    shown = next;
    ({ work, result } = state);
    if (isSame || changes?.empty) return;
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
