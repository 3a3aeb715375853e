// An item's comments in the two places that can be read and written.
import { carrierOf, type Item } from "../model/items.js";
import type { Gap } from "../syntax/gap.js";
import type { Source } from "../syntax/source.js";
import { readComment } from "../values/strings.js";
import { Ownership } from "./ownership.js";
import { isBeside, isDirective, type OwnedComment, PIN, type Rule, textsOf } from "./policy.js";
import type { Structure } from "./structure.js";

export const COMMENT_PLACES = ["above", "beside"] as const;
export type CommentPlace = (typeof COMMENT_PLACES)[number];

/** What stands above an item and is plainly not its comment. The other rules only guess that it is about more. */
const FOREIGN_RULES: readonly Rule[] = ["directive", "continued", "commented-out", "preamble", "banner", "marker"];

type Judged = Pick<Structure, "source" | "ownership">;

/** Other policies give some comments away that were written for an item, so reading them back needs this one. */
const byParagraphs = (source: Source): Ownership => new Ownership(source, "paragraph");

/** The first run of the file, if it touches no item or is a preamble. */
function topRun({ source, ownership }: Judged): OwnedComment[] {
  const gap = source.gap(undefined, source.statements.first);
  const run: OwnedComment[] = [];
  for (const comment of ownership.in(gap)) {
    const last = run.at(-1);
    if (last && last.line.end < comment.line.from) break;
    if (!isDirective(gap, comment.line)) run.push(comment);
  }
  const touchesItem = gap.after && run.at(-1)?.line.end === gap.lastLine.from;
  return touchesItem ? run.filter(({ rule }) => rule === "preamble") : run;
}

/**
 * The comment above the item after a gap: what it owns, or else what the paragraphs give it or only guess to be about
 * more. `comment` may have written that, as one above a group's first key reads as a heading.
 */
export function commentsAbove({ source, ownership }: Judged, gap: Gap): OwnedComment[] {
  const alone = ({ line }: OwnedComment): boolean => !isBeside(line);
  const byPolicy = ownership.in(gap).filter(alone);
  const comments = ownership.policy === "paragraph" ? byPolicy : byParagraphs(source).in(gap).filter(alone);
  for (const judged of [byPolicy, comments]) {
    const owned = judged.filter(({ owner }) => owner === gap.after);
    if (owned.length) return owned;
  }
  const isPart = ({ line, rule, isCorrected }: OwnedComment, i: number): boolean =>
    line.end === (comments[i + 1]?.line ?? gap.lastLine).from && !FOREIGN_RULES.includes(rule) && !isCorrected;
  return comments.slice(comments.findLastIndex((comment, i) => !isPart(comment, i)) + 1);
}

/** The comments that an item owns in a place. */
export function attachedComments(structure: Judged, item: Item, place: CommentPlace): OwnedComment[] {
  const { source, ownership } = structure;
  const entry = carrierOf(item);
  if (!entry) return place === "above" ? topRun(structure) : [];
  if (place === "above") return ownership.above(entry);
  const after = ownership.beside(entry);
  if (after.length || !entry.value.isList) return after;
  // The comment of a long array or table often follows its opening bracket.
  return ownership.in(source.gapIn(entry.value, 0)).filter(({ line }) => isBeside(line));
}

/** The comments that `getComment` reads and `comment` replaces. */
export function commentsAt(structure: Structure, item: Item, place: CommentPlace): OwnedComment[] {
  const { source } = structure;
  const entry = place === "above" && carrierOf(item);
  if (entry) return commentsAbove(structure, source.gapBefore(entry));
  const ownership = structure.ownership.policy === "paragraph" ? structure.ownership : byParagraphs(source);
  return attachedComments({ source, ownership }, item, place);
}

/** The lines of a comment above an item, without the pin that holds them there. */
export const unpinned = (lines: string[]): string[] => lines.slice(lines[0] === PIN && lines[1] ? 1 : 0);

export function commentOf(structure: Structure, item: Item, place: CommentPlace): string | undefined {
  const lines = textsOf(commentsAt(structure, item, place));
  return lines.length ? (item.parent ? unpinned(lines) : lines).map(readComment).join("\n") : undefined;
}
