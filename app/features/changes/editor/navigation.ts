import type { Extension, Text } from "@codemirror/state";
import { askingAhead, following } from "../../../editor/following";
import { askCurrent, isSettled } from "../../../session/client/engine";
import { featureStore } from "../../../session/feature-store";
import { type State, store } from "../../../session/store";
import {
  across,
  type ChangeMap,
  changeSpan,
  changesBefore,
  changesTouching,
  countChanges,
  NO_CHANGES,
  nearestChange,
} from "../../../shared/change-map";
import { SIDES, type Side } from "../../../shared/sides";
import type { Span } from "../../../shared/spans";
import { changesState, editChanges, shownChanges } from "../changes";
import { refold, unfoldAt } from "./folding";
import { STICKY_HEIGHT } from "./headers";
import { alignWith, placeInResult, returnToPlace, scrollers, takeLead } from "./linked-scrolling";

/** How far down a pane something is put, to show the lines that lead up to it. */
const LEAD_IN = 104;
const MOST_SEARCHED = 10_000;

const pointAt = (at: number): Span => ({ from: at, to: at });

/**
 * Shows a place in each of some panes. A pane that shows it already holds still, and the other comes level with it.
 * Where the other is too low for that, `mayMoveBoth` moves both.
 */
function show(spans: Partial<Record<Side, Span>> & { result: Span }, { mayMoveBoth = false } = {}): void {
  const result = scrollers.result?.view;
  if (result) refold(result);
  if (result) unfoldAt(result, Math.min(spans.result.from, result.state.doc.length));
  const panes = SIDES.flatMap((side) => {
    const [scroller, span] = [scrollers[side], spans[side]];
    if (!scroller?.view.state.doc.length || !span) return [];
    return { scroller, at: span.from, showsIt: scroller.shows(span, STICKY_HEIGHT) };
  });
  const still = panes.find(({ showsIt }) => showsIt);
  const level = Math.max(STICKY_HEIGHT, still?.scroller.yOf(still.at) ?? Infinity);
  const lowest = Math.min(...panes.map(({ scroller }) => scroller.height || Infinity));
  const height = Number.isFinite(lowest) ? lowest : LEAD_IN;
  const fits = level < height * 0.7;
  const movesBoth = mayMoveBoth && !fits && panes.some(({ showsIt, scroller }) => !showsIt && scroller.height);
  takeLead(spans.result.from);
  for (const { scroller, at, showsIt } of panes) {
    if (movesBoth || !showsIt) scroller.jumpTo({ at, y: fits ? level : Math.min(LEAD_IN, height * 0.35) });
  }
}

function spansOfChange(state: State, index: number): Record<Side, Span> {
  const result = changeSpan(shownChanges(state), "result", index);
  if (changesState.getState().against === "source")
    return { result, source: changeSpan(editChanges(state), "source", index) };
  return { result, source: pointAt(across(editChanges(state), "result", result.from)) };
}

function showChange(index: number, { inSource }: { inSource: boolean }): void {
  const state = store.getState();
  const { source, result } = spansOfChange(state, index);
  changesState.setState({ current: index });
  show(inSource ? { source, result } : { result }, { mayMoveBoth: true });
}

