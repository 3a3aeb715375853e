import type { Extension } from "@codemirror/state";
import { Decoration } from "@codemirror/view";
import { lined, overlay } from "../../../editor/overlay";
import { askCurrent, isSettled } from "../../../session/client/engine";
import { store } from "../../../session/store";
import { changeSpans, changesTouching } from "../../../shared/change-map";
import { editChanges } from "../changes";

const MOVED = Decoration.line({ class: "line-moved" });

/** In the source: the lines that the edits replace, remove or move, and the places where they add some. */
export const editedLines: Extension = overlay(["analysis"], async (view, inView) => {
  const state = store.getState();
  if (!isSettled()) return undefined;
  if (state.analysis?.stale) return [];
  const starts = state.analysis?.moved.away
    ? await askCurrent("movedFromSource", { from: inView.from, to: inView.to })
    : [];
  if (!starts || store.getState().analysis !== state.analysis) return undefined;
  const [changes, moved] = [editChanges(state), new Set(starts)];
  return changeSpans(changes, "source", changesTouching(changes, "source", inView))
    .flatMap((span) => lined(view.state.doc, span, inView, span.from < span.to ? "line-edited" : "line-after-addition"))
    .map((line) => (moved.has(line.from) ? MOVED.range(line.from) : line));
});
