// The lines around entries that go, and which of the blank ones among them stay.
import type { Range } from "../../base/changes.js";
import { blockMarkedBy } from "../../decor/markers.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Writer } from "./writer.js";

/** One line of the text around some entries that go. Lines within an entry do not count. */
export interface Row {
  /** Its start, up to its first entry; and the rest after its last. They are the same if it has none. */
  head: GapLine;
  tail: GapLine;
}

/** The rows from one index up to another. */
type Span = readonly [from: number, to: number];

export function rowsOf(gaps: readonly Gap[]): Row[] {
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

export const hasEntry = (row: Row): boolean => row.head !== row.tail;

/** Emptied rows with nothing but blank ones between them, and the gaps of blank rows around. Any gap may be empty. */
interface Stretch {
  leading: Span;
  /** Only the gaps that follow an entry: one that follows a comment was part of what goes. */
  inner: Span[];
  trailing: Span;
}

function stretchFrom(rows: readonly Row[], emptied: ReadonlySet<Row | undefined>, first: number): Stretch {
  let start = first;
  while (rows[start - 1]?.head.isBlank) start--;
  const inner: Span[] = [];
  for (let at = first; ; ) {
    let next = at + 1;
    while (rows[next]?.head.isBlank) next++;
    if (!emptied.has(rows[next])) return { leading: [start, first], inner, trailing: [at + 1, next] };
    if (hasEntry(rows[at] as Row)) inner.push([at + 1, next]);
    at = next;
  }
}

/**
 * Nothing but the end of the file or a closing bracket follows, so the gap after stays. Here `/` ends a line.
 *
 *     before: a = 1 / / b = 2 /      after removing b: a = 1 /
 */
const comesLast = ({ trailing }: Stretch, rows: readonly Row[], gaps: readonly Gap[]): boolean =>
  trailing[1] === rows.length - 1 && !gaps.at(-1)?.after;

/**
 * It opens the file, its brackets, or a section that keeps other entries, so the gap before stays.
 *
 *     before: [t] / a = 1 / / b = 2      after removing a: [t] / b = 2
 */
function comesFirst({ leading }: Stretch, gaps: readonly Gap[]): boolean {
  const { before, after: first, isFileStart } = gaps[0] as Gap;
  const { after } = gaps.at(-1) as Gap;
  const opensSection = before?.isHeader && !first?.isHeader && after && !after.isHeader;
  return (!before || !!opensSection) && leading[0] === (isFileStart ? 0 : 1);
}

/**
 * Anywhere else the longest gap stays, so that groups stay apart. Gaps within a section that goes parted nothing that stays.
 *
 *     before: a = 1 / b = 2 / / c = 3 / d = 4      after removing b and c: a = 1 / / d = 4
 */
function longestGap({ leading, inner, trailing }: Stretch, gaps: readonly Gap[]): Span {
  const takesSection = gaps.slice(1).some((gap) => gap.before?.isHeader);
  const length = ([from, to]: Span): number => to - from;
  return [...(takesSection ? [] : inner), trailing].reduce((a, b) => (length(b) > length(a) ? b : a), leading);
}

/** Whether a row starts or ends a marked block. Its markers keep their distance from what is in it, as brackets do. */
function isMarker({ editor }: Writer, row: Row | undefined, edge: keyof Range): boolean {
  const comment = editor.settings.policy === "paragraph" && row?.head.isOwn && row.head.comment;
  return !!comment && blockMarkedBy(editor.source, comment)?.[edge] === comment[edge];
}

/** Deletes the emptied rows. Of the blank lines around each stretch of them, one gap stays. */
export function deleteRows(
  writer: Writer,
  rows: readonly Row[],
  emptied: ReadonlySet<Row | undefined>,
  gaps: readonly Gap[],
): void {
  const offset = (index: number): number => (rows[index] as Row).head.from;
  for (let index = 0; index < rows.length; index++) {
    if (!emptied.has(rows[index])) continue;
    const stretch = stretchFrom(rows, emptied, index);
    const { leading, trailing } = stretch;
    let kept = trailing;
    if (!comesLast(stretch, rows, gaps) && !isMarker(writer, rows[trailing[1]], "to")) {
      const isFirst = comesFirst(stretch, gaps) || isMarker(writer, rows[leading[0] - 1], "from");
      kept = isFirst ? leading : longestGap(stretch, gaps);
    }
    writer.delete(offset(leading[0]), offset(kept[0]));
    writer.delete(offset(kept[1]), offset(trailing[1]));
    index = trailing[1];
  }
}
