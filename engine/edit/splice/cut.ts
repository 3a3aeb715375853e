// Takes entries out of the text, with the commas and blank lines that they leave needless.
// In the examples `x` is the entry that goes, and `/` ends a line.
import type { Comment, Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import { indentAt, leadingSpaces } from "../survey/lines.js";
import { deleteRows, hasEntry, type Row, rowsOf } from "./rows.js";
import type { Writer } from "./writer.js";

/** Tells by its offset whether a comment goes with the entries. */
type CommentGoes = (offset: number) => boolean;

/** Where the comma between the entries that stay comes from: a row that has one, or the next entry's line. */
type KeptComma = Row | "leads-next" | undefined;

/** The removal of some neighbouring entries. */
class Cut {
  private readonly gaps: Gap[];
  private readonly opening: Gap;
  private readonly closing: Gap;
  private readonly rows: Row[];
  /** The rows on which whatever stays before them ends, and whatever stays after them starts. */
  private readonly top: Row;
  private readonly bottom: Row;

  constructor(
    private readonly writer: Writer,
    entries: readonly Entry[],
    private readonly goes: CommentGoes,
  ) {
    const { source } = writer.editor;
    this.opening = source.gapBefore(entries[0] as Entry);
    this.gaps = [this.opening, ...entries.map((entry) => source.gapAfter(entry))];
    this.closing = this.gaps.at(-1) as Gap;
    this.rows = rowsOf(this.gaps);
    this.top = this.rows[0] as Row;
    this.bottom = this.rows.at(-1) as Row;
  }

  make(): void {
    if (this.canCloseUp()) {
      this.closeUp();
      return;
    }
    const { opening, closing } = this;
    const comma = this.keepOneComma();
    const emptied = new Set<Row>();
    for (const row of this.rows) {
      const comment = this.keptComment(row);
      if (row === this.bottom && (closing.after || closing.list)) this.leadToWhatFollows(comma);
      else if ((row === this.top && !opening.isFileStart) || row === comma) this.trimRest(row, comma);
      else if (comment) this.leaveAlone(comment, row);
      else if (losesCode(row, comma) || row.tail.comment) emptied.add(row);
    }
    deleteRows(this.writer, this.rows, emptied, this.gaps);
  }

  private keptComment({ tail: { comment } }: Row): Comment | undefined {
    return comment && !this.goes(comment.from) ? comment : undefined;
  }

  /** Whether they share a line with both neighbours or with a bracket, and no comment among them stays. */
  private canCloseUp(): boolean {
    const { opening, closing, top, bottom } = this;
    const touchesBracket = closing.after ? !opening.before && hasEntry(top) : hasEntry(bottom);
    return !!opening.list && (top === bottom || touchesBracket) && !this.rows.some((row) => this.keptComment(row));
  }

  /**
   * A neighbour takes their place.
   *
   *     before: [x, / 2]
   *     after:  [2]
   */
  private closeUp(): void {
    const { opening, closing } = this;
    if (closing.after) this.writer.delete(opening.to, closing.to);
    else this.writer.delete(opening.from, opening.before ? closing.from : closing.to);
  }

  /**
   * The entry before keeps a comma if another follows, or if the list had a trailing one. Where none can stay, one is written.
   *
   *     before: [1 / , x / , x, / ]
   *     after:  [1, / ]
   */
  private keepOneComma(): KeptComma {
    const { opening, closing, top, bottom } = this;
    if (!opening.list || !opening.before || (!closing.after && closing.comma === undefined)) return undefined;
    const holder = this.rows.find(
      (row) => row.head.comma !== undefined && (row === top || row === bottom || !hasEntry(row)),
    );
    if (holder) return holder;
    if (closing.after && top.tail.comment) return "leads-next";
    this.writer.insert(opening.from, ",");
    return undefined;
  }

  /**
   * The next entry or the closing bracket starts its line as it should, now that it may be the first.
   *
   *     before: [ /   x / , 2 / ]
   *     after:  [ /   2 / ]
   */
  private leadToWhatFollows(comma: KeptComma): void {
    const { head, tail } = this.bottom;
    const old = this.writer.editor.source.text.slice(head.from, head.to);
    const isTouched = losesCode(this.bottom, comma);
    if (!this.closing.after && !isTouched) return;
    const lead = this.closing.after ? this.leadOfNextEntry(old, comma) : this.leadOfBracket(comma);
    if (isTouched || lead !== old) this.writer.replace({ from: head.from, to: tail.to }, lead);
  }

  private leadOfNextEntry(old: string, comma: KeptComma): string {
    const { opening } = this;
    if (comma === "leads-next") return `${leadingSpaces(old)}, `;
    if (!opening.before && old.includes(",") && opening.hasBreak) return opening.lead;
    return comma === this.bottom ? old : old.replace(",", " ");
  }

  private leadOfBracket(comma: KeptComma): string {
    return indentAt(this.writer.editor.source, this.opening.list?.from ?? 0) + (comma === this.bottom ? "," : "");
  }

  /**
   * A line that keeps an entry or the comma loses the rest, and its comment if that goes.
   *
   *     before: 1, x, # row
   *     after:  1, # row
   */
  private trimRest(row: Row, comma: KeptComma): void {
    const [from, to] = lostCode(row, comma);
    this.writer.delete(from, row.tail.comment && !this.keptComment(row) ? row.tail.to : to);
  }

  /**
   * A comment that stays has the line to itself.
   *
   *     before: x, x, # row
   *     after:  # row
   */
  private leaveAlone(comment: Comment, row: Row): void {
    if (!losesCode(row, undefined)) return;
    const { from, to } = row.head;
    this.writer.replace({ from, to: comment.from }, leadingSpaces(this.writer.editor.source.text.slice(from, to)));
  }
}

/** The part of a row that holds the entries and commas that go. */
function lostCode(row: Row, comma: KeptComma): [from: number, to: number] {
  const { head, tail } = row;
  const from = row === comma ? (head.comma as number) + 1 : head.from;
  return [from, Math.max(from, tail.comma === undefined ? tail.from : tail.comma + 1)];
}

function losesCode(row: Row, comma: KeptComma): boolean {
  const [from, to] = lostCode(row, comma);
  return hasEntry(row) || to > from;
}

/** Removes entries, given in source order. None may lie within another. */
export function cut(writer: Writer, entries: readonly Entry[], goes: CommentGoes): void {
  let neighbours: Entry[] = [];
  entries.forEach((entry, i) => {
    neighbours.push(entry);
    if (entry.next && entry.next === entries[i + 1]) return;
    new Cut(writer, neighbours, goes).make();
    neighbours = [];
  });
}
