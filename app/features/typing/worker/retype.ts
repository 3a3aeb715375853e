// Most keys only lengthen the value, name or comment that the last key wrote. A diff of the whole file would find
// that out, but on a lock file it takes several times as long as to make the same change in the command and try it.
import type { Change } from "../../../../engine/index";
import { applyChanges } from "../../../../engine/internal";
import { differingPart } from "../../../shared/differing-part";
import type { Rewrite } from "../../../shared/rewriting";
import type { Span } from "../../../shared/spans";
import type { Workspace } from "../../../worker/workspace";

/** So many characters on either side tell one place in a command from another. */
const CONTEXT = 24;

/** Where a command has the text that a change replaces, with the most of what stands around that. */
function placeIn(command: string, text: string, { from, to }: Change): number | undefined {
  const removed = text.slice(from, to);
  let best: { at: number | undefined; score: number } = { at: undefined, score: 0 };
  for (let at = 0; at + removed.length <= command.length; at++) {
    if (!command.startsWith(removed, at)) continue;
    let [before, after] = [0, 0];
    while (before < Math.min(at, CONTEXT) && command[at - before - 1] === text[from - before - 1]) before++;
    while (after < CONTEXT && to + after < text.length && command[at + removed.length + after] === text[to + after])
      after++;
    // Of two places that are as good, the later is the value, and the earlier the path.
    if (before + after > 0 && before + after >= best.score) best = { at, score: before + after };
  }
  return best.at;
}

/** Makes the typed change in the command on some lines of the script. Nothing unless that gives exactly the typed text. */
export function retype(workspace: Workspace, typed: string, lines: Span): Rewrite | undefined {
  const { run, edits } = workspace;
  const change = differingPart(run.result.text, typed);
  const at = change.insert.includes("\n") ? undefined : placeIn(edits.slice(lines), run.result.text, change);
  if (at === undefined) return undefined;
  const edit = { from: lines.from + at, to: lines.from + at + change.to - change.from, insert: change.insert };
  const tried = workspace.tryEdits(applyChanges(edits.text, [edit])).run;
  // A command that no longer changes anything is to go, which the diff sees to.
  const isAlike =
    tried.steps.length === run.steps.length &&
    tried.steps.every(({ outcome }, index) => outcome === run.steps[index]?.outcome);
  if (!isAlike || tried.result.text !== typed || edit.to >= lines.to) return undefined;
  const command = applyChanges(edits.slice(lines), [edit], lines.from).trim();
  return { edits: [edit], commands: [command], patch: [change], rest: [], obstacle: null };
}
