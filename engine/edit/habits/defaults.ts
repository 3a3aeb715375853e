// Does a new key have a commented-out default that it belongs under?
import { type CommentedOut, commentedOutIn } from "../../decor/commented-out.js";
import type { Table } from "../../model/items.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Survey } from "../survey/survey.js";

/** How much of a section is searched, back from its end. */
const REACH = 100_000;

/** The gaps of a table's section or braces that hold a comment, from the last to the first. */
function commentedGapsOf(host: Table, { editor: { source } }: Survey): Gap[] {
  const list = host.entry?.value;
  const last = list ? list.entries.at(-1) : host.section?.last;
  let gap = source.gap(last, list || last ? last?.next : source.statements.first, list);
  const start = Math.max((list ?? host.section?.header)?.from ?? 0, gap.to - REACH);
  const firstMark = source.text.slice(start, gap.to).indexOf("#");
  const gaps: Gap[] = [];
  while (firstMark >= 0 && gap.to > start + firstMark) {
    if (gap.hasComment) gaps.push(gap);
    if (!gap.before || gap.before.isHeader) break;
    gap = source.gapBefore(gap.before);
  }
  return gaps;
}

export interface Default {
  gap: Gap;
  /** Its last line. */
  under: GapLine;
  /** How many of the keys it spells before its `=`. */
  depth: number;
}

/** The commented-out pair that would set the item at `keys` below a table. */
export function commentedOutDefault(survey: Survey, table: Table, keys: readonly string[]): Default | undefined {
  const { host } = table;
  const prefix = table.path.slice(host.path.length);
  const path = [...prefix, ...keys];
  const isDefault = ({ kind, header, keys: own }: CommentedOut): boolean =>
    kind === "pair" && !header && own.length > prefix.length && own.every((key, i) => key === path[i]);
  for (const gap of survey.once(commentedGapsOf, host)) {
    const found = gap.text.includes(keys[0] ?? "") ? commentedOutIn(gap).findLast(isDefault) : undefined;
    if (found) return { gap, under: gap.lines[found.end - 1] as GapLine, depth: found.keys.length - prefix.length };
  }
  return undefined;
}
