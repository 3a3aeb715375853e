// Pointer events, and not the browser's own dragging, which a finger cannot start and which ends when its row scrolls away.

import type { PointerEvent as ReactPointerEvent } from "react";
import { clickRow } from "./choosing";
import { putDown } from "./gestures";
import { type Moving, treeState } from "./state";
import type { DropPlace, TreeRow } from "./types";

/** A click that slips by less than this many pixels is still a click. */
const SLIP = 5;
/** The list scrolls while the pointer is this near its top or bottom, or beyond. */
const EDGE = 6;
/** The top and bottom of a row that mean "before" and "after". Between them is "into", for a table or array. */
const RIM = 0.3;
/** A closed row opens when the pointer rests on it for this long. */
const REST_MS = 800;

/** `depth` is how far down the row the pointer is, from 0 to 1. */
function placeAt(row: TreeRow, depth: number, isGoingUp: boolean): DropPlace {
  if (row.level === 1) return "into";
  if (depth < RIM || depth > 1 - RIM) return depth < RIM ? "before" : "after";
  return row.editable?.holdsItems ? "into" : isGoingUp ? "before" : "after";
}

/** Follows a pointer that is pressed on a row. `rows` gives the rows that exist at the time. */
export function startDragging(press: ReactPointerEvent, row: TreeRow, rows: () => readonly TreeRow[]): void {
  const list = press.currentTarget.closest("[role=tree]") as HTMLElement;
  const start = { x: press.clientX, y: press.clientY, scrolled: list.scrollTop };
  const listeners = new AbortController();
  const { signal } = listeners;
  let { x, y } = start;
  let moving: Moving | undefined;
  let restingSince = 0;

  const findTarget = (): Moving["over"] => {
    const element = document.elementFromPoint(x, y)?.closest<HTMLElement>("[role=treeitem]");
    const target = rows().find(({ id }) => id === element?.dataset.id);
    if (!element || !target?.editable || target.id === row.id || target.ancestors.includes(row.id)) return undefined;
    const { top, height } = element.getBoundingClientRect();
    return { row: target, place: placeAt(target, (y - top) / height, y + list.scrollTop < start.y + start.scrolled) };
  };
  const aim = () => {
    const over = findTarget();
    if (moving && over?.row.id === moving.over?.row.id && over?.place === moving.over?.place) return;
    moving = { row, isDragged: true, over };
    restingSince = performance.now();
    treeState.setState({ moving });
  };
  const eachFrame = () => {
    // Opening other work ends it too.
    if (moving && treeState.getState().moving !== moving) listeners.abort();
    if (signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    list.scrollTop += (Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE)) / 2;
    aim();
    const rested = moving?.over?.place === "into" && performance.now() - restingSince > REST_MS && moving.over.row;
    const { toggled } = treeState.getState();
    if (rested && rested.expanded === false && !toggled[rested.id])
      treeState.setState({ toggled: { ...toggled, [rested.id]: true } });
    requestAnimationFrame(eachFrame);
  };
  const end = ({ type }: Event) => {
    listeners.abort();
    if (!moving || treeState.getState().moving !== moving) return;
    treeState.setState({ moving: undefined });
    if (type === "pointerup" && moving.over) putDown(row, moving.over.place, moving.over.row);
  };
  const follow = (event: PointerEvent) => {
    [x, y] = [event.clientX, event.clientY];
    if (moving) return aim();
    if (Math.hypot(x - start.x, y - start.y) < SLIP) return;
    clickRow({ row });
    eachFrame();
  };
  addEventListener("pointermove", follow, { signal });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, end, { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && end(event), { signal, capture: true });
}
