import type { Question, Reply } from "../../worker/protocol";
import type { TextBuffer } from "../buffer";
import type { Content } from "../content";
import { SourceBacklog } from "./source-backlog";
import type { WorkerLine } from "./worker-line";

const MAX_RESTARTS = 2;
const MOST_ANSWERS_KEPT = 32;

/**
 * One update is on its way at a time, so no reply can overtake another.
 *
 *     idle, stopped ─ a change → gathering ─ end of the task → updating ─ the reply → idle
 *                                    ↑                            │ a change
 *                                    └──────── the reply ──── outdated
 *
 * A worker that fails leads back to gathering, for a new one. Too many failures, or `stop`, lead to stopped.
 */
export type Phase = "idle" | "gathering" | "updating" | "outdated" | "stopped";

type Texts = Pick<Content, "source" | "edits" | "expected" | "options">;
export type Line = Pick<WorkerLine, "call" | "close">;

/** What the client needs of the page. */
export interface ClientHost {
  texts(): Texts;
  /** The questions that the panes will ask once the update is done. */
  standingQuestions(): Question[];
  openLine(silenceLimit: () => number, onFailure: (cause: string) => void): Line;
  /** `whole` is the source, where it was sent whole and the patch starts from it. */
  onReply(reply: Reply, whole: TextBuffer | undefined): void;
  onPhase(phase: Phase): void;
  onGivingUp(cause: string): void;
  onQuestionError(error: unknown): void;
}

/** One update, and what was asked about its texts. Questions are known by their JSON. */
class Round {
  /** Those that travel with the update. */
  readonly questions = new Map<string, Question>();
  readonly answers = new Map<string, Promise<unknown>>();
  finish: (reply: Reply | undefined) => void = () => {};
  readonly reply = new Promise<Reply | undefined>((resolve) => {
    this.finish = resolve;
  });
}

/** Keeps a worker in step with the page's texts, and puts questions to it. */
export class EngineClient {
  private phase: Phase = "idle";
  private round = new Round();
  private worker: { line: Line; backlog: SourceBacklog } | undefined;
  private failures = 0;

  constructor(private readonly host: ClientHost) {}

  /** Whether the latest reply belongs to the texts as they are now. */
  get isSettled(): boolean {
    return this.phase === "idle";
  }

  /** Waits for the worker to catch up. False where it was stopped instead. */
  async settled(): Promise<boolean> {
    while (this.phase !== "idle" && this.phase !== "stopped") await this.round.reply;
    return this.isSettled;
  }

  textsChanged(): void {
    this.failures = 0;
    this.worker?.backlog.note(this.host.texts().source);
    if (this.phase === "updating") this.enter("outdated");
    else if (this.phase === "idle" || this.phase === "stopped") this.gather();
  }

  /** Ends the work in progress. The next change starts a new worker. */
  stop(): void {
    this.worker?.line.close();
    this.worker = undefined;
    this.round.finish(undefined);
    this.round = new Round();
    this.enter("stopped");
  }

  /** Asks about the latest texts that the worker has or is about to get. Nothing comes back where it died. */
  ask(question: Question): Promise<unknown> {
    const { round } = this;
    const key = JSON.stringify(question);
    if (this.phase === "gathering") round.questions.set(key, question);
    const answer = round.answers.get(key) ?? this.find(question, key, round);
    if (round.answers.size >= MOST_ANSWERS_KEPT) round.answers.clear();
    round.answers.set(key, answer);
    return answer;
  }

  private async find(question: Question, key: string, round: Round): Promise<unknown> {
    const reply = round.questions.has(key) ? await round.reply : undefined;
    if (reply?.answers.has(key)) return reply.answers.get(key);
    return this.worker?.line.call((api) => api.query(question).catch(this.host.onQuestionError));
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.host.onPhase(phase);
  }

  private gather(): void {
    const round = new Round();
    this.round.finish(undefined);
    this.round = round;
    this.enter("gathering");
    queueMicrotask(() => this.round === round && void this.send(round));
  }

  private async send(round: Round): Promise<void> {
    for (const question of this.host.standingQuestions()) round.questions.set(JSON.stringify(question), question);
    this.worker ??= {
      line: this.host.openLine(this.silenceLimit, this.onFailure),
      backlog: new SourceBacklog(),
    };
    const { source, edits, expected, options } = this.host.texts();
    const sent = this.worker.backlog.take(source);
    const update = { source: sent, edits: edits.text.toString(), expected: expected?.text.toString() ?? null, options };
    this.enter("updating");
    const reply = await this.worker.line.call((api) => api.update(update, round.questions));
    // Where the worker failed or was stopped, another round has begun.
    if (!reply || this.round !== round) return;
    round.finish(reply);
    if (this.phase === "outdated") this.gather();
    else this.enter("idle");
    this.host.onReply(reply, typeof sent === "string" ? source : undefined);
  }

  /** How long the worker may be silent. It doubles with each failure, in case the machine is only slow. */
  private readonly silenceLimit = (): number => {
    const { source, edits } = this.host.texts();
    return (2500 + source.text.length / 400 + edits.text.lines * 5) * 2 ** this.failures;
  };

  private readonly onFailure = (cause: string): void => {
    this.worker = undefined;
    if (++this.failures > MAX_RESTARTS) {
      this.stop();
      this.host.onGivingUp(cause);
    } else this.gather();
  };
}
