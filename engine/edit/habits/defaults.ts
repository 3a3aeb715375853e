// Does a new key or table have a commented-out self that it belongs under?
import type { Range } from "../../base/changes.js";
import { containerOf } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { type Item, lastHeaderOf, ownEntry, type Table } from "../../model/items.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Source } from "../../syntax/source.js";
import { nextHeader } from "../survey/neighbours.js";

export interface Default {
  gap: Gap;
  /** Its last line. */
  under: Pick<GapLine, "from" | "to" | "end">;
  /** How many of the keys it spells before its `=`, or in its header. */
  depth: number;
}

function lineEndingAt({ text }: Source, to: number): Default["under"] {
  return { from: text.lineStart(to), to, end: to + (text.slice(to, to + 1) === "\r" ? 2 : 1) };
}

/** A table's braces, or its section with the comments after that. */
function rangeOf(source: Source, { entry, section }: Table): Range {
  const next = section && source.statements.headerAfter(section);
  return entry ?? { from: section?.header?.to ?? 0, to: next?.from ?? source.text.length };
}

/** The last commented-out pair that would set the item at `keys` below a table. */
export function commentedOutDefault(structure: Structure, table: Table, keys: readonly string[]): Default | undefined {
  const { source, ownership, commentedOut } = structure;
  const { host } = table;
  const prefix = table.path.slice(host.path.length) as string[];
  const range = rangeOf(source, host);
  let best: Default | undefined;
  for (let depth = 1; depth <= keys.length; depth++) {
    for (const { gap, to, isUnderHeader } of commentedOut.pairs.find([...prefix, ...keys.slice(0, depth)], range)) {
      const under = lineEndingAt(source, to);
      const mark = under.from + source.text.slice(under.from, to).indexOf("#");
      // A line that is not the table's may move with its owner, or have a new section put above it.
      if (isUnderHeader || containerOf(gap) !== ownEntry(host) || ownership.ownerAt(gap, mark) !== ownEntry(host))
        continue;
      if (!best || to > best.under.to) best = { gap, under, depth };
      break;
    }
  }
  return best;
}

/** Where the header of a table below this one can stand: after a dotted table's pairs, and within an array's element. */
function roomBelow({ text }: Source, table: Table): Range {
  let element: Item | undefined = table;
  while (element && typeof element.key !== "number") element = element.parent;
  const start = table.form === "dotted" ? table.host : element;
  const last = element && lastHeaderOf(element);
  return { from: (start && ownEntry(start)?.from) || 0, to: (last && nextHeader(last)?.from) || text.length };
}

/** The last commented-out header with the most of `keys` below a table, if a new section can follow its lines. */
export function commentedOutSection(structure: Structure, table: Table, keys: readonly string[]): Default | undefined {
  const { source, commentedOut } = structure;
  if (table.braces) return undefined;
  const prefix = table.path.filter((key) => typeof key === "string");
  const room = roomBelow(source, table);
  for (let depth = keys.length; depth > 0; depth--) {
    for (const { gap, to } of commentedOut.headers.find([...prefix, ...keys.slice(0, depth)], room)) {
      if (!gap.after || gap.after.isHeader) return { gap, under: lineEndingAt(source, to), depth };
    }
  }
  return undefined;
}
