// Finds the commented-out pair or header with some keys, without searching the text again for each new key.
import type { Change, Range } from "../base/changes.js";
import { CharacterIds } from "../base/character-ids.js";
import { countWhile, listIn } from "../base/lists.js";
import type { Gap, GapLine } from "../syntax/gap.js";
import type { Source } from "../syntax/source.js";
import { type CommentedOut, commentedOutIn } from "./commented-out.js";

const KEY = String.raw`(?:[\w-]+|"[^"\n#]*"|'[^'\n#]*')`;
const KEYS = String.raw`(${KEY}(?:[ \t]*\.[ \t]*${KEY}){0,255})[ \t]*`;
/** The last mark before what may be one, and its keys. */
const PATTERNS = {
  pair: new RegExp(String.raw`#[ \t]*(?:,[ \t]*)?${KEYS}=`, "g"),
  header: new RegExp(String.raw`#[ \t]*\[\[?[ \t]*${KEYS}\]`, "g"),
};

/** The same for any spelling of some keys. A few other keys share it. */
const plainSpelling = (keys: string): string => keys.replace(/["'\s]/g, "");

/** A commented-out pair or table, where it stands now. */
export interface Occurrence {
  gap: Gap;
  /** The end of its last line. A table's lines take in its pairs. */
  to: number;
  /** Whether a commented-out header stands before it in its gap. */
  isUnderHeader: boolean;
}

/** The last line of a commented-out table: that of its last pair, or of the remarks that follow and touch nothing else. */
function lastLineOfTable({ lines, after }: Gap, items: readonly CommentedOut[], header: number): GapLine {
  let next = header + 1;
  while (items[next]?.kind === "pair") next++;
  const { end } = items[next - 1] as CommentedOut;
  const limit = items[next]?.start ?? lines.length - 1;
  let runEnd = end;
  while (runEnd < limit && lines[runEnd]?.comment) runEnd++;
  const touchesMore = runEnd === limit && (items[next] || after);
  return lines[(touchesMore ? end : runEnd) - 1] as GapLine;
}

/** What has been learnt of a whole text. Characters go by their offsets in that text, which `ids` maps to the present one. */
interface Memory {
  ids: CharacterIds;
  /** By `plainSpelling`, the marks that may start one, in order. */
  candidates: Map<string, number[]>;
  /** By the last mark of its first line, what each line that has been read is. */
  read: Map<number, { item: CommentedOut; lastLine: number } | undefined>;
}

export class CommentedOutIndex {
  private memory: Memory | undefined;
  /** How many characters have been searched without it. It is made once that comes to more than the text has. */
  private searched = 0;
  private readonly pattern: RegExp;

  constructor(
    private readonly source: Source,
    private readonly kind: keyof typeof PATTERNS,
  ) {
    this.pattern = PATTERNS[kind];
  }

  /** Those within a range that have just these keys, the last first. */
  *find(keys: readonly string[], range: Range): Generator<Occurrence> {
    const { source } = this;
    const { ids, candidates, read } = this.memoryFor(range);
    const marks = candidates.get(plainSpelling(keys.join("."))) ?? [];
    for (let i = countWhile(marks, (id) => ids.offsetOf(id) < range.to) - 1; i >= 0; i--) {
      const id = marks[i] as number;
      const offset = ids.offsetOf(id);
      if (offset < range.from) return;
      const isInCode = source.entryAt(offset)?.value.isList === false;
      if (ids.at(offset) !== id || isInCode) continue;
      const gap = source.gapAt(offset);
      if (!read.has(id)) for (const [mark, found] of this.readGap(gap, ids, id)) read.set(mark, found);
      const found = read.get(id);
      if (found?.item.keys.length !== keys.length || found.item.keys.some((key, at) => key !== keys[at])) continue;
      // Where its last line has gone since, its first will do.
      const lastLine = ids.offsetOf(found.lastLine);
      const to = source.text.lineEnd(ids.at(lastLine) === found.lastLine && lastLine < gap.to ? lastLine : offset);
      yield { gap, to, isUnderHeader: !!found.item.header };
    }
  }

  /** Follows changes to the source. Those that may add a commented-out item, or reveal one, call for a new search. */
  follow(changes: readonly Change[], inverse: readonly Change[]): void {
    const isMarks = ({ insert }: Change): boolean => /^[ \t]*#[# \t]*$/.test(insert);
    if (!this.memory) return;
    if (inverse.some(isMarks) || changes.some((change) => isMarks(change) || change.insert.search(this.pattern) >= 0)) {
      this.memory = undefined;
      this.searched = 0;
    } else this.memory.ids.record(changes, inverse);
  }

  /** One edit searches only the range that it needs. */
  private memoryFor({ from, to }: Range): Memory {
    if (this.memory) return this.memory;
    const { text } = this.source;
    this.searched += to - from;
    const isLasting = this.searched >= text.length;
    const start = isLasting ? 0 : from;
    const candidates = new Map<string, number[]>();
    const searched = isLasting ? text.toString() : text.slice(from, to);
    for (const { 1: keys = "", index } of searched.includes("#") ? searched.matchAll(this.pattern) : []) {
      listIn(candidates, plainSpelling(keys)).push(start + index);
    }
    const memory = { ids: new CharacterIds(text.length), candidates, read: new Map() };
    if (isLasting) this.memory = memory;
    return memory;
  }

  /** What a gap's candidates are. One that is not among them is prose, or within a value. */
  private readGap(gap: Gap, ids: CharacterIds, asked: number): Memory["read"] {
    const read: Memory["read"] = new Map([[asked, undefined]]);
    for (const { from, text } of gap.comments) {
      for (const { index } of text.matchAll(this.pattern)) read.set(ids.at(from + index), undefined);
    }
    const items = commentedOutIn(gap);
    for (const [i, item] of items.entries()) {
      const first = gap.lines[item.start] as GapLine;
      if (item.kind !== this.kind || !first.comment) continue;
      const last = item.kind === "header" ? lastLineOfTable(gap, items, i) : (gap.lines[item.end - 1] as GapLine);
      const mark = first.comment.from + (/^[# \t]*/.exec(first.comment.text)?.[0] ?? "").lastIndexOf("#");
      read.set(ids.at(mark), { item, lastLine: ids.at(last.comment?.from ?? last.from) });
    }
    return read;
  }
}
