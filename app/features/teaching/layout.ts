// Whether a lesson is shown in the layout for learning, or in the full playground.
import { useSyncExternalStore } from "react";
import { BLANK } from "../../repro/snapshot";
import { featureStore } from "../../session/feature-store";
import { EMBEDDED } from "../../session/storage/embedding";
import { type State, store, watch } from "../../session/store";
import { isLesson } from "../../shared/course";

type Layout = "lesson" | "playground";

/** A report is made and read in the Compare tab, which only the full playground has. */
const holdsReport = ({ report, tab }: State) =>
  tab === "compare" || JSON.stringify(report) !== JSON.stringify(BLANK.report);

export const layout = featureStore<{ chosen: Layout }>(
  (state) => ({ chosen: holdsReport(state) ? "playground" : "lesson" }),
  { isKept: true },
);

export const chooseLayout = (chosen: Layout): void => layout.setState({ chosen });

export const isLearning = (): boolean =>
  !EMBEDDED && isLesson(store.getState().example) && layout.getState().chosen === "lesson";

const onChange = (notify: () => void) => watch(["example", layout.fields("chosen")], notify);

export const useIsLearning = (): boolean => useSyncExternalStore(onChange, isLearning);
