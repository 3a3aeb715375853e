import { redo, undo, undoDepth } from "@codemirror/commands";
import { type Extension, Prec, Transaction } from "@codemirror/state";
import { EditorView, ViewPlugin } from "@codemirror/view";
import { dismiss } from "../session/notices";
import { store } from "../session/store";
import { editorSteps, travel } from "../session/undo";
import type { Direction, Undoable } from "../session/undo-history";

/** Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y, or with Command. On a keyboard without Latin letters, the key's place decides. */
function directionOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Direction | undefined {
  if (ctrlKey === metaKey || altKey) return undefined;
  const letter = (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && ctrlKey && !shiftKey ? "redo" : undefined;
}

function onKey(event: KeyboardEvent, within?: Undoable): boolean {
  const direction = directionOf(event);
  if (!direction) return false;
  event.preventDefault();
  travel(direction, within, event.repeat);
  return true;
}

/** Makes an editor's history a part of the page's. */
export function sharedUndo(editor: Undoable): Extension {
  const steps = ViewPlugin.define((view) => {
    editorSteps[editor] = (direction) => ({ undo, redo })[direction](view);
    return {};
  });
  const notes = EditorView.updateListener.of(({ transactions }) => {
    const { undoHistory } = store.getState();
    for (const transaction of transactions.filter(({ docChanged }) => docChanged)) {
      const event = transaction.annotation(Transaction.userEvent);
      const joins = undoDepth(transaction.state) === undoDepth(transaction.startState);
      if (event === "undo" || event === "redo") undoHistory.noteTravel(event, editor);
      else undoHistory.noteChange({ editor, isGesture: event === "gesture" }, joins);
      // Its button would now take another step than the one that it names.
      dismiss("step");
    }
  });
  const keys = EditorView.domEventHandlers({ keydown: (event) => onKey(event, editor) });
  // Noted last, so that a paste is undone before what it set off, such as the clearing of an example's edits.
  return [steps, Prec.low(notes), Prec.high(keys)];
}

/** Undo and redo wherever the focus is in no text of its own: in the tree, on a button, in Result. */
export function undoAnywhere(): void {
  addEventListener(
    "keydown",
    (event) => {
      const isOwn = (event.target as Element).closest("input, textarea, dialog, .cm-content:not([aria-readonly])");
      if (!isOwn) onKey(event);
    },
    { capture: true },
  );
}
