import { type Attribution, formatPath, type Segment } from "../../../../engine/index";
import { lineStart, nextLineStart } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { type Span, touching } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import { spansOf } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import type { OwnedRun, Owner } from "../types";
import { type CommentRun, runsOf } from "./runs";
import { ruleSentence } from "./sentences";

const TINTS = 6;

/** Owners take the tints in turn, so that neighbours differ. */
const byOwner = memo((parsed: ParsedText) => {
  const groups = new Map<string, { tint: number; spans: Span[] }>();
  for (const { from, to, owner } of parsed.comments()) {
    const path = formatPath(owner);
    const group = groups.get(path) ?? { tint: 1 + (groups.size % TINTS), spans: [] };
    groups.set(path, group);
    group.spans.push({ from, to });
  }
  return groups;
});

export function ownerOf(parsed: ParsedText, path: readonly Segment[]): Owner {
  const label = formatPath(path);
  return { label: label || "the document", tint: label ? (byOwner(parsed).get(label)?.tint ?? 0) : 0 };
}

export const commentsOwnedBy = (parsed: ParsedText, path: readonly Segment[]): Span[] =>
  byOwner(parsed).get(formatPath(path))?.spans ?? [];

export const commentUnder = (parsed: ParsedText, offset: number): Attribution | undefined =>
  touching(parsed.comments(), { from: offset, to: offset })[0];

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

export function owners({ source }: Workspace, inView: Span): OwnedRun[] {
  return touching(runsOf(source), inView).map((run) => {
    const comment = source.comments()[run.first] as Attribution;
    return {
      from: run.from,
      to: run.to,
      owner: ownerOf(source, comment.owner),
      stands: standing(source, run, comment),
    };
  });
}

/** The comment at an offset of the source, with `spans` for its run and for its owner. */
export function commentAt(
  { source }: Workspace,
  offset: number,
): (Span & { sentence: string; spans: Span[] }) | undefined {
  const comment = commentUnder(source, offset);
  if (!comment) return undefined;
  const { from, to } = comment;
  const run = touching(runsOf(source), comment).map((it) => ({ from: it.from, to: it.to }));
  return { from, to, sentence: ruleSentence(comment), spans: [...run, ...spansOf(ownerNode(source, comment))] };
}
