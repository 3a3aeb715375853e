import { applyChanges, type Change, type Range } from "../base/changes.js";
import { fail } from "../base/errors.js";
import { countWhile } from "../base/lists.js";
import { ChunkedText } from "./chunked-text.js";
import { Gap } from "./gap.js";
import { type Entry, statementsOf, type Value } from "./nodes.js";
import { parseSyntax } from "./parser.js";
import type { Version } from "./scanner.js";
import { Statements } from "./statements.js";
import type { Tape } from "./tape.js";

/** What applying changes did to the statements. */
export interface Splice {
  removed: Entry[];
  added: Entry[];
  /** Whether a pair that stayed now stands under another header. */
  recaptured: boolean;
}

/** The text between two statements that some changes leave alone, as it reads after them. */
interface Patch {
  before: Entry | undefined;
  after: Entry | undefined;
  changes: Change[];
}

/** With more changes than this, one pass over everything between them is quicker than a patch for each. */
const MOST_PATCHES = 200;

/** Reading fewer characters than this again costs less than finding out which need it. */
const LONG_STRETCH = 1000;

/** A text and its statements, kept in step as the text is changed. */
export class Source {
  readonly text: ChunkedText;
  readonly statements: Statements;
  /** The offset after the byte-order mark. */
  start: number;

  constructor(
    tape: Tape,
    readonly version: Version,
  ) {
    this.text = new ChunkedText(tape.text);
    this.statements = new Statements(statementsOf(tape, 0));
    this.start = tape.text[0] === "\uFEFF" ? 1 : 0;
  }

  /** The gap between two neighbours in `list`, or between two statements. */
  gap(before: Entry | undefined, after: Entry | undefined, list?: Value): Gap {
    const from = before ? before.to : list ? list.from + 1 : this.start;
    const to = after ? after.from : list ? closerOf(list, from) : this.text.length;
    return new Gap((list ?? this.text).slice(from, to), from, before, after, list);
  }

  gapBefore(entry: Entry): Gap {
    return this.gap(entry.previous, entry, entry.list);
  }

  gapAfter(entry: Entry): Gap {
    return this.gap(entry, entry.next, entry.list);
  }

  /** The gap before the entry at `index`, or before the closing bracket. */
  gapIn(list: Value, index: number): Gap {
    return this.gap(list.entries[index - 1], list.entries[index], list);
  }

  /** The gap that holds an offset, which must lie outside all keys and scalars. */
  gapAt(offset: number): Gap {
    const list = this.entryAt(offset)?.value;
    if (list?.isList)
      return this.gapIn(
        list,
        countWhile(list.entries, ({ from }) => from <= offset),
      );
    const before = this.statements.at(offset);
    return this.gap(before, before ? before.next : this.statements.first);
  }

  /** The gaps with comments that overlap or touch some sorted ranges, at any depth, each once and in order. */
  gapsAround(ranges: readonly Range[]): Gap[] {
    const gaps: Gap[] = [];
    const visit = (range: Range, start: Entry | undefined, first: Entry | undefined, list?: Value): void => {
      let before = start?.previous;
      for (let entry = start ?? first; (before?.to ?? 0) <= range.to; entry = entry.next) {
        const gap = !entry || entry.from > range.from ? this.gap(before, entry, list) : undefined;
        if (gap?.hasComment && gap.from > (gaps.at(-1)?.from ?? -1)) gaps.push(gap);
        if (!entry) return;
        if (entry.from < range.to && entry.to > range.from && entry.value.isList && entry.text.includes("#")) {
          const { entries } = entry.value;
          visit(range, entries[countWhile(entries, ({ from }) => from <= range.from) - 1], entries[0], entry.value);
        }
        before = entry;
      }
    };
    for (const range of ranges) {
      if (range.to > (gaps.at(-1)?.to ?? -1)) visit(range, this.statements.at(range.from), this.statements.first);
    }
    return gaps;
  }

  /** The innermost entry or header that holds the character at `offset`. */
  entryAt(offset: number): Entry | undefined {
    const statement = this.statements.at(offset);
    return statement && offset < statement.to ? statement.entryAt(offset) : undefined;
  }

  /** The line ending of the line that `offset` is in, else of the line before, else LF. */
  lineEnding(offset: number): string {
    const { text } = this;
    const end = text.lineEnd(offset);
    const at = end < text.length ? end : Math.max(0, text.lineStart(offset) - 2);
    return text.slice(at, at + 2) === "\r\n" ? "\r\n" : "\n";
  }

