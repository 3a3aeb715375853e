import { type Diagnostic, inspect, runScript } from "../../../engine/index";
import type { ShrinkGoal } from "../../shared/protocol";
import { lineHunks } from "../diff/lines";

export type Repro = Pick<ShrinkGoal, "source" | "edits" | "expected">;

/** A problem apart from where it is. */
function signature({ source, edits }: Repro, { in: where, code, message, from, to }: Diagnostic): string {
  return JSON.stringify([
    code,
    message.replace(/\bline \d+/g, "line"),
    (where === "script" ? edits : source).slice(from, to),
  ]);
}

/** Blank lines are left out: which of them go depends on the text around, which is what gets cut. */
function changedLines(before: string, after: string): string {
  const hunks = lineHunks(before, after);
  const [removed, added] = [hunks.flatMap((hunk) => hunk.removed), hunks.flatMap((hunk) => hunk.added)];
  const isBlank = (line: string) => !line.trim();
  const onlyBlanks = [...removed, ...added].every(isBlank);
  return JSON.stringify([removed, added].map((lines) => lines.filter((line) => onlyBlanks || !isBlank(line))));
}

const isValid = (text: string) => inspect(text).diagnostics.every(({ severity }) => severity !== "error");

/** Gives a test of whether a smaller repro still shows what the goal does, and no problem that the goal lacks. */
export function symptomOf(goal: ShrinkGoal): (repro: Repro) => boolean {
  const observe = (repro: Repro) => {
    const { text, diagnostics } = runScript(repro.source, repro.edits, goal.options);
    const changes = () => {
      const { source, expected } = repro;
      return changedLines(source, text) + (expected === null ? "" : changedLines(expected, text) + isValid(expected));
    };
    return { problems: diagnostics.map((diagnostic) => signature(repro, diagnostic)), changes };
  };
  const original = observe(goal);
  const known = new Set(original.problems);
  const wanted = goal.problem === null ? original.changes() : original.problems[goal.problem];
  return (repro) => {
    const { problems, changes } = observe(repro);
    if (!problems.every((problem) => known.has(problem))) return false;
    return goal.problem === null ? changes() === wanted : problems.some((problem) => problem === wanted);
  };
}
