import type { Extension } from "@codemirror/state";
import { changeSpans, changesTouching } from "../../shared/change-map";
import { editChanges } from "../../state/changes";
import { isSettled } from "../../state/engine";
import { store } from "../../state/store";
import { lined, overlay } from "../overlay";

/** In the source: the lines that the edits replace or remove, and the places where they add some. */
export const editedLines: Extension = overlay(["analysis"], ({ state: { doc } }, inView) => {
  const state = store.getState();
  if (!isSettled()) return undefined;
  if (state.analysis?.stale) return [];
  const changes = editChanges(state);
  return changeSpans(changes, "source", changesTouching(changes, "source", inView)).flatMap((span) =>
    lined(doc, span, inView, span.from < span.to ? "line-edited" : "line-after-addition"),
  );
});
