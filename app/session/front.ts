import type { Tab } from "../repro/snapshot";
import { type Pane, type State, store, watch } from "./store";

/** Where a small screen gives several panes one place, it shows the one that was brought forward last. */
export function bringForward(...panes: Pane[]): void {
  const { front } = store.getState();
  if (panes.every((pane, index) => front[index] === pane)) return;
  store.setState({ front: [...panes, ...front.filter((pane) => !panes.includes(pane))] });
}

export function showTab(tab: Tab): void {
  store.setState({ tab });
  bringForward("inspector");
}

/** Work opens on its edits and their result, unless it has none or was left on a view of the source. */
function firstPanes({ edits, tab }: State): Pane[] {
  if (tab !== "tree") return ["inspector", "source"];
  return edits.text.length ? ["result", "edits", "source"] : ["source", "inspector"];
}

/** Keeps an edit and its diff in view together, and shows the errors of a file that opens with some. */
export function followWork(): void {
  bringForward(...firstPanes(store.getState()));
  watch(["edits"], ({ edits }) => edits.step && edits.text.length && bringForward("result"));
  watch(["work"], (state) => bringForward(...firstPanes(state)));
  watch(["analysis"], ({ analysis, work }) => work.phase === "opening" && analysis?.stale && bringForward("source"));
}
