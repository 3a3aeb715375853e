// Columns of `=` signs and of comments.
import { applyChanges, byPosition, type Change } from "../../base/changes.js";
import { skipSpacesBack } from "../../base/characters.js";
import type { ChunkedText } from "../../syntax/chunked-text.js";
import type { Gap } from "../../syntax/gap.js";
import { findMark } from "../../syntax/marks.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import type { CommentWriter } from "../pieces.js";

/** How many characters up and down a column is followed, beyond the next line: about 30 lines of a config. */
const REACH = 1500;

/** The width of the last line of a text. */
export function widthOf(text: string): number {
  const line = text.slice(text.lastIndexOf("\n") + 1);
  return /[\ud800-\udbff]/.test(line) ? [...line].length : line.length;
}

/** The spaces that lead from the end of `text` to a column, or one space if it does not fit. */
export const padTo = (column: number, text: string): string => " ".repeat(Math.max(1, column - widthOf(text)));

/** The lines above or below `offset`, in turn. */
export function* linesFrom(text: ChunkedText, offset: number, direction: number): Generator<string> {
  for (let at = offset; Math.abs(at - offset) < REACH; ) {
    at = direction < 0 ? text.lineStart(at) - 1 : text.lineEnd(at) + 1;
    if (direction > 0 && text.slice(at - 1, at) === "\r") at++;
    if (at <= 0 || at >= text.length) return;
    yield text.slice(text.lineStart(at), text.lineEnd(at));
  }
}

/** For each of those, as long as they have the mark: the text before it. */
function* leadsOf(text: ChunkedText, offset: number, mark: string, direction: number): Generator<string> {
  for (const line of linesFrom(text, offset, direction)) {
    const lead = line.slice(0, Math.max(0, findMark(line, mark)));
    if (!lead.trim()) return;
    yield lead;
  }
}

/** Whether one of some lines is padded to reach its mark. */
const arePadded = (leads: readonly string[]): boolean => leads.some((lead) => lead.endsWith("  "));

/** Whether the lines around `offset` make an aligned column with the `leads` that are known to reach it. */
function isAligned(text: ChunkedText, offset: number, mark: string, column: number, leads: string[]): boolean {
  // Most files pad nothing, and one search shows that sooner than reading each line would.
  if (!text.includes(`  ${mark}`, Math.max(0, offset - REACH), offset + REACH)) return false;
  for (const direction of [-1, 1]) {
    for (const lead of leadsOf(text, offset, mark, direction)) {
      if (widthOf(lead) !== column) break;
      leads.push(lead);
      if (leads.length > 1 && arePadded(leads)) return true;
    }
  }
  return false;
}

/** The column of the `=` or `#` at `offset`, if it is an aligned one. */
export function alignedColumn(text: ChunkedText, offset: number, mark: string): number | undefined {
  const lead = text.slice(text.lineStart(offset), offset);
  const column = widthOf(lead);
  return lead.endsWith(" ") && isAligned(text, offset, mark, column, [lead]) ? column : undefined;
}

/**
 * The column in which the lines around have their `=` or `#`, if the one at `offset` stands past it only because its
 * line is too long. Keys of one length show no padding, so then their comments must.
 */
export function outgrownColumn(text: ChunkedText, offset: number, mark: string): number | undefined {
  const own = text.slice(text.lineStart(offset), offset);
  if (!/\S $/.test(own)) return undefined;
  const around = (each: string): string[] =>
    [-1, 1].flatMap((direction) => [...leadsOf(text, offset, each, direction)]);
  const sharedColumn = (leads: readonly string[]): string[] => {
    const column = Math.min(...leads.map(widthOf));
    // Any other line must have outgrown the column too.
    const isOneColumn = leads.every((lead) => widthOf(lead) === column || !lead.endsWith("  "));
    return isOneColumn ? leads.filter((lead) => widthOf(lead) === column) : [];
  };
  const all = around(mark);
  const leads = sharedColumn(all);
  const isAlignedByComments = leads.length > 1 && leads.length === all.length && arePadded(sharedColumn(around("#")));
  const column = widthOf(leads[0] ?? "");
  return (arePadded(leads) || isAlignedByComments) && column < widthOf(own) ? column : undefined;
}

/** The spaces before a new comment at the end of a line: up to its neighbours' aligned column, if they have one. */
export function commentPadding(text: ChunkedText, lineEnd: number): string {
  const own = text.slice(text.lineStart(lineEnd), lineEnd);
  const columns = [-1, 1].map((direction) => widthOf(leadsOf(text, lineEnd, "#", direction).next().value ?? ""));
  return padTo(columns.find((column) => column && isAligned(text, lineEnd, "#", column, [])) ?? 0, own);
}

/** The column of the comment that ends an entry's line, if it is an aligned one. */
export function commentColumnOf(source: Source, entry: Entry | undefined): number | undefined {
  const comment = entry && source.gapAfter(entry).firstLine.comment;
  return comment && alignedColumn(source.text, comment.from, "#");
}

/** For entries that arrive in a gap: their comments join the column of those around it, or else keep their own. */
export function commentWriter(source: Source, { before, after }: Gap): CommentWriter {
  return (line, { beside = "", commentColumn }) => {
    const neighbours = beside ? [before, after].filter((entry) => !entry?.isHeader) : [];
    const columns = neighbours.map((entry) => commentColumnOf(source, entry));
    const column =
      columns.includes(commentColumn) && commentColumn ? commentColumn : (columns.find(Boolean) ?? commentColumn);
    return beside && column ? padTo(column, line) + beside.trimStart() : beside;
  };
}

/** Adds to sorted changes those that keep the comments of the edited lines in their aligned columns. */
export function keepCommentColumns(text: ChunkedText, changes: Change[]): Change[] {
  const paddings: Change[] = [];
  for (let start = 0, next = 0; start < changes.length; start = next) {
    let end = -1;
    for (let change = changes[next]; change && (end < 0 || change.from <= end); change = changes[++next]) {
      if (change.to > end) end = text.lineEnd(change.to);
    }
    const { to } = changes[next - 1] as Change;
    const rest = text.slice(to, end);
    const hash = rest.includes("#") ? findMark(rest, "#") : -1;
    if (hash < 0) continue;
    const onLine = changes.slice(start, next);
    const isCommaAlone = onLine.every((change) => /^ *,$/.test(change.insert + text.slice(change.from, change.to)));
    const from = to + skipSpacesBack(rest, hash);
    const column = isCommaAlone || from === to + hash ? undefined : alignedColumn(text, to + hash, "#");
    if (column === undefined) continue;
    const lineFrom = text.lineStart((onLine[0] as Change).from);
    const edited = applyChanges(text.slice(lineFrom, from), onLine, lineFrom);
    const insert = padTo(column, edited);
    if (/[^ \t\n][ \t]*$/.test(edited) && insert.length !== to + hash - from)
      paddings.push({ from, to: to + hash, insert });
  }
  return paddings.length ? changes.concat(paddings).sort(byPosition) : changes;
}
