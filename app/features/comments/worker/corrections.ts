// "Belongs to…": the owners that a comment could be given, each with the change to the script that would do it.

import { type Change, formatPath } from "../../../../engine/index";
import { applyChanges, countWhile, nextLineStart, type OutlineNode } from "../../../../engine/internal";
import type { ParsedText } from "../../../text/parsed-text";
import { scriptCommands } from "../../../worker/script-commands";
import { scriptPathOf } from "../../../worker/selectors";
import type { Workspace } from "../../../worker/workspace";
import type { OwnerChoice } from "../types";
import { commentsIn, type OwnedComment } from "./comment-owners";
import { fatesOf } from "./fates";

/** A comment beside an item can only be that item's, and a directive only the document's. */
export const canBeCorrected = ({ rule }: OwnedComment): boolean => rule !== "same-line" && rule !== "directive";

/** The item that starts after a comment, or ends before it, with nothing but other comments in between. */
function neighbourOf(source: ParsedText, comment: OwnedComment, step: 1 | -1): OutlineNode | undefined {
  const { text, exploration } = source;
  const comments = source.comments();
  let index = countWhile(comments, ({ from }) => from < comment.from);
  let at = comment.from;
  for (let passed = comments[index]; passed && passed.from <= at && at < passed.to; passed = comments[index]) {
    at = step > 0 ? passed.to : passed.from - 1;
    while (/[\s,]/.test(text.charAt(at))) at += step;
    index += step;
  }
  const node = at >= 0 && at < text.length ? exploration.nodeAt(at) : undefined;
  return node?.parent && node;
}

/** The commands that could give a comment another owner. Not all of them will. */
function candidatesFor(source: ParsedText, comment: OwnedComment): string[] {
  const [next, previous] = ([1, -1] as const).map((step) => neighbourOf(source, comment, step));
  const table = previous?.parent?.form === "section" ? previous.parent : undefined;
  return [
    ...(next ? [`own ${scriptPathOf(next)}`, `disown ${scriptPathOf(next)}`] : []),
    ...[previous, table].flatMap((above) => (above ? `own ${scriptPathOf(above)} below` : [])),
  ];
}

/** A correction holds only for the commands after it, so it goes at the top. It replaces any earlier choice. */
function changesFor(workspace: Workspace, line: string, candidates: string[]): Change[] {
  const { edits } = workspace;
  const top = edits.text.startsWith("#!") && edits.text.includes("\n") ? nextLineStart(edits.text, 0) : 0;
  const earlier = scriptCommands(workspace, null)
    .filter((command) => candidates.includes(edits.slice(command).replace(/ above$/, "")))
    .map(({ from, to }) => ({ from, to: nextLineStart(edits.text, to), insert: "" }));
  return line ? [{ from: top, to: top, insert: `${line}\n` }, ...earlier] : earlier;
}

/** For the source's comment at an offset. Each choice is run, to learn whose it would be and what would become of it. */
export function ownerChoices(workspace: Workspace, offset: number): OwnerChoice[] {
  const { source, edits, isStale } = workspace;
  const owners = commentsIn(workspace, "source");
  const comment = owners.at(offset);
  if (!comment || isStale) return [];
  const candidates = canBeCorrected(comment) ? candidatesFor(source, comment) : [];
  const choices = new Map<string, OwnerChoice>();
  // No line at all comes first, so that going back to the rule's own answer leaves nothing in the script.
  for (const line of ["", ...candidates]) {
    const changes = changesFor(workspace, line, candidates);
    const { result, owners: inForce } = source.exploration.runWithOwners(applyChanges(edits.text, changes));
    const owner = inForce.inSource().find(({ from }) => from === comment.from)?.owner ?? [];
    const { label } = owners.owner(owner);
    const isCurrent = formatPath(owner) === formatPath(comment.owner);
    if (!choices.has(label))
      choices.set(label, { label, isCurrent, line, changes, fate: fatesOf(result).get(comment.from)?.kind });
  }
  return [...choices.values()];
}
