import { redoLoad, undoLoad } from "./loading";
import { inform } from "./notices";
import { store } from "./store";
import type { Direction, Step, TypedIn, Undoable } from "./undo-history";

/** Each editor's own undo and redo. They say whether there was a step to take. */
export const editorSteps: Partial<Record<Undoable, (direction: Direction) => boolean>> = {};

const TITLES = { source: "a change to Source", edits: "a change to Edits", result: "what was typed, and its edits" };

function take(step: Step, direction: Direction): void {
  store.getState().work.undoHistory.noteTravel(direction, step);
  for (const editor of step.parts) editorSteps[editor]?.(direction);
  for (const swap of direction === "undo" ? step.swaps.toReversed() : step.swaps) swap();
}

/** Undoes or redoes a step from outside its pane. The change may be out of sight, so it is announced, with the way back. */
function takeAloud(step: Step, direction: Direction): void {
  const [did, label, back] =
    direction === "undo" ? (["Undid", "Redo", "redo"] as const) : (["Redid", "Undo", "undo"] as const);
  take(step, direction);
  inform("step", `${did} ${TITLES[step.pane]}.`, [{ label, run: () => takeAloud(step, back) }]);
}

/** Says what the latest step did, with a button that takes it back. The next change ends the offer. */
export function offerUndo(message: string): void {
  const step = store.getState().work.undoHistory.latest;
  inform("step", message, step && [{ label: "Undo", run: () => takeAloud(step, "undo") }]);
}

/**
 * What the keys for undo and redo do. They stop at the file as it was opened, unless the page made it from the work
 * before. A key that is held down stops short of any load.
 */
export function travel(direction: Direction, within: TypedIn | undefined, isHeld: boolean): void {
  const { work } = store.getState();
  const next = work.undoHistory.next(direction, within === "result" ? undefined : within);
  if (typeof next === "object") (next.pane === within ? take : takeAloud)(next, direction);
  else if (isHeld) return;
  else if (next === "load") redoLoad();
  // Running out of steps in Edits is no reason to put the file away.
  else if (direction === "undo" && work.origin === "derived" && within !== "edits") undoLoad();
}
