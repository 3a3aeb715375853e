import { expose } from "comlink";
import type { Question, Update } from "../shared/protocol";
import { anonymisingApi } from "./anonymise/api";
import { Responder } from "./responder";
import { shrinkingApi } from "./shrink/shrinker";
import { symptomGoal } from "./shrink/symptom";

const responder = new Responder();

const api = {
  ping: () => true,
  update: (update: Update, questions: Map<string, Question>) => responder.update(update, questions),
  query: (question: Question) => responder.query(question),
  ...shrinkingApi(symptomGoal),
  ...anonymisingApi(),
};

export type WorkerApi = typeof api;

expose(api);
