import { setImmediate as nextTask } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { BLANK } from "../../repro/snapshot";
import type { Question, Reply, Update } from "../../worker/protocol";
import { bufferOf, changeBuffer } from "../buffer";
import { contentOf } from "../content";
import { EngineClient, type Line, type Phase } from "./engine-client";

const TREE: Question = { name: "tree", request: { first: 0 } };
const HUNKS: Question = { name: "hunks", request: { from: 0 } };

/** A worker that answers an update when it is told to. */
class FakeWorker {
  readonly updates: {
    update: Update;
    questions: Map<string, Question>;
    reply(reply: Partial<Reply> | undefined): void;
  }[] = [];
  readonly query = vi.fn(async ({ name }: Question) => `asked ${name}`);
  isClosed = false;

  constructor(
    readonly silenceLimit: () => number,
    private readonly onFailure: (cause: string) => void,
  ) {}

  update = (update: Update, questions: Map<string, Question>) =>
    new Promise((reply) => this.updates.push({ update, questions, reply }));
  call = (request: (api: FakeWorker) => unknown) => request(this);

  close(): void {
    this.isClosed = true;
    for (const { reply } of this.updates) reply(undefined);
  }

  async crash(): Promise<void> {
    this.close();
    this.onFailure("crashed");
    await nextTask();
  }

  /** Replies to the latest update, with answers to its first questions. */
  async reply(answered = Infinity): Promise<void> {
    const { questions = [], reply } = this.updates.at(-1) ?? {};
    reply?.({ answers: new Map([...questions].slice(0, answered).map(([key, { name }]) => [key, `carried ${name}`])) });
    await nextTask();
  }
}

async function started(standing: Question[] = []) {
  const work = contentOf({ ...BLANK, source: "a = 1" });
  const workers: FakeWorker[] = [];
  const phases: Phase[] = [];
  const host = {
    texts: () => work,
    standingQuestions: () => standing,
    openLine(silenceLimit: () => number, onFailure: (cause: string) => void) {
      workers.push(new FakeWorker(silenceLimit, onFailure));
      return workers.at(-1) as unknown as Line;
    },
    onReply: vi.fn(),
    onPhase: (phase: Phase) => void phases.push(phase),
    onGivingUp: vi.fn(),
    onQuestionError: vi.fn(),
  };
  const client = new EngineClient(host);
  client.textsChanged();
  await nextTask();
  const type = (insert: string) => {
    work.source = changeBuffer(work.source, { from: work.source.text.length, insert });
    client.textsChanged();
  };
  const worker = () => workers.at(-1) as FakeWorker;
  const sent = () => worker().updates.map(({ update }) => update.source);
  return { client, host, work, workers, phases, type, worker, sent };
}

test("the first update has the whole source, and the changes of one task go together in the next", async () => {
  const { host, work, phases, type, worker, sent } = await started();
  await worker().reply();
  expect(host.onReply).toHaveBeenLastCalledWith(expect.anything(), work.source);
  type("2");
  type("3");
  await nextTask();
  await worker().reply();
  expect(sent()).toEqual(["a = 1", [{ from: 5, to: 5, insert: "23" }]]);
  expect(host.onReply).toHaveBeenLastCalledWith(expect.anything(), undefined);
  expect(phases).toEqual(["gathering", "updating", "idle", "gathering", "updating", "idle"]);
});

test("what is typed during an update waits for its reply, and nothing is settled until the next", async () => {
  const { client, type, worker, sent } = await started();
  const settled = vi.fn();
  void client.settled().then(settled);
  type("2");
  await nextTask();
  expect(sent()).toHaveLength(1);
  await worker().reply();
  expect(sent()).toHaveLength(2);
  expect([client.isSettled, settled.mock.calls]).toEqual([false, []]);
  await worker().reply();
  expect([client.isSettled, settled.mock.calls]).toEqual([true, [[true]]]);
});

test("a source that was not made by typing is sent whole, with what was typed in it since", async () => {
  const { client, work, type, worker, sent } = await started();
  work.source = bufferOf("b = 1");
  client.textsChanged();
  type("2");
  await worker().reply();
  expect(sent()).toEqual(["a = 1", "b = 12"]);
});

test("standing questions, and those asked with the change, are answered in the update's one trip", async () => {
  const { client, type, worker } = await started([TREE]);
  await worker().reply();
  type("2");
  const early = client.ask(HUNKS);
  await nextTask();
  await worker().reply();
  expect([await early, await client.ask(TREE)]).toEqual(["carried hunks", "carried tree"]);
  expect(worker().query).not.toHaveBeenCalled();
});

test("a question that the reply left out is put when it is asked, and once for each update", async () => {
  const { client, type, worker } = await started([HUNKS, TREE]);
  await worker().reply(1);
  expect(worker().query).not.toHaveBeenCalled();
  expect([await client.ask(TREE), await client.ask(TREE)]).toEqual(["asked tree", "asked tree"]);
  expect(worker().query).toHaveBeenCalledTimes(1);
  type("2");
  await nextTask();
  await worker().reply(1);
  await client.ask(TREE);
  expect(worker().query).toHaveBeenCalledTimes(2);
});

test("a question that throws is reported, and costs no worker", async () => {
  const { client, host, worker } = await started();
  await worker().reply();
  worker().query.mockRejectedValueOnce("broken");
  expect(await client.ask(TREE)).toBeUndefined();
  expect(host.onQuestionError).toHaveBeenCalledWith("broken");
  expect([client.isSettled, worker().isClosed]).toEqual([true, false]);
});

test("a new worker gets the whole source, and twice the time", async () => {
  const { client, type, worker, sent } = await started();
  await worker().reply();
  type("2");
  await nextTask();
  const limit = worker().silenceLimit();
  const settled = client.settled();
  await worker().crash();
  expect([sent(), worker().silenceLimit()]).toEqual([["a = 12"], limit * 2]);
  await worker().reply();
  expect(await settled).toBe(true);
});

test("after two restarts it gives up, until the texts change", async () => {
  const { client, host, workers, type, worker, sent } = await started();
  const settled = client.settled();
  for (let crashes = 0; crashes < 3; crashes++) await worker().crash();
  expect([await settled, workers.length, host.onGivingUp.mock.calls]).toEqual([false, 3, [["crashed"]]]);
  type("2");
  await nextTask();
  expect([workers.length, sent()]).toEqual([4, ["a = 12"]]);
});

test.each(["gathering", "updating"])("stopping while it is %s releases all who wait", async (phase) => {
  const { client, host, workers, phases, type, worker } = await started([TREE]);
  await worker().reply();
  type("2");
  if (phase === "updating") await nextTask();
  const waiting = [client.settled(), client.ask(TREE)];
  client.stop();
  expect(await Promise.all(waiting)).toEqual([false, undefined]);
  expect([phases.slice(-2), workers.map(({ isClosed }) => isClosed)]).toEqual([[phase, "stopped"], [true]]);
  expect(host.onReply).toHaveBeenCalledTimes(1);
});
