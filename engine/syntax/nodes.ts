// Readable views of the tape, made on demand. Their offsets follow the document as it is edited.
import type { Range } from "../base/changes.js";
import { countWhile } from "../base/lists.js";
import { ARRAY, ARRAY_HEADER, INLINE_TABLE, PAIR, QUOTED_KEY, type Tape } from "./tape.js";

/** A range that moves with `base`, so that an edit shifts a few bases and not every node. */
class Node implements Range {
  constructor(
    public base: { readonly from: number },
    public offset: number,
    readonly tape: Tape,
    readonly node: number,
  ) {}

  get from(): number {
    return this.base.from + this.offset;
  }

  get to(): number {
    return this.from + this.tape.to(this.node) - this.tape.from(this.node);
  }

  /** One of the tape's kinds. */
  get kind(): number {
    return this.tape.kind(this.node);
  }

  get text(): string {
    return this.tape.spelling(this.node);
  }

  /** The text between two of the document's offsets, which must lie within the same statement. */
  slice(from: number, to: number): string {
    const shift = this.tape.from(this.node) - this.from;
    return this.tape.text.slice(from + shift, to + shift);
  }

  protected offsetOf(node: number): number {
    return this.tape.from(node) - this.tape.from(this.node);
  }
}

export class Key extends Node {
  get name(): string {
    return this.tape.key(this.node);
  }
}

export class Value extends Node {
  private cachedEntries: Entry[] | undefined;

  /** The pair or element that this is the value of. */
  get entry(): Entry {
    return this.base as Entry;
  }

  /** Arrays and inline tables are lists: brackets around entries with commas between. */
  get isList(): boolean {
    return this.kind === ARRAY || this.kind === INLINE_TABLE;
  }

  get entries(): readonly Entry[] {
    if (this.cachedEntries) return this.cachedEntries;
    const { tape } = this;
    const entries: Entry[] = [];
    for (let node = this.node + 1; node < tape.end(this.node); node = tape.end(node)) {
      const entry = new Entry(this, this.offsetOf(node), tape, node);
      entry.list = this;
      entry.index = entries.length;
      link(entries.at(-1), entry);
      entries.push(entry);
    }
    this.cachedEntries = entries;
    return entries;
  }
}

/** A header with the pairs under it, or the pairs before the first header. */
export interface Section {
  readonly header: Entry | undefined;
  /** Its last pair, else its header. */
  last: Entry | undefined;
}

/** A pair, an array's element or a header. Those outside all brackets are *statements*. */
export class Entry extends Node {
  previous: Entry | undefined;
  next: Entry | undefined;
  /** The brackets that it stands in, and its place there. */
  list: Value | undefined;
  index = 0;
  /** For a statement, the section that it stands in or starts. */
  section: Section | undefined;
  private cachedKeys: Key[] | undefined;
  private cachedValue: Value | undefined;

  get isHeader(): boolean {
    return this.kind > PAIR;
  }

  get isArrayHeader(): boolean {
    return this.kind === ARRAY_HEADER;
  }

  get isRejected(): boolean {
    return this.tape.isRejected(this.node);
  }

  /** None for an element. */
  get keys(): readonly Key[] {
    if (this.cachedKeys) return this.cachedKeys;
    const { tape } = this;
    const keys: Key[] = [];
    for (let node = this.node + 1; this.kind >= PAIR && node < tape.end(this.node) && tape.isKey(node); node++) {
      keys.push(new Key(this, this.offsetOf(node), tape, node));
    }
    // A copy has no room to spare, and most entries have one key.
    this.cachedKeys = keys.slice();
    return this.cachedKeys;
  }

  /** Tells this without making its `keys`. */
  get hasQuotedKey(): boolean {
    const { tape } = this;
    for (let node = this.node + 1; this.kind >= PAIR && node < tape.end(this.node) && tape.isKey(node); node++) {
      if (tape.kind(node) === QUOTED_KEY) return true;
    }
    return false;
  }

  /** A header is its own value, one without entries. */
  get value(): Value {
    if (this.cachedValue) return this.cachedValue;
    let { node } = this;
    if (this.kind === PAIR) for (node++; this.tape.isKey(node); ) node++;
    this.cachedValue = new Value(this, this.offsetOf(node), this.tape, node);
    return this.cachedValue;
  }

  /** The innermost entry, this or one within it, that holds the character at `offset`. */
  entryAt(offset: number): Entry {
    if (!this.value.isList) return this;
    const { entries } = this.value;
    const inner = entries[countWhile(entries, (entry) => entry.from <= offset) - 1];
    return inner && offset < inner.to ? inner.entryAt(offset) : this;
  }
}

export function link(previous: Entry | undefined, next: Entry | undefined): void {
  if (previous) previous.next = next;
  if (next) next.previous = previous;
}

/** The statements of a tape whose text starts at `from` of the document, linked to one another. */
export function statementsOf(tape: Tape, from: number): Entry[] {
  const base = { from };
  const statements: Entry[] = [];
  let previous: Entry | undefined;
  for (let node = 0; node < tape.size; node = tape.end(node)) {
    const statement = new Entry(base, tape.from(node), tape, node);
    link(previous, statement);
    statements.push(statement);
    previous = statement;
  }
  return statements;
}
