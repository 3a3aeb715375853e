import { expose } from "comlink";
import { anonymisingApi } from "../repro/anonymise/api";
import { shrinkingApi } from "../repro/shrink/shrinker";
import { symptomGoal } from "../repro/shrink/symptom";
import type { Question, Update } from "./protocol";
import { Responder } from "./responder";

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
