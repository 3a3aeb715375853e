// An item's comments in the two places that can be read and written.
import { carrierOf, type Item } from "../model/items.js";
import { readComment } from "../values/strings.js";
import { isBeside, isDirective, type OwnedComment, textsOf } from "./policy.js";
import type { Structure } from "./structure.js";

export const COMMENT_PLACES = ["above", "beside"] as const;
export type CommentPlace = (typeof COMMENT_PLACES)[number];

/** The run at the top of the file, if the document owns it and it touches no entry. */
function topRun({ source, ownership }: Structure): OwnedComment[] {
  const gap = source.gap(undefined, source.statements.first);
  const run: OwnedComment[] = [];
  for (const comment of ownership.in(gap)) {
    const last = run.at(-1);
    if (comment.owner || comment.rule === "heading" || (last && last.line.end < comment.line.from)) break;
    if (!isDirective(gap, comment.line)) run.push(comment);
  }
  return run;
}

export function attachedComments(structure: Structure, item: Item, place: CommentPlace): OwnedComment[] {
  const { source, ownership } = structure;
  const entry = carrierOf(item);
  if (!entry) return place === "above" ? topRun(structure) : [];
  if (place === "above") return ownership.above(entry);
  const after = ownership.beside(entry);
  if (after.length || !entry.value.isList) return after;
  // The comment of a long array or table often follows its opening bracket.
  return ownership.in(source.gapIn(entry.value, 0)).filter(({ line }) => isBeside(line));
}

export function commentOf(structure: Structure, item: Item, place: CommentPlace): string | undefined {
  const comments = attachedComments(structure, item, place);
  return comments.length ? textsOf(comments).map(readComment).join("\n") : undefined;
}
