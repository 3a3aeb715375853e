import type { Extension } from "@codemirror/state";
import { lined, overlay } from "../../../editor/overlay";
import { isSettled } from "../../../session/client/engine";
import { store } from "../../../session/store";
import { changeSpans, changesTouching } from "../../../shared/change-map";
import { editChanges } from "../changes";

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
