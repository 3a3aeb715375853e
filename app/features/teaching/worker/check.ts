import { audit, type Finding, formatPath, inspect, type TomlType } from "../../../../engine/index";
import { applyChanges, describeType, type OutlineNode } from "../../../../engine/internal";
import { BLANK, type Exercise } from "../../../repro/snapshot";
import { shorten } from "../../../shared/wording";
import { ParsedText } from "../../../text/parsed-text";
import { Workspace } from "../../../worker/workspace";

type Goal = Pick<Exercise, "goal" | "checksComments">;

const code = (text: string) => `\`${shorten(text, 80)}\``;

/** A finding's path is the goal's. The learner's elements may stand at other indexes. */
function itemInResult(result: ParsedText, { path, after }: Finding): OutlineNode | undefined {
  return after && result.exploration.find(result.exploration.nodeAt(after.from).path.slice(0, path.length));
}

/** Names what differs in the data, and never the value that is wanted. */
function dataHint(finding: Finding, goal: ParsedText, result: ParsedText): string | undefined {
  const { kind, path } = finding;
  const item = itemInResult(result, finding);
  const name = code(formatPath(item?.path ?? path));
  if (kind === "added") return `${name} should not be there.`;
  if (kind === "removed") {
    return typeof path.at(-1) === "number"
      ? `${code(formatPath(path.slice(0, -1)))} lacks an element.`
      : `${name} is missing.`;
  }
  if (kind !== "changed") return undefined;
  const [wanted, actual] = [goal.exploration.find(path)?.type, item?.type] as [TomlType, TomlType];
  if (wanted !== actual) return `${name} is ${describeType(actual)}, and should be ${describeType(wanted)}.`;
  return actual === "array" ? `${name} has its elements in the wrong order.` : `${name} has the wrong value.`;
}

function commentHint({ kind, path, before }: Finding, goal: ParsedText): string | undefined {
  const comment = before && `The comment ${code(goal.slice(before))}`;
  if (kind === "comment-lost" || kind === "comment-removed") return `${comment} is missing.`;
  if (kind !== "comment-reassigned") return undefined;
  return `${comment} should belong to ${path.length ? code(formatPath(path)) : "the document"}.`;
}

function mistakeIn(parsed: ParsedText): string | undefined {
  const error = parsed.exploration.run("").diagnostics.find(({ severity }) => severity === "error");
  return error && `line ${parsed.lineOf(error.from)}: ${error.message}`;
}

/** Spaces a text's comments alike, as only their words count. The default options keep the learner's policy out of it. */
function withPlainComments(text: string): ParsedText {
  const respaced = inspect(text).comments.map(({ from, to }) => {
    const insert = text.slice(from, to).replace(/^#+/, "$& ").replace(/\s+/g, " ").trimEnd();
    return { from, to, insert };
  });
  return new ParsedText(applyChanges(text, respaced), BLANK.options);
}

/** What stands between the result and the goal. An exercise is solved when there is nothing. */
export function exerciseHints({ source, run, isStale }: Workspace, { goal: text, checksComments }: Goal): string[] {
  const goal = withPlainComments(text);
  if (mistakeIn(goal)) return ["The exercise's goal is not valid TOML, so it cannot be solved. Tell its author."];
  if (isStale) return [`The source has an error on ${mistakeIn(source)}`];
  const result = withPlainComments(run.result.text);
  const hintOf = (finding: Finding) =>
    dataHint(finding, goal, result) ?? (checksComments ? commentHint(finding, goal) : undefined);
  return [...new Set(audit(goal.text, result.text).flatMap((finding) => hintOf(finding) ?? []))];
}

/** For its author: why an exercise cannot be set, or else the hints that a learner starts with. */
export function exercisePreview(
  { source: { options } }: Workspace,
  exercise: Omit<Exercise, "title" | "instructions">,
): { flaw: string } | { hints: string[] } {
  const mistake = mistakeIn(new ParsedText(exercise.goal, options));
  if (mistake) return { flaw: `The goal has an error on ${mistake}` };
  const start = new Workspace();
  start.update({ source: exercise.source, edits: exercise.edits, expected: null, options });
  const hints = exerciseHints(start, exercise);
  return hints.length ? { hints } : { flaw: "The start already meets the goal, so there is nothing to solve." };
}
