// Takes entries out of the text, with the commas and blank lines that they leave needless.
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import { indentAt, leadingSpaces } from "./lines.js";
import type { Writer } from "./writer.js";

/** One line of the text around some entries that go. Lines within an entry do not count. */
interface Row {
  /** Its start, up to its first entry; and the rest after its last. They are the same if it has none. */
  head: GapLine;
  tail: GapLine;
  /** Nothing on it stays. */
  isDead?: boolean;
}

function rowsOf(gaps: readonly Gap[]): Row[] {
  const rows: Row[] = [];
  for (const { lines } of gaps) {
    lines.forEach((line, i) => {
      const row = rows.at(-1);
      if (i || !row) rows.push({ head: line, tail: line });
      else row.tail = line;
    });
  }
  return rows;
}

const hasEntry = (row: Row): boolean => row.head !== row.tail;

/** Deletes the dead rows. Of the blank lines before and after each stretch of them, one gap stays. */
function deleteRows(writer: Writer, rows: readonly Row[], gaps: readonly Gap[]): void {
  const { before, after: first, isFileStart } = gaps[0] as Gap;
  const { after } = gaps.at(-1) as Gap;
  const isSection = gaps.some((gap) => gap !== gaps[0] && gap.before?.isHeader);
  const opensContainer = !before || (before.isHeader && !first?.isHeader && !!after && !after.isHeader);
  for (let next = 0; next < rows.length; next++) {
    if (!rows[next]?.isDead) continue;
    let start = next;
    while (rows[start - 1]?.head.isBlank) start--;
    // Each as the rows from one index up to another.
    const leading = [start, next] as const;
    let longest = leading;
    let trailing = leading;
    while (rows[next]?.isDead) {
      const endsEntry = hasEntry(rows[next++] as Row);
      const from = next;
      while (rows[next]?.head.isBlank) next++;
      trailing = [from, next];
      // Blank lines between two entries that go still part those that stay, unless they were within a section.
      const counts = !rows[next]?.isDead || (endsEntry && !isSection);
      if (counts && next - from > longest[1] - longest[0]) longest = trailing;
    }
    const comesLast = next === rows.length - 1 && !after;
    const comesFirst = opensContainer && start === (isFileStart ? 0 : 1);
    const [from, to] = comesLast ? trailing : comesFirst ? leading : longest;
    const offset = (index: number): number => (rows[index] as Row).head.from;
    writer.delete(offset(start), offset(from));
    writer.delete(offset(to), offset(next));
  }
}

/** Removes neighbouring entries. `goes` tells by its offset whether a comment goes with them. */
function cutRun(writer: Writer, run: readonly Entry[], goes: (offset: number) => boolean): void {
  const { source } = writer.editor;
  const first = run[0] as Entry;
  const opening = source.gapBefore(first);
  const gaps = [opening, ...run.map((entry) => source.gapAfter(entry))];
  const closing = gaps.at(-1) as Gap;
  const { before, list } = opening;
  const { after } = closing;
  const rows = rowsOf(gaps);
  const top = rows[0] as Row;
  const bottom = rows.at(-1) as Row;
  const keptComment = ({ tail: { comment } }: Row) => (comment && !goes(comment.from) ? comment : undefined);

  // An entry that shared its line with a bracket leaves its place to its neighbour.
  const closesUp = list && (top === bottom || (after ? !before && hasEntry(top) : hasEntry(bottom)));
  if (closesUp && !rows.some(keptComment)) {
    if (after) writer.delete(first.from, after.from);
    else writer.delete(opening.from, before ? closing.from : closing.to);
    return;
  }

  const needsComma = list && before && (after || closing.comma !== undefined);
  const holdsComma = (row: Row): boolean =>
    row.head.comma !== undefined && (row === top || row === bottom || !hasEntry(row));
  const commaRow = needsComma ? rows.find(holdsComma) : undefined;
  const leadsWithComma = needsComma && !commaRow && after && top.tail.comment;
  if (needsComma && !commaRow && !leadsWithComma) writer.insert(opening.from, ",");

  for (const row of rows) {
    const { head, tail } = row;
    const comment = keptComment(row);
    const start = row === commaRow ? (head.comma as number) + 1 : head.from;
    const contentEnd = Math.max(start, tail.comma === undefined ? tail.from : tail.comma + 1);
    const isTouched = hasEntry(row) || contentEnd > start;
    const lead = source.text.slice(head.from, head.to);
    if (row === bottom && (after || list)) {
      let text = row === commaRow ? lead : lead.replace(",", " ");
      if (!after) text = isTouched ? indentAt(source, list?.from ?? 0) + (row === commaRow ? "," : "") : lead;
      else if (leadsWithComma) text = `${leadingSpaces(lead)}, `;
      else if (!before && lead.includes(",") && opening.hasBreak) text = opening.lead;
      if (isTouched || text !== lead) writer.replace({ from: head.from, to: tail.to }, text);
    } else if ((row === top && !opening.isFileStart) || row === commaRow) {
      writer.delete(start, tail.comment && !comment ? tail.to : contentEnd);
    } else if (comment) {
      if (isTouched) writer.replace({ from: head.from, to: comment.from }, leadingSpaces(lead));
    } else row.isDead = isTouched || !!tail.comment;
  }
  deleteRows(writer, rows, gaps);
}

/** Removes entries, given in source order. None may lie within another. */
export function cut(writer: Writer, entries: readonly Entry[], goes: (offset: number) => boolean): void {
  let run: Entry[] = [];
  entries.forEach((entry, i) => {
    run.push(entry);
    if (entry.next && entry.next === entries[i + 1]) return;
    cutRun(writer, run, goes);
    run = [];
  });
}
