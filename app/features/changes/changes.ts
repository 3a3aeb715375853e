import { featureStore } from "../../session/feature-store";
import { type State, watch } from "../../session/store";
import { type ChangeMap, countChanges, NO_CHANGES } from "../../shared/change-map";

/** A result of more lines than these is long. */
const LONG = 60;
/** Each fold costs a little with each key, in view or not. */
const MOST_FOLDED_CHANGES = 1000;

interface ChangesState {
  /** What Result is compared with. */
  against: "source" | "expected";
  /** The index of the change that the user is at. */
  current: number | null;
}

const usualBase = ({ expected }: State): ChangesState["against"] => (expected ? "expected" : "source");

export const changesState = featureStore<ChangesState>((state) => ({ against: usualBase(state), current: null }));

watch(["expected"], (state, before) => {
  if (usualBase(state) !== usualBase(before)) changesState.setState({ against: usualBase(state) });
});

/** Between the source and the result. */
export const editChanges = ({ analysis }: State): ChangeMap => analysis?.changes.source ?? NO_CHANGES;

/** Those that Result shows, which may be against the expected result. */
export const shownChanges = (state: State): ChangeMap =>
  state.analysis?.changes[changesState.getState().against] ?? editChanges(state);

const isLong = ({ result }: State): boolean => result.text.lines > LONG;

/** With no change at all, folding would leave nothing to look at. */
export function canFold(state: State): boolean {
  const changes = countChanges(shownChanges(state));
  return isLong(state) && changes > 0 && changes <= MOST_FOLDED_CHANGES;
}
