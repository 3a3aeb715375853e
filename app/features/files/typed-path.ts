// The path that `tomlens FILE` was given. It is kept out of the snapshot, so that no link or draft holds it.
import { type State, store } from "../../session/store";

const paths = new WeakMap<State["undoHistory"], string>();

export function notePathOfWork(path: string): void {
  paths.set(store.getState().undoHistory, path);
}

/** How a shell in the same folder names the file that is on the page. */
export const pathOfWork = ({ undoHistory, name }: State): string => paths.get(undoHistory) ?? name;
