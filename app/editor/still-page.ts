import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { EMBEDDED } from "../session/storage/embedding";

/** What scrolls around the editors: a low frame, or a lesson on a small screen. */
const SCROLLERS = EMBEDDED ? ["main"] : [".learning", ".desk"];

/** CodeMirror also scrolls what is around an editor. That would hide the words of a lesson or an exercise as it opens. */
export const keepsPageStill: Extension = EditorView.scrollHandler.of((view) => {
  for (const page of view.hasFocus ? [] : SCROLLERS.flatMap((scroller) => view.dom.closest(scroller) ?? [])) {
    const { scrollTop } = page;
    queueMicrotask(() => page.scrollTo({ top: scrollTop }));
  }
  return false;
});
