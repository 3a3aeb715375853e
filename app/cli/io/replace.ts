import { setImmediate as nextTurn } from "node:timers/promises";
import { causeOf } from "./causes.js";
import { complain, hasLostAside } from "./output.js";
import { type Replacement, Staged } from "./staged.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Holds back the signals that would end the process half-way. */
class HeldSignals {
  private received: NodeJS.Signals | undefined;
  private readonly note = (signal: NodeJS.Signals): void => {
    this.received ??= signal;
  };

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.note);
  }

  async hasOne(): Promise<boolean> {
    // Node looks for signals once a turn, and the first of these may end the turn that is under way.
    await nextTurn();
    await nextTurn();
    return !!this.received;
  }

  /** If a signal came, the process ends by it here, so that the shell script that started it stops too. */
  async release(outcome: string): Promise<void> {
    if (await this.hasOne()) complain(`interrupted. ${outcome}`);
    await hasLostAside();
    for (const signal of SIGNALS) process.off(signal, this.note);
    if (this.received) process.kill(process.pid, this.received);
  }
}

/** Gives every file its old text back, and says how that went. */
function rollBack(staged: readonly Staged[]): string {
  for (const each of staged) {
    each.undo();
    each.discard({ keepCopy: each.isTouched });
  }
  const left = staged.filter(({ isTouched }) => isTouched);
  const written = left.filter(({ copy }) => !copy).map(({ replacement }) => replacement.file);
  const sentences = left.flatMap(({ copy, replacement }) =>
    copy ? `${replacement.file} may be incomplete, and its old text is in ${copy}.` : [],
  );
  if (written.length) sentences.unshift(`These were written: ${written.join(", ")}.`);
  return sentences.join(" ") || "Nothing was written.";
}

/** Replaces the text of all the files or of none, even if the user presses Ctrl+C. */
export async function replaceAll(replacements: readonly Replacement[]): Promise<void> {
  const signals = new HeldSignals();
  const staged: Staged[] = [];
  let current: Replacement | undefined;
  let outcome = "Every file was written.";
  try {
    for (current of replacements) {
      const next = new Staged(current);
      staged.push(next);
      next.prepare();
      if (await signals.hasOne()) throw new Error("interrupted");
    }
    for (const next of staged) {
      current = next.replacement;
      next.commit();
    }
  } catch (error) {
    outcome = rollBack(staged.splice(0));
    throw new Error(`cannot write ${current?.file}: ${causeOf(error)}. ${outcome}`);
  } finally {
    for (const each of staged) each.discard();
    await signals.release(outcome);
  }
}
