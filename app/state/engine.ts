import type { ChangeSet } from "@codemirror/state";
import type { Change } from "../../engine/index";
import type { Queries } from "../worker/queries";
import { changeBuffer, stepBetween, type TextBuffer } from "./buffer";
import { dismiss, warn } from "./notices";
import { store, watch } from "./store";
import { WorkerLine } from "./worker-line";

const SLOW_MS = 250;
const MAX_RESTARTS = 2;

let line: WorkerLine | undefined;
/** The source as the worker has it, and what was typed since; nothing where the worker needs the whole text. */
let backlog: { source: TextBuffer; changes?: ChangeSet } | undefined;
let outOfDate = true;
let syncing = false;
let awaitingReply = false;
let failures = 0;
/** The last question of each kind since the last update. A key makes a pane ask, and so does the update's reply. */
const asked = new Map<keyof Queries, { request: string; answer: Promise<unknown> | undefined }>();
let waiting: (() => void)[] = [];

/** How long the worker may be silent. It doubles with each failure, in case the machine is only slow. */
function silenceLimit(): number {
  const { source, edits } = store.getState();
  return (2500 + source.text.length / 400 + edits.text.lines * 5) * 2 ** failures;
}

function onFailure(cause: string): void {
  line = backlog = undefined;
  outOfDate = true;
  if (++failures > MAX_RESTARTS) stopEngine(`The engine ${cause} on this input, even after a restart.`);
  else queueMicrotask(sync);
}

function noteSource(source: TextBuffer): void {
  if (!backlog || backlog.source === source) return;
  const step = stepBetween(backlog.source, source);
  backlog = step && { source, changes: backlog.changes?.compose(step) ?? step };
}

function takeBacklog(source: TextBuffer): string | Change[] {
  const taken = backlog;
  backlog = { source };
  if (!taken) return source.text.toString();
  const changes: Change[] = [];
  taken.changes?.iterChanges((from, to, _, __, text) => changes.push({ from, to, insert: text.toString() }));
  return changes;
}

function release(): void {
  for (const resume of waiting) resume();
  waiting = [];
}

/** One update at a time: whatever is typed meanwhile goes in the next, so no reply can overtake another. */
async function sync(): Promise<void> {
  if (syncing || store.getState().engine === "stopped") return;
  syncing = true;
  const slow = setTimeout(() => store.setState({ engine: "slow" }), SLOW_MS);
  while (outOfDate && store.getState().engine !== "stopped") {
    outOfDate = false;
    line ??= new WorkerLine(silenceLimit, onFailure);
    const { source, edits, expected, options } = store.getState();
    const sent = takeBacklog(source);
    const input = { source: sent, edits: edits.text.toString(), expected: expected?.text.toString() ?? null, options };
    awaitingReply = true;
    asked.clear();
    const reply = await line.call((api) => api.update(input));
    awaitingReply = false;
    if (!reply) continue;
    // A whole text starts the result afresh from that text.
    const base = typeof sent === "string" ? source : store.getState().result;
    const result = typeof sent === "string" || reply.patch.length ? changeBuffer(base, reply.patch) : base;
    store.setState({ analysis: reply.analysis, result });
  }
  clearTimeout(slow);
  syncing = false;
  if (store.getState().engine === "slow") store.setState({ engine: "ready" });
  release();
}

/** Whether the analysis and the result belong to the texts as they are now. */
export const isSettled = (): boolean => !outOfDate && !awaitingReply;

/** Waits for the engine to catch up. False where it was stopped instead. */
export async function settled(): Promise<boolean> {
  if (syncing) await new Promise<void>((resume) => waiting.push(resume));
  return isSettled();
}

/** The tree of a large text is built on the first question about it, which can take longer than the update did. */
async function showIfSlow(answer: Promise<unknown> | undefined): Promise<void> {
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
export async function ask<Name extends keyof Queries>(
  name: Name,
  request: Parameters<Queries[Name]>[1],
): Promise<ReturnType<Queries[Name]> | undefined> {
  // A fault in one view of the text is no reason to lose the result.
  const complain = (error: unknown) => void warn("query", `A part of the page could not be updated (${error}).`);
  const key = JSON.stringify(request);
  if (asked.get(name)?.request !== key) {
    const answer = line?.call((api) => api.query(name, request).catch(complain));
    asked.set(name, { request: key, answer });
    void showIfSlow(answer);
  }
  return asked.get(name)?.answer as Promise<ReturnType<Queries[Name]> | undefined>;
}

/** As `ask`, for answers that hold offsets: one that comes after more typing is dropped. */
export const askCurrent: typeof ask = async (name, request) => {
  const answer = await ask(name, request);
  return isSettled() ? answer : undefined;
};

function resume(): void {
  outOfDate = true;
  failures = 0;
  dismiss("query");
  if (store.getState().engine === "stopped") {
    dismiss("engine");
    store.setState({ engine: "ready" });
  }
  void sync();
}

/** Ends the work in progress. The next change, or Run again, starts a new worker. */
export function stopEngine(reason: string): void {
  line?.close();
  line = backlog = undefined;
  outOfDate = true;
  store.setState({ engine: "stopped" });
  warn("engine", `${reason} Your text is intact.`, [{ label: "Run again", run: resume }]);
}

export function startEngine(): void {
  watch(["source", "edits", "expected", "options"], ({ source }) => {
    noteSource(source);
    resume();
  });
  resume();
}
