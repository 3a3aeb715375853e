import type { Extension } from "@codemirror/state";
import { lined, marked, overlay } from "../../editor/overlay";
import { isSettled } from "../../session/client/engine";
import { store } from "../../session/store";
import type { Side } from "../../shared/sides";
import { treeState } from "./state";

/** Brackets the selected item together with the comments that it owns. */
export function selectedItem(side: Side): Extension {
  return overlay([treeState.fields("details")], ({ state: { doc } }, inView) => {
    const { details } = treeState.getState();
    // Its offsets may be those of the file before.
    if (!isSettled()) return undefined;
    const exact = store.getState().selection.row !== null;
    if (details?.side !== side) {
      const spans = exact && details ? details.otherSpans : [];
      return spans.flatMap((span) => lined(doc, span, inView, "line-selected"));
    }
    return [
      ...[...details.spans, ...details.comments].flatMap((span) => lined(doc, span, inView, "line-selected")),
      ...(exact ? details.spans.flatMap((span) => marked(doc, span, { class: "selected-text" })) : []),
      ...details.comments.flatMap((span) => marked(doc, span, { class: "selected-comment" })),
    ];
  });
}
