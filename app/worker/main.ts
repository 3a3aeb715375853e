import { expose } from "comlink";
import type { Keeping } from "../shared/anonymised";
import type { Question, ShrinkGoal, Update } from "../shared/protocol";
import type { Snapshot } from "../shared/snapshot";
import { Anonymiser } from "./anonymise/anonymiser";
import { Responder } from "./responder";
import { Shrinker } from "./shrink/shrinker";

/** Short enough for the progress bar to move. */
const SHRINK_SLICE_MS = 60;

const responder = new Responder();
let shrinker: Shrinker | undefined;
let anonymiser: Anonymiser | undefined;

const api = {
  ping: () => true,
  update: (update: Update, questions: Map<string, Question>) => responder.update(update, questions),
  query: (question: Question) => responder.query(question),
  startShrinking(goal: ShrinkGoal) {
    shrinker = new Shrinker(goal);
  },
  shrinkMore: () => shrinker?.work(SHRINK_SLICE_MS),
  startAnonymising(snapshot: Snapshot) {
    anonymiser = new Anonymiser(snapshot);
  },
  anonymise: (keeping: Keeping) => anonymiser?.anonymise(keeping),
  neededWords: () => anonymiser?.neededWords(),
};

export type WorkerApi = typeof api;

expose(api);
