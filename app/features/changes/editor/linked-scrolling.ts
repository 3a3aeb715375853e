import type { Extension } from "@codemirror/state";
import { ViewPlugin } from "@codemirror/view";
import { type State, store } from "../../../session/store";
import { across, changesTouching, otherSide } from "../../../shared/change-map";
import type { Side } from "../../../shared/sides";
import { editChanges, shownChanges } from "../changes";
import { type Place, Scroller } from "./scroller";

/** Source and Result, once they have been shown. */
export const scrollers: Partial<Record<Side, Scroller>> = {};

/** The pane that the user scrolls. The other one follows, and its scroll events are only echoes. */
let leader: Side | undefined;
/** Where the user last was, as an offset of the result. */
let lastPlace = 0;

/** Where the user has scrolled to in each piece of work, unless the page has moved the panes since. */
const scrolledTo = new WeakMap<State["undoHistory"], Place & { side: Side }>();

export const placeInResult = (): number => lastPlace;

/** Notes that the page has moved the panes, so that neither follows the other there. */
export function takeLead(inResult: number): void {
  leader = undefined;
  lastPlace = inResult;
  scrolledTo.delete(store.getState().undoHistory);
}

/** Puts a pane back on the lines that the user scrolled to. Tells whether there are any. */
export function returnToPlace(side: Side): boolean {
  const state = store.getState();
  const place = scrolledTo.get(state.undoHistory);
  if (!place) return false;
  const at = side === place.side ? place.at : across(editChanges(state), place.side, place.at);
  scrollers[side]?.jumpTo({ at, y: place.y });
  if (side === "result") lastPlace = at;
  return true;
}

/** The change that is counted stays while it is in view; then the first in view takes its place. */
function recount(side: Side, scroller: Scroller): void {
  const state = store.getState();
  const { inView } = scroller;
  const toResult = (at: number) => (side === "result" ? at : across(editChanges(state), side, at));
  lastPlace = toResult(inView.from);
  const { first, end } = changesTouching(shownChanges(state), "result", { from: lastPlace, to: toResult(inView.to) });
  const { currentChange } = state;
  if (currentChange !== null && first <= currentChange && currentChange < end) return;
  const next = first < end ? first : null;
  if (next !== currentChange) store.setState({ currentChange: next });
}

/** Brings the other pane to the lines that one shows. */
export function alignWith(side: Side): void {
  leader = side;
  const place = scrollers[side]?.place;
  if (place)
    scrollers[otherSide(side)]?.slideTo({ ...place, at: across(editChanges(store.getState()), side, place.at) });
}

function onScroll(side: Side, scroller: Scroller): void {
  if (leader !== side && scroller.isSettling) {
    // It moved by guessed heights of lines, and by the end of this frame has measured them.
    requestAnimationFrame(() => leader === otherSide(side) && store.getState().linksScrolling && alignWith(leader));
    return;
  }
  leader = side;
  if (store.getState().linksScrolling) alignWith(side);
  if (scroller.height) scrolledTo.set(store.getState().undoHistory, { side, ...scroller.place });
  recount(side, scroller);
}

/** Makes an editor one of the two that scroll together. */
export function linkedScrolling(side: Side): Extension {
  return ViewPlugin.define((view) => {
    const scroller = new Scroller(view);
    scrollers[side] = scroller;
    scroller.settle();
    leader = undefined;
    const listeners = new AbortController();
    const listen = (type: string, listener: () => void) =>
      view.scrollDOM.addEventListener(type, listener, { passive: true, signal: listeners.signal });
    for (const type of ["wheel", "pointerdown", "keydown"]) {
      listen(type, () => {
        leader = side;
      });
    }
    listen("scroll", () => onScroll(side, scroller));
    return {
      update({ docChanged, geometryChanged, transactions, view: { hasFocus } }) {
        if (docChanged && !hasFocus && leader === side) leader = undefined;
        if (geometryChanged || transactions.length) scroller.settle();
      },
      destroy: () => listeners.abort(),
    };
  });
}
