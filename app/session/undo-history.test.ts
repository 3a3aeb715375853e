import { expect, test } from "vitest";
import { type Direction, type Undoable, UndoHistory } from "./undo-history";

const TYPED_SOURCE = { editor: "source", isGesture: false } as const;
const TYPED_EDITS = { editor: "edits", isGesture: false } as const;
const GESTURE = { editor: "edits", isGesture: true } as const;

function after(...steps: { editor: Undoable; isGesture: boolean }[]): UndoHistory {
  const history = new UndoHistory();
  for (const step of steps) history.noteChange(step.editor, { ...step, joins: false });
  return history;
}

function press(history: UndoHistory, direction: Direction, times: number, within?: Undoable) {
  return Array.from({ length: times }, () => {
    const next = history.next(direction, within);
    if (typeof next !== "object") return next;
    history.noteTravel(direction, next);
    return next.parts.join(" and ");
  });
}

test("outside the editors, steps are undone from the latest and redone in their order", () => {
  const history = after(TYPED_SOURCE, TYPED_EDITS, GESTURE);
  expect(press(history, "undo", 4)).toEqual(["edits", "edits", "source", undefined]);
  expect(press(history, "redo", 4)).toEqual(["source", "edits", "edits", undefined]);
});

test("an editor takes back a gesture that came last, and passes over another editor's typing", () => {
  const history = after(TYPED_SOURCE, TYPED_EDITS, GESTURE);
  expect(press(history, "undo", 2, "source")).toEqual(["edits", "source"]);
  expect(press(history, "redo", 2, "source")).toEqual(["source", "edits"]);
});

test("typing that joins an editor's last step makes that step the latest", () => {
  const history = after(TYPED_SOURCE, TYPED_EDITS);
  history.noteChange("source", { isGesture: false, joins: true });
  expect(press(history, "undo", 3)).toEqual(["source", "edits", undefined]);
});

test("a load is redone after what was undone since, and before what was undone earlier", () => {
  const history = after(TYPED_SOURCE, TYPED_EDITS);
  press(history, "undo", 1);
  history.noteLoad(true);
  press(history, "undo", 1);
  expect(press(history, "redo", 2)).toEqual(["source", "load"]);
});

test("a new change leaves nothing to redo", () => {
  const history = after(GESTURE);
  press(history, "undo", 1);
  history.noteLoad(true);
  history.noteChange("source", { isGesture: false, joins: false });
  expect(history.next("redo", undefined)).toBeUndefined();
});

test("what a change sets off in another editor is undone with it, unless that editor has gone on", () => {
  const history = after(TYPED_SOURCE);
  history.extend(() => history.noteChange("edits", { isGesture: true, joins: false }));
  history.noteChange("edits", { isGesture: false, joins: false });
  expect(press(history, "undo", 2)).toEqual(["edits", "source and edits"]);
  press(history, "redo", 2);
  expect(press(history, "undo", 2, "source")).toEqual(["source", undefined]);
  expect(press(history, "undo", 3, "edits")).toEqual(["edits", "edits", undefined]);
});
