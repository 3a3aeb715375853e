import type { Extension } from "@codemirror/state";
import { changeSpan, changesTouching } from "../../shared/change-map";
import { editChanges } from "../../state/changes";
import { isSettled } from "../../state/engine";
import { store } from "../../state/store";
import { lined, overlay } from "../overlay";

/** In the source: the lines that the edits replace or remove, and the places where they add some. */
export const editedLines: Extension = overlay(["analysis"], ({ state: { doc } }, inView) => {
  const state = store.getState();
  if (!isSettled()) return undefined;
  if (state.analysis?.stale) return [];
  const { first, end } = changesTouching(editChanges(state), "source", inView);
  return Array.from({ length: end - first }, (_, nth) => changeSpan(editChanges(state), "source", first + nth)).flatMap(
    (span) => lined(doc, span, inView, span.from < span.to ? "line-edited" : "line-after-addition"),
  );
});
