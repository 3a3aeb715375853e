import { Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { openFind } from "../../editor/basics";
import type { Binding } from "../../editor/binding";
import { following } from "../../editor/following";
import { onDemand } from "../../editor/on-demand";
import { typedOver } from "../../editor/overlay";
import { undoKeys } from "../../editor/undo";
import { noteEdited } from "../../session/autosave";
import { changeBuffer, type TextBuffer } from "../../session/buffer";
import { settled } from "../../session/client/engine";
import { store } from "../../session/store";
import { withKey } from "../../session/typed-text";
import { canTypeInResult, followResult, shownResult, typing } from "../../session/typing";
import { differingPart } from "../../shared/differing-part";
import { TypingRun } from "./typing-run";
import { unwritten } from "./unwritten";

export const resultRun = new TypingRun(() => {
  let { typed, obstacle } = typing.getState();
  return () => {
    const now = typing.getState();
    typing.setState({ typed, obstacle });
    ({ typed, obstacle } = now);
    followResult();
    noteEdited();
  };
});

function type(shown: Required<TextBuffer>): void {
  const { typed } = typing.getState();
  resultRun.noteKey({ isBehind: typed?.isJudged === false });
  typing.setState({ typed: withKey(typed, shown) });
  noteEdited();
}

/** Changes Result as if by typing, in a step of its own. */
export function typeInResult(changes: Parameters<typeof changeBuffer>[1]): void {
  resultRun.end();
  type(changeBuffer(shownResult(store.getState()), changes));
  resultRun.end();
}

/** Puts a whole text in Result, as if it were pasted there. */
export function typeWholeResult(text: string): void {
  typeInResult(differingPart(shownResult(store.getState()).text.toString(), text));
}

export const resultBinding: Binding = { fields: ["result", typing.fields("typed")], read: shownResult, write: type };

const lock = new Compartment();
const [LOCKED, UNLOCKED] = [EditorState.readOnly.of(true), EditorState.readOnly.of(false)];
const wantedLock = () => (canTypeInResult(store.getState()) ? UNLOCKED : LOCKED);

const followLock = following(["analysis", "engine"], (view) => {
  if (lock.get(view.state) !== wantedLock()) view.dispatch({ effects: lock.reconfigure(wantedLock()) });
});

/** The first result of new work starts the editor afresh, which would close Find. */
const findOnceOpen = Prec.high(
  keymap.of([{ key: "Mod-f", run: (view) => store.getState().work.phase === "opening" && openFind(view, settled()) }]),
);

/** Makes Result a place to type, while it has a result to type over. */
export const typingInResult: Extension = {
  // A new text starts the editor afresh, with the lock as it then is.
  get extension() {
    return [
      lock.of(wantedLock()),
      followLock,
      // For a moment, work that opens has the result of the work before it.
      EditorState.changeFilter.of(
        (change) =>
          (!change.isUserEvent("input") && !change.isUserEvent("delete")) || store.getState().work.phase === "open",
      ),
      findOnceOpen,
      EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((it) => it.isUserEvent("select") || it.isUserEvent("input.paste"))) resultRun.end();
      }),
      typedOver.of(() => typing.getState().typed),
      undoKeys("result"),
      remarks,
      unwritten,
    ];
  },
};

const remarks = onDemand(() => import("./remarks"));
