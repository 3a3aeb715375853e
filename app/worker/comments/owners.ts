import { type Attribution, formatPath, type Segment } from "../../../engine/index";
import { memo } from "../memo";
import type { OwnedSpan, Owner, Span, Verdict } from "../protocol";
import type { Reading } from "../reading";
import { touching } from "../search";
import { spansOf } from "../tree/outline";
import type { Workspace } from "../workspace";
import { ruleSentence } from "./sentences";

const TINTS = 6;

/** Owners take the tints in turn, so that neighbours differ. */
const byOwner = memo((reading: Reading) => {
  const groups = new Map<string, { tint: number; spans: Span[] }>();
  for (const { from, to, owner } of reading.comments()) {
    const path = formatPath(owner);
    const group = groups.get(path) ?? { tint: 1 + (groups.size % TINTS), spans: [] };
    groups.set(path, group);
    group.spans.push({ from, to });
  }
  return groups;
});

export function ownerOf(reading: Reading, path: readonly Segment[]): Owner {
  const label = formatPath(path);
  return { label: label || "the document", tint: label ? (byOwner(reading).get(label)?.tint ?? 0) : 0 };
}

export function verdictOf(reading: Reading, comment: Attribution): Verdict {
  return { owner: ownerOf(reading, comment.owner), rule: comment.rule, sentence: ruleSentence(comment) };
}

export const commentsOwnedBy = (reading: Reading, path: readonly Segment[]): Span[] =>
  byOwner(reading).get(formatPath(path))?.spans ?? [];

export const commentUnder = (reading: Reading, offset: number): Attribution | undefined =>
  touching(reading.comments(), { from: offset, to: offset })[0];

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
