// The path that `tomlens FILE` was given. It is kept out of the snapshot, so that no link or draft holds it.
import { featureStore } from "../../session/feature-store";
import type { State } from "../../session/store";

const typed = featureStore<{ path?: string }>(() => ({}), { isKept: true });

export const notePathOfWork = (path: string): void => typed.setState({ path });

/** How a shell in the same folder names the file that is on the page. */
export const pathOfWork = ({ name }: State): string => typed.getState().path ?? name;
