import { expose } from "comlink";
import type { Question, ShrinkGoal, Update } from "../shared/protocol";
import { Responder } from "./responder";
import { Shrinker } from "./shrink/shrinker";

/** Short enough for the progress bar to move. */
const SHRINK_SLICE_MS = 60;

const responder = new Responder();
let shrinker: Shrinker | undefined;

const api = {
  ping: () => true,
  update: (update: Update, questions: Map<string, Question>) => responder.update(update, questions),
  query: (question: Question) => responder.query(question),
  startShrinking(goal: ShrinkGoal) {
    shrinker = new Shrinker(goal);
  },
  shrinkMore: () => shrinker?.work(SHRINK_SLICE_MS),
};

export type WorkerApi = typeof api;

expose(api);
