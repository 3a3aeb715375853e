import { expose } from "comlink";
import type { Keeping } from "../shared/anonymised";
import type { Question, Update } from "../shared/protocol";
import type { Snapshot } from "../shared/snapshot";
import { Anonymiser } from "./anonymise/anonymiser";
import { Responder } from "./responder";
import { shrinkingApi } from "./shrink/shrinker";
import { symptomGoal } from "./shrink/symptom";

const responder = new Responder();
let anonymiser: Anonymiser | undefined;

const api = {
  ping: () => true,
  update: (update: Update, questions: Map<string, Question>) => responder.update(update, questions),
  query: (question: Question) => responder.query(question),
  ...shrinkingApi(symptomGoal),
  startAnonymising(snapshot: Snapshot) {
    anonymiser = new Anonymiser(snapshot);
  },
  anonymise: (keeping: Keeping) => anonymiser?.anonymise(keeping),
  neededWords: () => anonymiser?.neededWords(),
};

export type WorkerApi = typeof api;

expose(api);
