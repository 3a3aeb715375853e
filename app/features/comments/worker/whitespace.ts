import type { Side } from "../../../shared/sides";
import type { Span } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { OwnedSpan } from "../types";
import { type CommentOwners, commentsIn } from "./comment-owners";

/** Indentation goes with what it indents; other spaces and line endings go with what they follow. */
function pathOfRun(parsed: ParsedText, comments: CommentOwners, { from, to }: Span): (string | number)[] {
  const { text, exploration } = parsed;
  const indents = from === 0 || text[from - 1] === "\n" || (from === 1 && text[0] === "\uFEFF");
  const isBlankLine = indents && (text[to - 1] === "\n" || to === text.length);
  const anchor = isBlankLine ? from : indents ? to : from - 1;
  const comment = isBlankLine ? undefined : comments.at(anchor);
  if (comment) return comment.owner;
  return exploration.nodeAt(!indents && text[anchor] === "," ? anchor - 1 : anchor).path;
}

function runsWithin(parsed: ParsedText, comments: CommentOwners, inView: Span): OwnedSpan[] {
  return [...parsed.slice(inView).matchAll(/[ \t]+(?:\r?\n)?|\r?\n|^\uFEFF/g)].map(({ 0: run, index }) => {
    const span = { from: inView.from + index, to: inView.from + index + run.length };
    return { ...span, owner: comments.owner(run === "\uFEFF" ? [] : pathOfRun(parsed, comments, span)) };
  });
}

/** Each run of spaces, tabs and line endings in view, with the item that it belongs to. */
export const whitespace = (workspace: Workspace, { side, parts }: { side: Side; parts: readonly Span[] }) =>
  parts.flatMap((part) => runsWithin(workspace.parsed(side), commentsIn(workspace, side), part));
