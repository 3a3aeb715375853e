import { mapAcross, type Places } from "../../engine/base/changes";
import { countWhile } from "../../engine/base/lists";
import type { Range as Span } from "../../engine/index";
import type { Side } from "./sides";

/**
 * Where two texts differ. Each change is whole lines of the one, and the lines that stand in their place in the other.
 * A wildcard can make a million, so they are packed.
 */
export type ChangeMap = Record<Side, Places>;

export const otherSide = (side: Side): Side => (side === "source" ? "result" : "source");

export function packChanges(changes: readonly Record<Side, Span>[]): ChangeMap {
  const pack = (side: Side) => ({
    starts: Uint32Array.from(changes, (change) => change[side].from),
    ends: Uint32Array.from(changes, (change) => change[side].to),
  });
  return { source: pack("source"), result: pack("result") };
}

export const NO_CHANGES = packChanges([]);

export const countChanges = (map: ChangeMap): number => map.result.starts.length;

export const changeSpan = (map: ChangeMap, side: Side, index: number): Span => ({
  from: map[side].starts[index] ?? 0,
  to: map[side].ends[index] ?? 0,
});

export const changeSpans = (
  map: ChangeMap,
  side: Side,
  { first, end } = { first: 0, end: countChanges(map) },
): Span[] => Array.from({ length: end - first }, (_, nth) => changeSpan(map, side, first + nth));

/** How many changes start before an offset, which is also the index of the first that does not. */
export const changesBefore = (map: ChangeMap, side: Side, offset: number): number =>
  countWhile(map[side].starts, (start) => start < offset);

/** The indexes of the changes that overlap a span or meet it, from `first` up to but not including `end`. */
export const changesTouching = (map: ChangeMap, side: Side, { from, to }: Span): { first: number; end: number } => ({
  first: countWhile(map[side].ends, (end) => end < from),
  end: changesBefore(map, side, to + 1),
});

export function nearestChange(map: ChangeMap, side: Side, offset: number): number {
  const next = changesBefore(map, side, offset);
  if (next === 0 || next === countChanges(map)) return Math.max(0, next - 1);
  return changeSpan(map, side, next).from - offset <= offset - changeSpan(map, side, next - 1).to ? next : next - 1;
}

/** The same place in the other text. A place within a change gives the start of that change. */
export const across = (map: ChangeMap, side: Side, offset: number): number =>
  mapAcross(offset, map[side], map[otherSide(side)]);
