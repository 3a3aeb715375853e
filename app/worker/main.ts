import { expose } from "comlink";
import type { ShrinkGoal, Update } from "../shared/protocol";
import { type Queries, queries } from "./queries";
import { replyTo } from "./reply";
import { Shrinker } from "./shrink/shrinker";
import { Workspace } from "./workspace";

/** Short enough for the progress bar to move. */
const SHRINK_SLICE_MS = 60;

const workspace = new Workspace();
let shrinker: Shrinker | undefined;

const api = {
  ping: () => true,
  update: (update: Update) => replyTo(workspace, update),
  query: (name: keyof Queries, request: unknown): unknown => queries[name](workspace, request as never),
  startShrinking(goal: ShrinkGoal) {
    shrinker = new Shrinker(goal);
  },
  shrinkMore: () => shrinker?.work(SHRINK_SLICE_MS),
};

export type WorkerApi = typeof api;

expose(api);
