import { featureStore } from "../../session/feature-store";
import { Delay } from "../../session/scheduling";
import { watch } from "../../session/store";
import { typing } from "../../session/typing";
import type { Obstacle } from "../../shared/rewriting";

/** Half a line is never valid TOML, so nothing is said of it until the user stops for this long. */
const PAUSE_MS = 500;

/** The obstacle to show. One that is shown follows each key, and goes at once when it is mended. */
export const paused = featureStore<{ obstacle: Obstacle | null }>(() => ({ obstacle: null }));

const show = () => paused.setState({ obstacle: typing.getState().obstacle });
const pause = new Delay(PAUSE_MS, show);

function follow(): void {
  if (!typing.getState().obstacle || paused.getState().obstacle) show();
  pause.restart();
}

watch([typing.fields("typed", "obstacle")], follow);
follow();
