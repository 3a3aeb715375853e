import type { Diagnostic } from "../../../../engine/index";
import { applyChanges, lookalike } from "../../../../engine/internal";
import { describeEncoding } from "../../../shared/encoding";
import { count, figure } from "../../../shared/wording";
import { lineHunks, tally } from "../../../text/line-diff";
import type { Analysis, Problem, StepSummary } from "../../../worker/protocol";
import type { Run, Step } from "../../../worker/run";
import type { Workspace } from "../../../worker/workspace";
import { hasCorrections } from "../../comments/worker/comment-owners";
import { fatesOf } from "../../comments/worker/fates";
import { movedLines } from "./moved-lines";
import { hunksOfRun } from "./runs";
import { changeMaps } from "./views";

/** Counting a step's lines needs the text before it, which is too much work for a long script on a large file. */
const MOST_CHARACTERS_REPLAYED = 50_000_000;

function toProblem({ source, edits }: Workspace, { in: where, related = [], ...diagnostic }: Diagnostic): Problem {
  const parsed = where === "script" ? edits : source;
  return {
    ...diagnostic,
    editor: where === "script" ? "edits" : "source",
    line: parsed.lineOf(diagnostic.from),
    related: related.map((place) => ({ ...place, line: parsed.lineOf(place.from) })),
  };
}

function commentNotes({ comments }: Step): string[] {
  return (["removed", "moved"] as const).flatMap((fate) => {
    const amount = comments.filter((comment) => comment.fate === fate).length;
    return amount ? `${count(amount, "comment")} ${fate}` : [];
  });
}

function summarise({ source, steps }: Run, script: string): StepSummary[] {
  const replays = source.text.length * steps.length <= MOST_CHARACTERS_REPLAYED;
  let text = source.text;
  const size = ({ changes, from }: Step): string => {
    if (!replays) return count(changes.length, "change");
    const before = text;
    text = applyChanges(before, changes);
    const { added, removed } = tally(lineHunks(before, text, changes));
    const onlyMoves = added > 0 && added === removed && /^(?:sort|move)\s/.test(script.slice(from, from + 5));
    if (onlyMoves) return `${count(added, "line")} moved`;
    return [added && `+${figure(added)}`, removed && `−${figure(removed)}`].filter(Boolean).join(" ");
  };
  return steps.map((step) => {
    const { from, to, outcome } = step;
    if (outcome === "unchanged" && hasCorrections(script.slice(from, to)))
      return { from, to, outcome: "applied", note: "sets an owner" };
    if (outcome !== "applied") return { from, to, outcome, note: outcome === "failed" ? "skipped" : "no change" };
    return { from, to, outcome, note: [size(step), ...commentNotes(step)].join(", ") };
  });
}

function tallyComments(run: Run): Analysis["comments"] {
  const fates = [...fatesOf(run).values()];
  const removed = fates.filter(({ kind }) => kind === "removed").length;
  return { kept: run.source.comments().length - fates.length, moved: fates.length - removed, removed };
}

export function analyse(workspace: Workspace): Analysis {
  const { source, run, problems, expected, isStale, ms } = workspace;
  return {
    problems: problems.map((problem) => toProblem(workspace, problem)),
    steps: isStale ? [] : summarise(run, workspace.edits.text),
    stale: isStale,
    lookalike: isStale && problems[0] ? lookalike(source.text, problems[0]) : undefined,
    encoding: describeEncoding(source.text),
    changes: changeMaps(workspace),
    lines: tally(hunksOfRun(run)),
    moved: { away: movedLines(run).source.size, here: movedLines(run).result.size },
    comments: isStale ? { kept: 0, moved: 0, removed: 0 } : tallyComments(run),
    matchesExpected: expected === null || expected === run.result.text,
    ms,
  };
}
