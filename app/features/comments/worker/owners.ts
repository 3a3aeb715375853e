import type { Attribution } from "../../../../engine/index";
import { lineStart, nextLineStart } from "../../../../engine/internal";
import { type Span, touching } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import { spansOf } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import type { OwnedRun } from "../types";
import { commentsIn } from "./comment-owners";
import type { CommentRun } from "./runs";
import { ruleSentence } from "./sentences";

const ownerNode = ({ exploration }: ParsedText, { owner }: Attribution) =>
  owner.length ? exploration.find(owner) : undefined;

function standing(source: ParsedText, run: CommentRun, comment: Attribution): OwnedRun["stands"] {
  const node = ownerNode(source, comment);
  if (!node) return "apart";
  const lineBelow = nextLineStart(source.text, run.to);
  if (lineBelow <= node.from && node.from < nextLineStart(source.text, lineBelow)) return "above";
  const isOnLine = (at: number) => lineStart(source.text, run.from) <= at && at <= run.from;
  return isOnLine(node.from) || isOnLine(node.to) ? "beside" : "apart";
}

export function owners(workspace: Workspace, inView: Span): OwnedRun[] {
  const comments = commentsIn(workspace, "source");
  return touching(comments.runs, inView).map((run) => {
    const comment = comments.all[run.first] as Attribution;
    return {
      from: run.from,
      to: run.to,
      owner: comments.owner(comment.owner),
      stands: standing(workspace.source, run, comment),
    };
  });
}

/** The comment at an offset of the source, with `spans` for its run and for its owner. */
export function commentAt(
  workspace: Workspace,
  offset: number,
): (Span & { sentence: string; spans: Span[] }) | undefined {
  const comments = commentsIn(workspace, "source");
  const comment = comments.at(offset);
  if (!comment) return undefined;
  const { from, to } = comment;
  const run = touching(comments.runs, comment).map((it) => ({ from: it.from, to: it.to }));
  return {
    from,
    to,
    sentence: ruleSentence(comment),
    spans: [...run, ...spansOf(ownerNode(workspace.source, comment))],
  };
}
