import type { Extension } from "@codemirror/state";
import { ViewPlugin } from "@codemirror/view";
import { featureStore } from "../../../session/feature-store";
import { store } from "../../../session/store";
import { across, changesTouching, otherSide } from "../../../shared/change-map";
import type { Side } from "../../../shared/sides";
import { changesState, editChanges, shownChanges } from "../changes";
import { type Place, Scroller } from "./scroller";

/** Source and Result, once they have been shown. */
export const scrollers: Partial<Record<Side, Scroller>> = {};

interface Scrolling {
  /** The pane that the user scrolls. The other one follows, and its scroll events are only echoes. */
  leader: Side | undefined;
  /** Where the user last was, as an offset of the result. */
  inResult: number;
  /** Where the user has scrolled to, unless the page has moved the panes since. */
  scrolledTo: (Place & { side: Side }) | undefined;
}

const scrolling = featureStore<Scrolling>(() => ({ leader: undefined, inResult: 0, scrolledTo: undefined }), {
  isKept: true,
});
const leads = (side: Side): boolean => scrolling.getState().leader === side;

export const placeInResult = (): number => scrolling.getState().inResult;

/** Notes that the page has moved the panes, so that neither follows the other there. */
export function takeLead(inResult: number): void {
  scrolling.setState({ leader: undefined, inResult, scrolledTo: undefined });
}

/** Puts a pane back on the lines that the user scrolled to. Tells whether there are any. */
export function returnToPlace(side: Side): boolean {
  const place = scrolling.getState().scrolledTo;
  if (!place) return false;
  const at = side === place.side ? place.at : across(editChanges(store.getState()), place.side, place.at);
  scrollers[side]?.jumpTo({ at, y: place.y });
  if (side === "result") scrolling.setState({ inResult: at });
  return true;
}

/** The change that is counted stays while it is in view; then the first in view takes its place. */
function recount(side: Side, scroller: Scroller): void {
  const state = store.getState();
  const { inView } = scroller;
  const toResult = (at: number) => (side === "result" ? at : across(editChanges(state), side, at));
  const from = toResult(inView.from);
  scrolling.setState({ inResult: from });
  const { first, end } = changesTouching(shownChanges(state), "result", { from, to: toResult(inView.to) });
  const { current } = changesState.getState();
  if (current !== null && first <= current && current < end) return;
  const next = first < end ? first : null;
  if (next !== current) changesState.setState({ current: next });
}

/** Brings the other pane to the lines that one shows. */
export function alignWith(side: Side): void {
  scrolling.setState({ leader: side });
  const place = scrollers[side]?.place;
  if (place)
    scrollers[otherSide(side)]?.slideTo({ ...place, at: across(editChanges(store.getState()), side, place.at) });
}

function onScroll(side: Side, scroller: Scroller): void {
  if (!leads(side) && scroller.isSettling) {
    // It moved by guessed heights of lines, and by the end of this frame has measured them.
    requestAnimationFrame(
      () => leads(otherSide(side)) && store.getState().linksScrolling && alignWith(otherSide(side)),
    );
    return;
  }
  scrolling.setState({ leader: side });
  if (store.getState().linksScrolling) alignWith(side);
  if (scroller.height) scrolling.setState({ scrolledTo: { side, ...scroller.place } });
  recount(side, scroller);
}

/** Makes an editor one of the two that scroll together. */
export function linkedScrolling(side: Side): Extension {
  return ViewPlugin.define((view) => {
    const scroller = new Scroller(view);
    scrollers[side] = scroller;
    scroller.settle();
    scrolling.setState({ leader: undefined });
    const listeners = new AbortController();
    const listen = (type: string, listener: () => void) =>
      view.scrollDOM.addEventListener(type, listener, { passive: true, signal: listeners.signal });
    for (const type of ["wheel", "pointerdown", "keydown"]) {
      listen(type, () => {
        scrolling.setState({ leader: side });
      });
    }
    listen("scroll", () => onScroll(side, scroller));
    return {
      update({ docChanged, geometryChanged, transactions, view: { hasFocus } }) {
        if (docChanged && !hasFocus && leads(side)) scrolling.setState({ leader: undefined });
        if (geometryChanged || transactions.length) scroller.settle();
      },
      destroy: () => listeners.abort(),
    };
  });
}
