import type { CommentFilter, Span } from "../shared/protocol";
import { askCurrent, isSettled, keepAsking, questionsOf } from "./engine";
import { afterPaint, inTurn, latestOnly } from "./scheduling";
import { store, watch } from "./store";

let turn = 0;

export function stopPointing(): void {
  turn++;
  if (store.getState().pointed) store.setState({ pointed: null });
}

async function point(kind: "owner" | "removal", found: Promise<Span[] | undefined>): Promise<void> {
  const mine = ++turn;
  const spans = await found;
  if (spans && mine === turn) store.setState({ pointed: { kind, spans } });
}

/** Marks, in the source, the comment at an offset and its owner. */
export function pointAtComment(offset: number): void {
  void point(
    "owner",
    askCurrent("commentAt", offset).then((comment) => comment?.spans),
  );
}

/** Marks, in the source, exactly what removing a path would take. */
export function pointAtRemoval(path: string): void {
  void point("removal", askCurrent("removal", path));
}

export function selectComment(span: Span): void {
  store.setState({
    selection: { side: "source", anchor: span.from, head: span.from, row: null },
    reveal: { editor: "source", span, cursor: "move" },
  });
}

export const pressInComments = inTurn(async (filter: CommentFilter, key: string) => {
  const { side, head } = store.getState().selection;
  const comment = await askCurrent("commentMove", { filter, key, cursor: side === "source" ? head : -1 });
  if (comment) selectComment(comment);
});

function askDetails() {
  const { selection, treeMode } = store.getState();
  return askCurrent("details", { selection, mode: treeMode });
}

/** Keeps the description of the selected item current. */
export function followSelection(): void {
  let described = store.getState().analysis;
  const describe = latestOnly(async () => {
    if (described !== store.getState().analysis) await afterPaint();
    if (!isSettled()) return;
    described = store.getState().analysis;
    const details = await askDetails();
    if (details) store.setState({ details });
  });
  keepAsking(() => questionsOf(askDetails));
  watch(["analysis", "selection", "treeMode"], describe);
  watch(["source", "edits", "tab"], stopPointing);
}
