import type { Range } from "../base/changes.js";
import { skipSpaces } from "../base/characters.js";
import type { Entry, Value } from "./nodes.js";

/** The part of one line that lies in a gap. */
export interface GapLine extends Range {
  /** After its line ending. The gap's last line has none, so there it equals `to`. */
  readonly end: number;
  readonly comma: number | undefined;
  readonly comment: Comment | undefined;
  /** No entry, bracket or header shares the line. */
  readonly isOwn: boolean;
  /** A whole line of nothing but whitespace. */
  readonly isBlank: boolean;
}

export interface Comment extends Range {
  readonly text: string;
}

/**
 * The text between two neighbouring entries, or between an entry and a bracket or an end of the file.
 * All comments, commas and blank lines are in gaps, and an edit is mostly a matter of the gaps that it leaves.
 */
export class Gap implements Range {
  readonly to: number;
  private cachedLines: GapLine[] | undefined;
  private cachedFirstLine: GapLine | undefined;

  constructor(
    readonly text: string,
    readonly from: number,
    readonly before: Entry | undefined,
    readonly after: Entry | undefined,
    /** The brackets that it lies in. */
    readonly list: Value | undefined,
  ) {
    this.to = from + text.length;
  }

  get isFileStart(): boolean {
    return !this.before && !this.list;
  }

  get hasBreak(): boolean {
    return this.text.includes("\n");
  }

  get hasComment(): boolean {
    return this.text.includes("#");
  }

  /** Whether what follows is the first thing on its line, a leading comma aside. */
  get opensLine(): boolean {
    return this.isFileStart || this.hasBreak;
  }

  get lines(): readonly GapLine[] {
    this.cachedLines ??= this.readLines();
    return this.cachedLines;
  }

  /** The rest of the line on which the gap starts. */
  get firstLine(): GapLine {
    // A gap can have thousands of lines, which a new entry after this one does not need.
    this.cachedFirstLine ??= this.readLine(0);
    return this.cachedFirstLine;
  }

  /** The start of the line on which it ends. */
  get lastLine(): GapLine {
    return this.lines.at(-1) as GapLine;
  }

  /** What stands before the next entry on its line: its indentation, and the comma of a comma-first list. */
  get lead(): string {
    return this.text.slice(this.text.lastIndexOf("\n") + 1);
  }

  get comma(): number | undefined {
    return this.lines.find((line) => line.comma !== undefined)?.comma;
  }

  get comments(): Comment[] {
    return this.hasComment ? this.lines.flatMap((line) => line.comment ?? []) : [];
  }

  slice(from: number, to: number): string {
    return this.text.slice(from - this.from, to - this.from);
  }

  private readLines(): GapLine[] {
    const lines = [this.firstLine];
    for (let line = this.firstLine; line.end > line.to; lines.push(line)) line = this.readLine(line.end - this.from);
    return lines;
  }

  private readLine(from: number): GapLine {
    const { text, from: base } = this;
    const newline = text.indexOf("\n", from);
    const to = newline < 0 ? text.length : text[newline - 1] === "\r" ? newline - 1 : newline;
    const start = skipSpaces(text, from);
    const comma = text[start] === "," ? base + start : undefined;
    let hash = start;
    while (hash < to && text[hash] !== "#") hash++;
    const comment = hash < to ? { from: base + hash, to: base + to, text: text.slice(hash, to) } : undefined;
    const isOwn = (from > 0 || this.isFileStart) && (newline >= 0 || (!this.after && !this.list));
    const isBlank = isOwn && start === to && newline >= 0;
    return { from: base + from, to: base + to, end: base + (newline + 1 || to), comma, comment, isOwn, isBlank };
  }
}
