// From a gesture to a line of Edits.

import type { Selection } from "../../repro/snapshot";
import { ask, settled } from "../../session/client/engine";
import { addEdit } from "../../session/editing";
import { store } from "../../session/store";
import { focusTree, onSelection, selectionOf } from "./choosing";
import { type Typing, treeState } from "./state";
import type { DropPlace, Gesture, RowPart, TreeRow } from "./types";

/** Writes a gesture's commands. If they would fail it writes nothing, and gives the reason. */
export async function write(
  selection: Selection,
  gesture: Gesture,
  onAccepted?: () => void,
): Promise<string | undefined> {
  const { work } = store.getState();
  const tried = await ask("tryGesture", { selection, gesture });
  if (work !== store.getState().work) return undefined;
  if (!tried) return "The engine is stopped.";
  // Applying a form or a field as it opened is no mistake.
  const mayChangeNothing = gesture.kind === "typing" || gesture.kind === "form";
  if ("problem" in tried && !(tried.changesNothing && mayChangeNothing)) return tried.problem;
  onAccepted?.();
  if ("problem" in tried) return undefined;
  // A row that no longer matches the filter would vanish under the user's hands.
  treeState.setState({ keepsSelected: true, problem: undefined });
  addEdit(tried.lines);
  const { edits, selection: before } = store.getState();
  if (!tried.selects || !(await settled())) return undefined;
  const { path, ...span } = tried.selects;
  const now = store.getState();
  if (now.edits === edits && now.selection.side === before.side && now.selection.row === before.row)
    store.setState({
      selection: { side: "result", anchor: span.from, head: span.from, row: path },
      reveal: { editor: "result", span, cursor: "move" },
    });
  return undefined;
}

/** On a row, or else on the selected one. */
function perform(gesture: Gesture, row?: TreeRow): void {
  onSelection(async (selection) => {
    treeState.setState({ problem: await write(row ? selectionOf(row) : selection, gesture) });
  });
}

/** Takes one of the selected row's actions that asks for nothing, by its name in the menu. */
export const takeAction = (label: string): void => perform({ kind: "action", label });

export function putDown(row: TreeRow, place: DropPlace, target: TreeRow): void {
  treeState.setState({ moving: undefined });
  perform({ kind: "drop", place, target: selectionOf(target) }, row);
}

export function pickUp(row: TreeRow): void {
  if (row.editable && row.level > 1) treeState.setState({ moving: { row, isDragged: false }, problem: undefined });
}

/** Opens a field over a row's key or value. False if the row has no such part. */
export function startTyping(row: TreeRow, part: RowPart): boolean {
  const text = row.editable?.[part];
  if (text !== undefined) treeState.setState({ typing: { row, part, text, takesFocus: true }, problem: undefined });
  return text !== undefined;
}

export function cancelTyping(): void {
  treeState.setState({ typing: undefined, problem: undefined });
  focusTree();
}

/** The field closes at once, so that the next key goes to the tree. It comes back with its text if that is refused. */
export function finishTyping({ keepsFocus }: { keepsFocus: boolean }): void {
  const { typing } = treeState.getState();
  if (!typing) return;
  treeState.setState({ typing: undefined, problem: undefined });
  if (keepsFocus) focusTree();
  if (typing.text === typing.row.editable?.[typing.part]) return;
  onSelection(async () => {
    const problem = await write(selectionOf(typing.row), gestureOf(typing));
    const takesFocus = keepsFocus && document.activeElement?.role === "tree";
    if (problem) treeState.setState((now) => ({ problem, typing: now.typing ?? { ...typing, takesFocus } }));
  });
}

export const gestureOf = ({ part, text }: Typing): Gesture => ({ kind: "typing", part, text });
