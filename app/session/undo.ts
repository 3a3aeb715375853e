import { redoLoad, undoLoad } from "./loading";
import { inform } from "./notices";
import { store } from "./store";
import type { Direction, Undoable } from "./undo-history";

/** Each editor's own undo and redo. They say whether there was a step to take. */
export const editorSteps: Partial<Record<Undoable, (direction: Direction) => boolean>> = {};

const TITLES = { source: "Source", edits: "Edits" };

/** The change may be out of sight, so it is announced, with the way back. */
function announce(direction: Direction, editor: Undoable): void {
  const [did, label, back] =
    direction === "undo" ? (["Undid", "Redo", "redo"] as const) : (["Redid", "Undo", "undo"] as const);
  inform("step", `${did} a change to ${TITLES[editor]}.`, [{ label, run: () => stepIn(editor, back) }]);
}

/** Undoes or redoes one step of an editor, from outside it. */
export function stepIn(editor: Undoable, direction: Direction): boolean {
  const stepped = editorSteps[editor]?.(direction) ?? false;
  if (stepped) announce(direction, editor);
  return stepped;
}

/** What the keys for undo and redo do. A key that is held down stops short of a load. */
export function travel(direction: Direction, within: Undoable | undefined, isHeld: boolean): void {
  const next = store.getState().undoHistory.next(direction, within);
  if (next === "load") {
    if (!isHeld) redoLoad();
    return;
  }
  const stepped = next && (next === within ? editorSteps[next]?.(direction) : stepIn(next, direction));
  // Running out of steps in Edits is no reason to put the file away.
  if (!stepped && !isHeld && direction === "undo" && within !== "edits") undoLoad();
}
