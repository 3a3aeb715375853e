import type { Change } from "../base/changes.js";
import { lineEnd, lineStart } from "../base/characters.js";
import { countWhile } from "../base/lists.js";

interface Chunk {
  from: number;
  text: string;
}

/** An edit copies one chunk and shifts those after it. At this size, a 180 kB lock file has under two hundred. */
const CHUNK_SIZE = 1024;

/** Cuts after line feeds only, so that every line lies within one chunk. */
function cut(text: string, from: number): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = 0; start < text.length; ) {
    const isLast = text.length - start < CHUNK_SIZE * 2;
    const end = (isLast ? 0 : text.indexOf("\n", start + CHUNK_SIZE) + 1) || text.length;
    chunks.push({ from: from + start, text: text.slice(start, end) });
    start = end;
  }
  return chunks;
}

/** A text that takes a small change without being copied whole. */
export class ChunkedText {
  length: number;
  private chunks: Chunk[];
  private whole: string | undefined;
  /** The chunk last used. Reads cluster, so it is usually the next one wanted. */
  private finger = 0;

  constructor(text: string) {
    this.length = text.length;
    this.chunks = text ? cut(text, 0) : [{ from: 0, text }];
    this.whole = text;
  }

  toString(): string {
    this.whole ??= this.slice(0, this.length);
    return this.whole;
  }

  slice(from: number, to: number): string {
    if (this.whole !== undefined) return this.whole.slice(from, to);
    let text = "";
    for (let chunk: Chunk | undefined = this.chunkAt(from), i = this.finger; chunk && chunk.from < to; ) {
      text += chunk.text.slice(Math.max(0, from - chunk.from), to - chunk.from);
      chunk = this.chunks[++i];
    }
    return text;
  }

  /** Whether some text without a line break starts between two offsets. It copies nothing. */
  includes(wanted: string, from: number, to: number): boolean {
    for (let chunk: Chunk | undefined = this.chunkAt(from), i = this.finger; chunk && chunk.from < to; ) {
      const at = chunk.text.indexOf(wanted, from - chunk.from);
      if (at >= 0 && chunk.from + at < to) return true;
      chunk = this.chunks[++i];
    }
    return false;
  }

  /** The start of the line that `offset` is in, after any byte-order mark. */
  lineStart(offset: number): number {
    const chunk = this.chunkAt(offset);
    return chunk.from + lineStart(chunk.text, offset - chunk.from);
  }

  /** The end of the line that `offset` is in, before its line ending. */
  lineEnd(offset: number): number {
    const chunk = this.chunkAt(offset);
    return chunk.from + lineEnd(chunk.text, offset - chunk.from);
  }

  replace({ from, to, insert }: Change): void {
    const first = this.chunkAt(from);
    const start = this.finger;
    const last = this.chunkAt(to);
    const text = first.text.slice(0, from - first.from) + insert + last.text.slice(to - last.from);
    let after = start + 1;
    if (first === last && text && text.length < CHUNK_SIZE * 2) first.text = text;
    else {
      const pieces = text || start ? cut(text, first.from) : [{ from: 0, text }];
      this.chunks = this.chunks.slice(0, start).concat(pieces, this.chunks.slice(this.finger + 1));
      after = start + pieces.length;
    }
    const growth = insert.length - (to - from);
    for (let i = after; i < this.chunks.length; i++) (this.chunks[i] as Chunk).from += growth;
    this.length += growth;
    this.whole = undefined;
  }

  private chunkAt(offset: number): Chunk {
    const chunk = this.chunks[this.finger];
    if (chunk && chunk.from <= offset && offset < chunk.from + chunk.text.length) return chunk;
    this.finger = countWhile(this.chunks, ({ from }) => from <= offset) - 1;
    return this.chunks[this.finger] as Chunk;
  }
}