  /** Applies changes and re-reads only the statements that they touch. If the result would not parse, nothing changes. */
  apply(changes: readonly Change[]): Splice {
    const [first] = changes;
    if (first && (first.from < this.start || (!first.from && first.insert === "\uFEFF"))) return this.changeMark(first);
    const patches = this.patchesFor(changes).map((patch) => this.reread(patch));
    const splice: Splice = { removed: [], added: [], recaptured: false };
    // From the end, so that the offsets of those still to come hold.
    for (const { before, after, change, added } of patches.reverse()) {
      for (let old = before ? before.next : this.statements.first; old && old !== after; old = old.next) {
        splice.removed.push(old);
      }
      for (const statement of added) splice.added.push(statement);
      const growth = change.insert.length - (change.to - change.from);
      if (this.statements.replace(before, after, added, growth)) splice.recaptured = true;
      this.text.replace(change);
    }
    return splice;
  }

  /** Adds or removes the byte-order mark, which must be the only change. */
  private changeMark(change: Change): Splice {
    this.statements.replace(undefined, this.statements.first, [], change.insert.length - this.start);
    this.text.replace(change);
    this.start = change.insert.length;
    return { removed: [], added: [], recaptured: false };
  }

  private patchesFor(changes: readonly Change[]): Patch[] {
    const patches: Patch[] = [];
    for (const change of changes) {
      const { from, to } = change;
      const endsInComment = change.insert.lastIndexOf("#") > change.insert.lastIndexOf("\n");
      const atStart = this.statements.at(from);
      const before = atStart && from < atStart.to ? atStart.previous : atStart;
      // A `#` that is put before a statement, as when `enable` is taken back, swallows it.
      const atEnd = this.statements.at(endsInComment ? this.text.lineEnd(to) - 1 : to - 1);
      const after = atEnd ? atEnd.next : this.statements.first;
      const last = patches.at(-1);
      if (last && (changes.length > MOST_PATCHES || !last.after || !before || before.from < last.after.from)) {
        last.after = after;
        last.changes.push(change);
      } else patches.push({ before, after, changes: [change] });
    }
    return patches;
  }

  /** All between a patch's two neighbours, less the comment lines at either end of a long stretch that it leaves alone. */
  private rangeToReread({ before, after, changes }: Patch): Range {
    const { text, statements } = this;
    const from = before ? before.to : this.start;
    const to = after ? after.from : text.length;
    if (to - from < LONG_STRETCH) return { from, to };
    const [first, last] = [before ? before.next : statements.first, after ? after.previous : statements.last];
    const start = Math.min((changes[0] as Change).from, first?.from ?? to);
    const end = Math.max((changes.at(-1) as Change).to, last?.to ?? from);
    // With a line ending at each end, it shows as well as the whole would whether any lines are joined.
    const lineEnd = text.lineEnd(end);
    return {
      from: Math.max(from, text.lineStart(start) - 1),
      to: Math.min(to, lineEnd + (text.slice(lineEnd, lineEnd + 1) === "\r" ? 2 : 1)),
    };
  }

  private reread({ before, after, changes }: Patch): Omit<Patch, "changes"> & { change: Change; added: Entry[] } {
    const { from, to } = this.rangeToReread({ before, after, changes });
    const insert = applyChanges(this.text.slice(from, to), changes, from);
    const { tape, diagnostics } = parseSyntax(insert, this.version);
    const [error] = diagnostics;
    if (error) fail(error.code === "too-deep" ? error.code : "cannot-represent", error.message, changes[0]);
    // The neighbours were not read again, so check that each still has its line to itself.
    const joinsBefore = before && !/^[ \t]*(?:#|\r?\n|$)/.test(insert);
    const joinsAfter = after && !(before ? /\n[ \t]*$/ : /(?:^|\n)[ \t]*$/).test(insert);
    if (joinsBefore || joinsAfter) fail("cannot-represent", "The edit would join two lines.", changes[0]);
    return { before, after, change: { from, to, insert }, added: statementsOf(tape, from) };
  }
}

/** Where a list's closing bracket is. In broken text it may have none. */
function closerOf(list: Value, lastEnd: number): number {
  return Math.max(lastEnd, list.to - 1);
}
