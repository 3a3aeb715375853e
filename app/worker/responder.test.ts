import { expect, test } from "vitest";
import { BLANK } from "../repro/snapshot";
import type { Question } from "./protocol";
import { Responder } from "./responder";

const UPDATE = { source: "a = 1\n", edits: "set a = 2", expected: null, options: BLANK.options };
const OUTCOME: Question = { name: "outcome", request: null };
const COMMANDS: Question = { name: "commands", request: null };
const BROKEN: Question = { name: "tree", request: null };
const keyed = (questions: Record<string, Question>) => new Map(Object.entries(questions));

test("a reply answers the questions that came with the update, about its texts", () => {
  const { answers } = new Responder(() => 0).update(UPDATE, keyed({ OUTCOME }));
  expect(answers).toEqual(new Map([["OUTCOME", { text: "a = 2\n", codes: [] }]]));
});

test("a question that fails is left out, and costs no other its answer", () => {
  const responder = new Responder(() => 0);
  expect([...responder.update(UPDATE, keyed({ BROKEN, OUTCOME })).answers.keys()]).toEqual(["OUTCOME"]);
  expect(() => responder.query(BROKEN)).toThrow();
});

test("a kind of question that was slow does not hold up the next reply", () => {
  let [time, tick] = [0, 100];
  const responder = new Responder(() => {
    time += tick;
    return time;
  });
  responder.query(COMMANDS);
  tick = 0;
  expect([...responder.update(UPDATE, keyed({ COMMANDS, OUTCOME })).answers.keys()]).toEqual(["OUTCOME"]);
});
