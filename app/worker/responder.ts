import { analyse } from "../features/changes/worker/analysis";
import type { Question, Reply, Update } from "./protocol";
import { type Queries, queries } from "./queries";
import { Workspace } from "./workspace";

/** A reply that takes longer misses its frame anyway, and should not wait for more answers. */
const REPLY_BUDGET_MS = 30;

/** Answers the page. */
export class Responder {
  private readonly workspace = new Workspace();
  /** How long each kind of question took the last time. */
  private readonly costs = new Map<string, number>();

  constructor(private readonly now = () => performance.now()) {}

  /** The reply holds the answers that there is time for. The page asks for the others by themselves. */
  update(update: Update, questions: ReadonlyMap<string, Question> = new Map()): Reply {
    const deadline = this.now() + REPLY_BUDGET_MS;
    const patch = this.workspace.update(update);
    const analysis = analyse(this.workspace);
    const answers = new Map<string, unknown>();
    for (const [key, question] of questions) {
      if (this.now() + (this.costs.get(question.name) ?? 0) > deadline) continue;
      try {
        answers.set(key, this.query(question));
      } catch {
        // It fails again when it is asked by itself, and is reported then.
      }
    }
    return { analysis, patch, answers };
  }

  query({ name, request }: Question): unknown {
    const started = this.now();
    const answer = queries[name as keyof Queries](this.workspace, request as never);
    this.costs.set(name, this.now() - started);
    return answer;
  }
}
