import { type Diagnostic, inspect } from "../../../../engine/index";
import { applyChanges } from "../../../../engine/internal";
import { BLANK, type Exercise } from "../../../repro/snapshot";
import { memo } from "../../../shared/memo";
import { ParsedText } from "../../../text/parsed-text";
import { printJson } from "../../../text/print-json";
import { Workspace } from "../../../worker/workspace";
import { requirementsAmong } from "../notations";
import type { Hint, Preview } from "../types";
import { differenceHints } from "./differences";
import { possibleRequirements, requirementHint } from "./requirements";
import { ruleForError } from "./rules";

type Goal = Pick<Exercise, "goal" | "checksComments" | "requires">;

const UNSOLVABLE: Hint = {
  wrong: "The exercise's goal is not valid TOML, so it cannot be solved. Tell its author.",
  rule: "The mistake is not yours.",
};

const isError = (problem: Diagnostic) => problem.severity === "error" && problem.in !== "script";

const placeAndCause = (parsed: ParsedText, { from, message }: Diagnostic) => `line ${parsed.lineOf(from)}: ${message}`;

/** Spaces a text's comments alike, as only their words count. */
function withPlainComments(parsed: ParsedText): ParsedText {
  const respaced = parsed.comments().flatMap(({ from, to }) => {
    const comment = parsed.slice({ from, to });
    const insert = comment.replace(/^#+/, "$& ").replace(/\s+/g, " ").trimEnd();
    return insert === comment ? [] : { from, to, insert };
  });
  return respaced.length ? new ParsedText(applyChanges(parsed.text, respaced), BLANK.options) : parsed;
}

/** The goal is read once for an exercise, and not again for each key. Nothing where it is not valid. */
const goalFor = memo((_: Workspace, text: string) =>
  inspect(text).diagnostics.some(isError) ? undefined : withPlainComments(new ParsedText(text, BLANK.options)),
);

/** What stands between the result and the goal. An exercise is solved when there is nothing. */
export function exerciseHints(workspace: Workspace, { goal: text, checksComments, requires }: Goal): Hint[] {
  const goal = goalFor(workspace, text);
  if (!goal) return [UNSOLVABLE];
  const { source, problems, run } = workspace;
  const error = problems.find(isError);
  if (error)
    return [{ wrong: `The source has an error on ${placeAndCause(source, error)}`, rule: ruleForError(error.code) }];
  const hints = [
    ...differenceHints(goal, checksComments ? withPlainComments(run.result) : run.result, checksComments),
    ...requires.flatMap((requirement) => requirementHint(goal, run.result, requirement)),
  ];
  return [...new Map(hints.map((hint) => [hint.wrong, hint])).values()];
}

/** A requirement that the goal does not meet is left out, as it will be from the link. */
export function exercisePreview(
  { source: { options } }: Workspace,
  exercise: Goal & Pick<Exercise, "source" | "edits">,
): Preview {
  const goal = new ParsedText(exercise.goal, options);
  const error = inspect(goal.text, options).diagnostics.find(isError);
  if (error) return { flaw: `The goal has an error on ${placeAndCause(goal, error)}`, choices: [] };
  const choices = possibleRequirements(goal);
  const requires = requirementsAmong(choices, exercise.requires);
  const start = new Workspace();
  start.update({ source: exercise.source, edits: exercise.edits, expected: null, options });
  const hints = exerciseHints(start, { ...exercise, requires });
  return hints.length
    ? { hints, choices }
    : { flaw: "The start already meets the goal, so there is nothing to solve.", choices };
}

export const goalAsJson = (_: Workspace, goal: string): string => printJson(new ParsedText(goal, BLANK.options), false);
