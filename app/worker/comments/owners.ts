import { type Attribution, formatPath } from "../../../engine/index";
import { memo } from "../memo";
import type { OwnedSpan, Owner, Span, Verdict } from "../protocol";
import type { Reading } from "../reading";
import { spansOf } from "../tree/outline";
import type { Workspace } from "../workspace";
import { ruleSentence } from "./sentences";

const TINTS = 6;

/** The tint comes from the path, so that it stays the same while the text around it changes. */
export function ownerOf(path: readonly (string | number)[]): Owner {
  if (!path.length) return { label: "the document", tint: 0 };
  const label = formatPath(path);
  let hash = 0;
  for (let at = 0; at < label.length; at++) hash = (hash * 31 + label.charCodeAt(at)) % 1009;
  return { label, tint: 1 + (hash % TINTS) };
}

export function verdictOf(comment: Attribution): Verdict {
  const owner = ownerOf(comment.owner);
  return { owner, rule: comment.rule, sentence: ruleSentence(comment, owner.label) };
}

const byOwner = memo((reading: Reading) => {
  const groups = new Map<string, Span[]>();
  for (const { from, to, owner } of reading.comments()) {
    const path = formatPath(owner);
    if (!groups.get(path)?.push({ from, to })) groups.set(path, [{ from, to }]);
  }
  return groups;
});

export const commentsOwnedBy = (reading: Reading, path: readonly (string | number)[]): Span[] =>
  byOwner(reading).get(formatPath(path)) ?? [];

export const commentUnder = (reading: Reading, offset: number): Attribution | undefined =>
  reading.commentsIn({ from: offset, to: offset })[0];

export function owners({ source }: Workspace, inView: Span): OwnedSpan[] {
  return source.commentsIn(inView).map(({ from, to, owner }) => ({ from, to, owner: ownerOf(owner) }));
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
  return { from, to, sentence: verdictOf(comment).sentence, spans: [{ from, to }, ...spansOf(node)] };
}
