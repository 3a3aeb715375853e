import type { CommentFate } from "../../../../engine/index";
import { countWhile } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { shorten } from "../../../shared/wording";
import type { Run, Step } from "../../../worker/run";
import { scriptCommands } from "../../../worker/script-commands";
import type { Workspace } from "../../../worker/workspace";

/** What became of a comment, in the engine's words, and the step that did it. */
export interface FateInRun {
  kind: CommentFate["fate"];
  step: Step;
}

/** Takes offsets in the text after a step back to the text before it. Comments that the step wrote are left out. */
function stepBack(later: Map<number, FateInRun>, { changes, comments }: Step): Map<number, FateInRun> {
  const origins = new Map(comments.map(({ from, movedTo }) => [movedTo, from]));
  const earlier = new Map<number, FateInRun>();
  let [shift, next] = [0, 0];
  for (const [offset, fate] of [...later].sort(([a], [b]) => a - b)) {
    let change = changes[next];
    for (; change && change.from + shift + change.insert.length <= offset; change = changes[++next]) {
      shift += change.insert.length - (change.to - change.from);
    }
    const isInserted = change !== undefined && change.from + shift <= offset;
    const origin = origins.get(offset) ?? (isInserted ? undefined : offset - shift);
    if (origin !== undefined) earlier.set(origin, fate);
  }
  return earlier;
}

/** The last thing that the script did to each comment of the source that it touched, by the comment's offset. */
export const fatesOf = memo(({ steps }: Pick<Run, "steps">) =>
  steps.reduceRight((later, step) => {
    const fates = stepBack(later, step);
    for (const { from, fate } of step.comments) if (!fates.has(from)) fates.set(from, { kind: fate, step });
    return fates;
  }, new Map<number, FateInRun>()),
);

export const currentFates = ({ run, isStale }: Workspace): Map<number, FateInRun> =>
  isStale ? new Map() : fatesOf(run);

/** As on its checkbox, which counts the commands that are switched off too. */
export const editNumber = (workspace: Workspace, step: Step): number =>
  countWhile(scriptCommands(workspace, null), ({ from }) => from <= step.from);

/** What became of the source's comment at an offset; nothing where it stays in place. */
export function fateSentence(workspace: Workspace, offset: number): string | undefined {
  const { edits } = workspace;
  const fate = currentFates(workspace).get(offset);
  if (!fate) return undefined;
  const line = shorten(edits.slice(fate.step), 80);
  const advice = fate.kind === "removed" && line.startsWith("remove") ? " Add `keep-comments` to keep it." : "";
  return `It is ${fate.kind} by edit ${editNumber(workspace, fate.step)}, \`${line}\`.${advice}`;
}
