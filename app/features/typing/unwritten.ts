// For as long as Result has text that the edits do not give.
import type { Extension } from "@codemirror/state";
import { following } from "../../editor/following";
import { type Drawn, lined, overlay } from "../../editor/overlay";
import { store } from "../../session/store";
import { typing } from "../../session/typing";

const shading = overlay([typing.fields("typed")], ({ state: { doc } }, inView) => {
  const { typed, obstacle } = typing.getState();
  const drawn: Drawn = [];
  if (obstacle)
    typed?.changes.iterChangedRanges((_, __, from, to) =>
      drawn.push(...lined(doc, { from, to }, inView, "line-unwritten")),
    );
  return drawn;
});

/** The tree and the other views know only the worker's result, so they are told where the cursor would be in that. */
const cursor = following(
  [typing.fields("typed")],
  (view) => {
    const { typed, obstacle } = typing.getState();
    const { selection } = store.getState();
    if (!typed || !obstacle || selection.side !== "result" || selection.row !== null) return;
    const back = typed.changes.invertedDesc;
    const { anchor, head } = view.state.selection.main;
    // After a key that may mend the text, the cursor is where it will be in the next result.
    const inResult = (at: number) => (typed.isJudged ? back.mapPos(Math.min(at, back.length)) : at);
    if (selection.head !== inResult(head))
      store.setState({ selection: { ...selection, anchor: inResult(anchor), head: inResult(head) } });
  },
  ({ selectionSet }) => selectionSet,
);

export const unwritten: Extension = [shading, cursor];
