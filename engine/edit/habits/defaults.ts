// Does a new key have a commented-out default that it belongs under?
import { countWhile, listIn } from "../../base/lists.js";
import { commentedOutIn } from "../../decor/commented-out.js";
import type { OwnedComment } from "../../decor/policy.js";
import { ownEntry, type Table } from "../../model/items.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Source } from "../../syntax/source.js";
import type { Survey } from "../survey/survey.js";

/** How much of a section is searched, back from its end. */
const REACH = 100_000;

/** The first key of what may be a commented-out pair. */
const FIRST_KEY = /#[# \t]*(?=([\w-]+|"[^"\n#]*"|'[^'\n#]*')[ \t]*[.=])/g;

/** By first key, the offsets in a table's section or braces at which a commented-out pair may start. */
function candidatesIn({ entry, section }: Table, { editor: { source } }: Survey): Map<string, number[]> {
  const to = entry?.to ?? (section && source.statements.headerAfter(section)?.from) ?? source.text.length;
  const from = Math.max(entry?.from ?? section?.header?.to ?? 0, to - REACH);
  const text = source.text.slice(from, to);
  const candidates = new Map<string, number[]>();
  for (const { 1: key = "", index } of text.includes("#") ? text.matchAll(FIRST_KEY) : []) {
    listIn(candidates, key.replace(/^["']|["']$/g, "")).push(from + index);
  }
  return candidates;
}

/** The gap after the last entry of a table that starts before an offset. */
function gapNear(source: Source, { entry }: Table, offset: number): Gap {
  if (entry)
    return source.gapIn(
      entry.value,
      countWhile(entry.value.entries, ({ from }) => from < offset),
    );
  const before = source.statements.at(offset);
  return source.gap(before, before ? before.next : source.statements.first);
}

export interface Default {
  gap: Gap;
  /** Its last line. */
  under: GapLine;
  /** How many of the keys it spells before its `=`. */
  depth: number;
}

/** The last commented-out pair that would set the item at `keys` below a table. */
export function commentedOutDefault(survey: Survey, table: Table, keys: readonly string[]): Default | undefined {
  const { host } = table;
  const candidates = survey.once(candidatesIn, host);
  if (!candidates.size) return undefined;
  const prefix = table.path.slice(host.path.length);
  const path = [...prefix, ...keys];
  let searched = Infinity;
  for (const offset of candidates.get(path[0] as string)?.toReversed() ?? []) {
    if (offset >= searched) continue;
    const gap = gapNear(survey.editor.source, host, offset);
    searched = gap.from;
    const found = commentedOutIn(gap).findLast(
      ({ kind, header, keys: own }) =>
        kind === "pair" && !header && own.length > prefix.length && own.every((key, i) => key === path[i]),
    );
    const under = found && gap.lines[found.end - 1];
    // A line that is not the table's may move with its owner, or have a new section put above it.
    const isOwn = ({ line, owner }: OwnedComment): boolean => line === under && owner === ownEntry(host);
    if (under && survey.editor.ownership.in(gap).some(isOwn))
      return { gap, under, depth: found.keys.length - prefix.length };
  }
  return undefined;
}
