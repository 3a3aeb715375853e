import { type Diagnostic, inspect, runScript } from "../../../engine/index";
import { lineHunks } from "../../text/line-diff";
import type { Repro, ShrinkGoal } from "../shrinking";
import type { Goal } from "./shrinker";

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

/** To keep one of our engine's problems, or the lines that it changes, and to bring in no new problem. */
export function symptomGoal({ problem, options, source, edits, expected }: ShrinkGoal): Goal {
  const start = { source, edits, expected: problem === null ? expected : null, toolOutput: null };
  const observe = (repro: Repro) => {
    const { text, diagnostics } = runScript(repro.source, repro.edits, options);
    const changes = () => {
      const { source, expected } = repro;
      return changedLines(source, text) + (expected === null ? "" : changedLines(expected, text) + isValid(expected));
    };
    return { problems: diagnostics.map((diagnostic) => signature(repro, diagnostic)), changes };
  };
  const original = observe(start);
  const known = new Set(original.problems);
  const wanted = problem === null ? original.changes() : original.problems[problem];
  const shows = (repro: Repro) => {
    const { problems, changes } = observe(repro);
    if (!problems.every((each) => known.has(each))) return false;
    return problem === null ? changes() === wanted : problems.some((each) => each === wanted);
  };
  return { start, shows };
}
