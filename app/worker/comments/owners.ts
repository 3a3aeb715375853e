import { type Attribution, formatPath, type Segment } from "../../../engine/index";
import type { OwnedSpan, Owner, Span, Verdict } from "../../shared/protocol";
import { memo } from "../memo";
import type { ParsedText } from "../parsed-text";
import { touching } from "../spans";
import { spansOf } from "../tree/outline";
import type { Workspace } from "../workspace";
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

export function verdictOf(parsed: ParsedText, comment: Attribution): Verdict {
  return { owner: ownerOf(parsed, comment.owner), rule: comment.rule, sentence: ruleSentence(comment) };
}

export const commentsOwnedBy = (parsed: ParsedText, path: readonly Segment[]): Span[] =>
  byOwner(parsed).get(formatPath(path))?.spans ?? [];

export const commentUnder = (parsed: ParsedText, offset: number): Attribution | undefined =>
  touching(parsed.comments(), { from: offset, to: offset })[0];

export function owners({ source }: Workspace, inView: Span): OwnedSpan[] {
  return touching(source.comments(), inView).map(({ from, to, owner }) => ({
    from,
    to,
    owner: ownerOf(source, owner),
  }));
}

/** The comment at an offset of the source, with `spans` for it and for its owner. */
export function commentAt(
  { source }: Workspace,
  offset: number,
): (Span & { sentence: string; spans: Span[] }) | undefined {
  const comment = commentUnder(source, offset);
  if (!comment) return undefined;
  const { from, to, owner } = comment;
  const node = owner.length ? source.exploration.find(owner) : undefined;
  return { from, to, sentence: ruleSentence(comment), spans: [{ from, to }, ...spansOf(node)] };
}
