import type { Span } from "../shared/spans";
import { askCurrent } from "./client/engine";
import { store } from "./store";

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
