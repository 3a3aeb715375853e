import { createStore } from "zustand/vanilla";
import type { Credit, Library, Trial } from "../../repro/comparison";
import type { Tool } from "../../repro/snapshot";
import { store, watch } from "../../session/store";
import { followChosenFault } from "./chosen-fault";
import { openCompareLine } from "./compare-line";
import { Comparer, type Standing } from "./comparer";

/** The other libraries are slower than typing. */
const PAUSE_MS = 250;

interface Comparison {
  credits: Record<Library, Credit> | undefined;
  /** The texts as they are now. Nothing while the user types. A standing on any other trial is outdated. */
  trial: Trial | undefined;
  standings: Partial<Record<Tool, Standing>>;
  unavailable: string | undefined;
}

export const comparison = createStore<Comparison>(() => ({
  credits: undefined,
  trial: undefined,
  standings: {},
  unavailable: undefined,
}));

const comparer = new Comparer(openCompareLine, {
  onCredits: (credits) => comparison.setState({ credits }),
  onStanding(tool, standing) {
    comparison.setState(({ standings }) => ({ standings: { ...standings, [tool]: standing } }));
    const isCurrent = standing.trial === comparison.getState().trial;
    if (isCurrent && tool === store.getState().report.about && "verdict" in standing)
      followChosenFault(standing.verdict.faults);
  },
  onUnavailable: (unavailable) => comparison.setState({ unavailable }),
});

export function compareNow(): void {
  const { source, edits, expected, options, report } = store.getState();
  const trial = {
    source: source.text.toString(),
    edits: edits.text.toString(),
    expected: expected?.text.toString() ?? null,
    options,
    toolOutput: report.toolOutput,
  };
  comparison.setState({ trial, unavailable: undefined });
  void comparer.compare(trial);
}

function startComparing(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let { toolOutput } = store.getState().report;
  const compareSoon = () => {
    comparison.setState({ trial: undefined });
    clearTimeout(timer);
    timer = setTimeout(compareNow, PAUSE_MS);
  };
  const watches = [
    watch(["source", "edits", "expected", "options"], compareSoon),
    watch(["report"], ({ report }) => {
      if (report.toolOutput !== toolOutput) compareSoon();
      ({ toolOutput } = report);
    }),
  ];
  compareNow();
  return () => {
    for (const unwatch of watches) unwatch();
    clearTimeout(timer);
    comparer.close();
    comparison.setState({ trial: undefined, standings: {} });
  };
}

const users = { count: 0, stop() {} };

/** Keeps the comparison current, until each caller has called the function that this returns. */
export function keepComparing(): () => void {
  if (!users.count++) users.stop = startComparing();
  return () => {
    if (!--users.count) users.stop();
  };
}
