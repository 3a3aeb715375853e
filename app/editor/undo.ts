import { redo, undo, undoDepth } from "@codemirror/commands";
import { type Extension, Prec, Transaction } from "@codemirror/state";
import { EditorView, ViewPlugin } from "@codemirror/view";
import { dismiss } from "../session/notices";
import { noticeOtherFile } from "../session/replacing";
import { store } from "../session/store";
import { editorSteps, travel } from "../session/undo";
import type { Direction, TypedIn, Undoable } from "../session/undo-history";

const INPUT_TYPES: Record<string, Direction> = { historyUndo: "undo", historyRedo: "redo" };

/** Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y, or with Command. On a keyboard without Latin letters, the key's place decides. */
function directionOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Direction | undefined {
  if (ctrlKey === metaKey || altKey) return undefined;
  const letter = (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && ctrlKey && !shiftKey ? "redo" : undefined;
}

function onKey(event: KeyboardEvent, within?: TypedIn): boolean {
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
    for (const transaction of transactions.filter(({ docChanged }) => docChanged)) {
      // Its button would now take another step than the one that it names.
      dismiss("step");
      const event = transaction.annotation(Transaction.userEvent);
      if (event === "undo" || event === "redo") continue;
      const joins = undoDepth(transaction.state) === undoDepth(transaction.startState);
      store.getState().work.undoHistory.noteChange(editor, { isGesture: event === "gesture", joins });
      if (editor === "source") noticeOtherFile(transaction.changes, transaction.startState.doc);
    }
  });
  // Noted last, once the store has the text.
  return [steps, Prec.low(notes), undoKeys(editor)];
}

/** Sends the keys for undo and redo, and the same commands of the browser's menu, to the page's history. */
export const undoKeys = (within: TypedIn): Extension =>
  Prec.high(
    EditorView.domEventHandlers({
      keydown: (event) => onKey(event, within),
      beforeinput({ inputType }) {
        const direction = INPUT_TYPES[inputType];
        if (direction) travel(direction, within, false);
        return !!direction;
      },
    }),
  );

/** Undo and redo wherever the focus is in no text of its own: in the tree, on a button, in Result. */
export function undoAnywhere(): void {
  addEventListener(
    "keydown",
    (event) => {
      const isOwn = (event.target as Element).closest(
        "input:not([type=checkbox]), textarea, dialog, .cm-content:not([aria-readonly])",
      );
      if (!isOwn) onKey(event);
    },
    { capture: true },
  );
}
