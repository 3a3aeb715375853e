import { askCurrent } from "../../session/client/engine";
import { inTurn } from "../../session/scheduling";
import { store } from "../../session/store";
import type { Span } from "../../shared/spans";
import type { CommentsView } from "./types";

export function selectComment(span: Span): void {
  store.setState({
    selection: { side: "source", anchor: span.from, head: span.from, row: null },
    reveal: { editor: "source", span, cursor: "move" },
  });
}

export const pressInComments = inTurn(async (view: Omit<CommentsView, "cursor">, key: string) => {
  const { side, head } = store.getState().selection;
  const comment = await askCurrent("commentMove", { ...view, key, cursor: side === "source" ? head : -1 });
  if (comment) selectComment(comment);
});
