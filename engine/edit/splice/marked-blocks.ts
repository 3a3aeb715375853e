// A block between two markers is often rewritten by the tool that made it, so nothing new should be put into it.
import type { Range } from "../../base/changes.js";
import { countWhile } from "../../base/lists.js";
import { blockMarkedBy, mayBeMarker } from "../../decor/markers.js";
import type { OwnedComment } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import type { Item } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Block } from "../pieces.js";
import { nextHeader } from "../survey/neighbours.js";
import type { SectionSpot } from "./spots.js";

/** How many sections further down the end of a block is looked for. */
const MOST_SECTIONS = 48;

/** The markers in a gap that enclose whole sections, each with its block and the lines of its frame. */
export function markersIn({ source, ownership }: Structure, gap: Gap): { block: Range; lines: Range }[] {
  if (!gap.comments.some(({ text }) => mayBeMarker(text))) return [];
  const markers = ownership.in(gap).filter(({ rule, owner }) => rule === "marker" && !owner);
  const frameAt = (i: number, edge: number): OwnedComment | undefined => {
    const comment = markers[i];
    const touches = comment && (comment.line.from === edge || comment.line.end === edge);
    return touches && !blockMarkedBy(source, comment) ? comment : undefined;
  };
  return markers.flatMap((comment, i) => {
    const block = blockMarkedBy(source, comment);
    const [top, bottom] = [frameAt(i - 1, comment.line.from), frameAt(i + 1, comment.line.end)];
    return block ? { block, lines: { from: (top ?? comment).line.from, to: (bottom ?? comment).line.end } } : [];
  });
}

/** The start of the marker above a header that opens a block with that header in it. */
export function startOfBlockAbove(
  structure: Structure,
  header: Entry,
  stays = (_: Range) => false,
): number | undefined {
  const markers = markersIn(structure, structure.source.gapBefore(header));
  return markers.find(({ block }) => block.to > header.from && !stays(block))?.lines.from;
}

/**
 * The nearest spot to another that is outside any block. Sections that only move within their block stay in it.
 * Unless `mayPassSections`, the new ones keep their place among the others, and so can only step over a marker.
 */
export function outsideBlocks(
  structure: Structure,
  spot: SectionSpot,
  [first]: readonly Block[],
  mayPassSections: boolean,
): SectionSpot {
  const { source, ownership } = structure;
  const stays = (block: Range): boolean =>
    !!first && "headers" in first && block.from < first.from && first.from < block.to;
  const at = spot.before && startOfBlockAbove(structure, spot.before, stays);
  if (at !== undefined) return { ...spot, at };
  const start = (spot.before ?? spot.after?.section?.last)?.from ?? 0;
  let header = spot.after ?? (mayPassSections ? spot.before : undefined);
  for (let steps = 0; header && steps < (mayPassSections ? MOST_SECTIONS : 1); header = nextHeader(header), steps++) {
    const gap = source.gapAfter(header.section?.last as Entry);
    const closing = markersIn(structure, gap).findLast(({ block }) => block.from < start && !stays(block));
    if (!closing) continue;
    // The section may have comments of its own below the marker.
    const own = ownership.in(gap).findLast(({ owner }) => owner && owner !== gap.after);
    return { ...spot, before: undefined, after: header, at: Math.max(closing.lines.to, own?.line.end ?? 0) };
  }
  return spot;
}

/**
 * Groups the lines of some children's sections, given in order, so that sorting each group takes none into a block or
 * out of one. Lines that hold just one marker of a pair are a group of their own.
 */
export function partedByMarkers<Lines extends Range & { child: Item }>(
  structure: Structure,
  all: readonly Lines[],
): Lines[][] {
  const span = { from: all[0]?.from ?? 0, to: all.at(-1)?.to ?? 0 };
  const markers = all[1] ? structure.source.gapsAround([span]).flatMap((gap) => markersIn(structure, gap)) : [];
  // A stray marker may pair with one that has a nearer partner, so each block is taken by both of its ends.
  const ends = markers
    .flatMap(({ block }) => [block.from, block.to - 1].map((at) => ({ at, block })))
    .sort((a, b) => a.at - b.at);
  const hasLoneMarker = (from: number, to: number): boolean =>
    ends
      .slice(
        countWhile(ends, ({ at }) => at < from),
        countWhile(ends, ({ at }) => at < to),
      )
      .some(({ block }) => block.from < from || block.to > to);
  const isParted = (a: Range, b: Range): boolean =>
    hasLoneMarker(a.from, a.to) || hasLoneMarker(a.to, b.from) || hasLoneMarker(b.from, b.to);
  const groups: Lines[][] = [];
  for (const [i, lines] of all.entries()) {
    const previous = all[i - 1];
    // An element's sections must stay in one group, or another element could come between them.
    const isSameElement = previous?.child === lines.child && typeof lines.child.key === "number";
    if (!previous || (!isSameElement && isParted(previous, lines))) groups.push([]);
    groups.at(-1)?.push(lines);
  }
  return groups;
}
