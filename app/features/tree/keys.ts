import type { KeyboardEvent } from "react";
import { onSelectedRow } from "./choosing";
import { pickUp, startTyping, takeAction } from "./gestures";
import { openMenu } from "./row-menu";
import { treeState } from "./state";

function openMenuAtRow(tree: Element): void {
  const row = tree.querySelector("[aria-selected=true] .label");
  const [within, { left, top, bottom }] = [tree.getBoundingClientRect(), (row ?? tree).getBoundingClientRect()];
  const isInView = row && within.top <= top && top < within.bottom;
  openMenu(isInView ? { left, top, bottom } : { left: within.left, top: within.top, bottom: within.top });
}

const remove = () => takeAction("Remove");

/** What keys do to the selected row. The arrows by themselves move the selection. */
const KEYS: Record<string, (tree: Element) => void> = {
  Enter: (tree) =>
    onSelectedRow((row) => (!treeState.getState().moving && startTyping(row, "value")) || openMenuAtRow(tree)),
  // An element has no key to rename.
  F2: () => onSelectedRow((row) => startTyping(row, "key") || startTyping(row, "value")),
  Delete: remove,
  // It is called Delete on a Mac.
  Backspace: remove,
  ContextMenu: openMenuAtRow,
  "Shift+F10": openMenuAtRow,
  "Alt+ArrowUp": () => takeAction("Move up"),
  "Alt+ArrowDown": () => takeAction("Move down"),
  " ": (tree) => (treeState.getState().moving ? openMenuAtRow(tree) : onSelectedRow(pickUp)),
  Escape: () => treeState.setState({ moving: undefined, problem: undefined }),
};

export function pressOnRow(event: KeyboardEvent): void {
  const { key, altKey, shiftKey, ctrlKey, metaKey, currentTarget } = event;
  const act = ctrlKey || metaKey ? undefined : KEYS[`${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${key}`];
  if (!act) return;
  event.preventDefault();
  // A key that is held down would write lines faster than anyone could follow them.
  if (!event.repeat) act(currentTarget);
}
