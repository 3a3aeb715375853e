// The page's one engine client, tied to the store.
import type { Question, Reply } from "../../worker/protocol";
import type { Queries } from "../../worker/queries";
import { changeBuffer, type TextBuffer } from "../buffer";
import { dismiss, warn } from "../notices";
import { Delay } from "../scheduling";
import { store, watch } from "../store";
import { EngineClient, type Phase } from "./engine-client";
import { WorkerLine } from "./worker-line";

export type RequestOf<Name extends keyof Queries> = Parameters<Queries[Name]>[1];
export type AnswerOf<Name extends keyof Queries> = ReturnType<Queries[Name]>;

const SLOW_MS = 250;

/** For each part of the page that follows the texts, what it will ask next. */
const standing = new Set<() => Question>();
const slowness = new Delay(SLOW_MS, () => store.setState({ engine: "slow" }));

function showReply({ analysis, patch }: Reply, whole: TextBuffer | undefined): void {
  const { result, engine, work } = store.getState();
  const isCurrent = client.isSettled;
  store.setState({
    analysis,
    result: whole || patch.length ? changeBuffer(whole ?? result, patch) : result,
    engine: isCurrent ? "ready" : engine,
  });
  if (work.phase === "opening" && (isCurrent || whole === work.content.source)) work.phase = "open";
}

function showPhase(phase: Phase): void {
  if (phase === "idle" || phase === "stopped") slowness.cancel();
  else slowness.start();
  if (phase === "stopped") store.setState({ engine: "stopped" });
}

const client = new EngineClient({
  texts: store.getState,
  standingQuestions: () => [...standing].map((question) => question()).filter(({ request }) => request !== undefined),
  openLine: (silenceLimit, onFailure) => new WorkerLine(silenceLimit, onFailure),
  onReply: showReply,
  onPhase: showPhase,
  onGivingUp: (cause) => offerToRunAgain(`The engine ${cause} on this input, even after a restart.`),
  // A fault in one view of the text is no reason to lose the result.
  onQuestionError: (error) => warn("query", `A part of the page could not be updated (${error}).`),
});

/** Whether the analysis and the result belong to the texts as they are now. */
export const isSettled = (): boolean => client.isSettled;

/** Waits for the engine to catch up. False where it was stopped instead. */
export const settled = (): Promise<boolean> => client.settled();

/** The tree of a large text is built on the first question about it, which can take longer than the update did. */
async function showIfSlow(answer: Promise<unknown>): Promise<void> {
  let isSlow = false;
  const count = (step: number) => store.setState(({ slowQuestions }) => ({ slowQuestions: slowQuestions + step }));
  const timer = setTimeout(() => {
    isSlow = true;
    count(1);
  }, SLOW_MS);
  await answer;
  clearTimeout(timer);
  if (isSlow) count(-1);
}

/** Asks about the latest texts that the worker has. Nothing comes back where it died or was stopped. */
export function ask<Name extends keyof Queries>(
  name: Name,
  request: RequestOf<Name>,
): Promise<AnswerOf<Name> | undefined> {
  const answer = client.ask({ name, request });
  void showIfSlow(answer);
  return answer as Promise<AnswerOf<Name> | undefined>;
}

/** As `ask`, for answers that hold offsets: one that comes after more typing is dropped. */
export const askCurrent: typeof ask = async (name, request) => {
  const answer = await ask(name, request);
  return isSettled() ? answer : undefined;
};

/**
 * Sends a question along with each update. To ask it once the analysis has come then takes no trip to the worker.
 * `request` gives nothing while there is nothing to ask. Returns a function that ends this.
 */
export function keepAsking<Name extends keyof Queries>(
  name: Name,
  request: () => RequestOf<Name> | undefined,
): () => void {
  const question = () => ({ name, request: request() });
  standing.add(question);
  return () => standing.delete(question);
}

function run(): void {
  client.textsChanged();
  dismiss("query");
  if (store.getState().engine !== "stopped") return;
  dismiss("engine");
  store.setState({ engine: "ready" });
}

function offerToRunAgain(reason: string): void {
  warn("engine", `${reason} Your text is intact.`, [{ label: "Run again", run }]);
}

/** Ends the work in progress. The next change, or Run again, starts a new worker. */
export function stopEngine(reason: string): void {
  client.stop();
  offerToRunAgain(reason);
}

export function startEngine(): void {
  watch(["source", "edits", "expected", "options"], run);
  run();
}
