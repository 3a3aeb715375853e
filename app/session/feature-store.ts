import { createStore, type StoreApi } from "zustand/vanilla";
import { type State, store, type Watched, watch, watchFields } from "./store";
import type { Work } from "./work";

export interface FeatureStore<Fields> extends StoreApi<Fields> {
  /** Names some of its fields to `watch`, `following` and `overlay`. */
  fields(...names: (keyof Fields)[]): Watched;
}

interface Member {
  own: StoreApi<object>;
  initial(state: State): object;
  isKept: boolean;
}

const members: Member[] = [];

/**
 * A feature's own state about the file on the page. It starts again from `initial` when other work opens, and when
 * another file is pasted over the source. With `isKept`, it comes back with its file, on Back and on Undo.
 */
export function featureStore<Fields extends object>(
  initial: (state: State) => Fields,
  { isKept = false } = {},
): FeatureStore<Fields> {
  const own = createStore(() => initial(store.getState()));
  members.push({ own, initial, isKept });
  return Object.assign(own, {
    fields:
      (...names: (keyof Fields)[]) =>
      (listener: () => void) =>
        watchFields(own, names, listener),
  });
}

/** The states that come back with the file. */
export const keptFeatures = (): Work["features"] =>
  new Map(members.filter(({ isKept }) => isKept).map(({ own }) => [own, own.getState()]));

export function resetFeatures(kept: Work["features"] = new Map()): void {
  for (const { own, initial } of members) own.setState(kept.get(own) ?? initial(store.getState()), true);
}

// A feature imports this file before it watches anything, so its listeners never see its state of other work.
watch(["work"], ({ work }) => resetFeatures(work.features));
