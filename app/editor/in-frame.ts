import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** CodeMirror also scrolls what is around an editor. In a low frame, that would hide an exercise's task as it opens. */
export const keepsFrameStill: Extension = EditorView.scrollHandler.of((view) => {
  const main = view.dom.closest("main");
  if (main && !view.hasFocus) {
    const { scrollTop } = main;
    queueMicrotask(() => main.scrollTo({ top: scrollTop }));
  }
  return false;
});