/** Where the first item of some whole lines starts, past the comments that lead up to it. */
function firstItem(doc: Text, { from, to }: Span): number {
  const start = /^[ \t]*[^\s#]/m.exec(doc.sliceString(from, Math.min(to, from + MOST_SEARCHED)));
  return Math.min(doc.length, start ? from + start.index + start[0].length - 1 : from);
}

/** Shows a change in both panes, and selects what it changed, or else what it added. */
export function goToChange(index: number): void {
  const spans = spansOfChange(store.getState(), index);
  const side = spans.source.from < spans.source.to ? "source" : "result";
  const view = scrollers[side]?.view;
  store.setState({ editsCursor: null });
  view?.dispatch({ selection: { anchor: firstItem(view.state.doc, spans[side]) } });
  showChange(index, { inSource: true });
}

/** Goes to the next or the previous change, round at the ends. */
export function stepThroughChanges(direction: 1 | -1): void {
  const state = store.getState();
  const total = countChanges(shownChanges(state));
  const next = changesBefore(shownChanges(state), "result", placeInResult());
  const from = changesState.getState().current ?? (direction > 0 ? next - 1 : next);
  if (total) goToChange((Math.min(from, total) + direction + total) % total);
}

/** Work opens on its first change, or on the one nearest to its cursor, which the source stays with. */
function showOpening(state: State): void {
  const at = across(editChanges(state), "source", state.selection.head);
  const index = nearestChange(shownChanges(state), "result", at);
  if (countChanges(shownChanges(state))) showChange(index, { inSource: state.selection.head === 0 });
}

/** What the panes were last moved for. */
interface Followed {
  /** "waiting" for the work's first analysis; then "empty" for as long as errors leave it with no result. */
  result: "waiting" | "empty" | "shown";
  /** The changes as they were when the script's cursor was last followed. */
  changes: ChangeMap;
  reveal: State["reveal"];
}

const followed = featureStore<Followed>(({ work, reveal }) => ({
  // A file that is pasted over the source leaves the panes where the cursor is.
  result: work.phase === "open" ? "shown" : "waiting",
  changes: NO_CHANGES,
  reveal,
}));

/** Work that comes back is where it was left. Other work opens on its first error, its selection or its first change. */
function showNewWork(state: State): void {
  const { selection, analysis } = state;
  if (scrollers.result) refold(scrollers.result.view);
  const error = analysis?.stale && !selection.head && analysis.problems.find(({ editor }) => editor === "source");
  if (SIDES.every(returnToPlace)) return;
  if (error) store.setState({ reveal: { editor: "source", span: error } });
  else if (selection.side === "source") showOpening(state);
  else show({ result: pointAt(selection.head), source: pointAt(across(editChanges(state), "result", selection.head)) });
}

const cursorInEdits = (): number | undefined => store.getState().editsCursor ?? undefined;

/**
 * Shows the changes of the script line that the cursor is on. On a line without any, as one half typed, the user may
 * be reading the source: then only a change that is new, as after a paste, is gone to.
 */
async function showStep(): Promise<void> {
  const cursor = cursorInEdits();
  const step = cursor === undefined ? undefined : await askCurrent("stepStart", cursor);
  if (!isSettled()) return;
  const state = store.getState();
  const [before, changes] = [followed.getState(), editChanges(state)];
  const result = state.result.text.length ? "shown" : "empty";
  followed.setState({ result, changes });
  if (before.result === "waiting") showNewWork(state);
  else if (before.result === "empty" && result === "shown") alignUnfolded();
  else if (countChanges(before.changes) && !countChanges(changes)) alignUnfolded();
  if (!step || state.editsCursor === null || !countChanges(changes)) return;
  const index = nearestChange(changes, "result", step.at);
  if (!step.isOwn && before.changes.source.starts.includes(changeSpan(changes, "source", index).from)) return;
  if (changesState.getState().against === "expected") show({ result: pointAt(step.at) });
  else showChange(index, { inSource: state.linksScrolling });
}

/** With its last change the result loses its folds, and so its place. */
function alignUnfolded(): void {
  if (scrollers.result) refold(scrollers.result.view);
  if (store.getState().linksScrolling) alignWith(scrollers.result?.view.hasFocus ? "result" : "source");
}

/** What is revealed in one of the two panes, as a row of the tree is, is shown in the other too. */
function showRevealed(): void {
  const state = store.getState();
  const { reveal } = state;
  if (reveal === followed.getState().reveal) return;
  followed.setState({ reveal });
  if (reveal?.editor !== "source" && reveal?.editor !== "result") return;
  const here = pointAt(reveal.span.from);
  const there = pointAt(across(editChanges(state), reveal.editor, here.from));
  const spans = reveal.editor === "source" ? { source: here, result: there } : { source: there, result: here };
  const { first, end } = changesTouching(shownChanges(state), "result", spans.result);
  changesState.setState({ current: first < end ? first : null });
  show(spans);
}

/** Folding and unfolding keep the place: the change that is counted, or else the lines that the source shows. */
export function toggleFolding(): void {
  const { foldsUnchanged } = store.getState();
  const { current } = changesState.getState();
  const scroller = scrollers.result;
  store.setState({ foldsUnchanged: !foldsUnchanged });
  if (!scroller) return;
  const at = current === null ? placeInResult() : spansOfChange(store.getState(), current).result.from;
  const y = current === null ? 0 : Math.max(STICKY_HEIGHT, Math.min(scroller.yOf(at), scroller.height - LEAD_IN));
  refold(scroller.view);
  takeLead(at);
  scroller.jumpTo({ at, y });
}

export function toggleLinking(): void {
  const linksScrolling = !store.getState().linksScrolling;
  store.setState({ linksScrolling });
  if (linksScrolling) alignWith("source");
}

/** For the result: moves it and the source to what the rest of the page points at. */
export const navigation: Extension = [
  following(["analysis", "editsCursor"], showStep),
  askingAhead("stepStart", cursorInEdits),
  following(["reveal"], showRevealed),
];
