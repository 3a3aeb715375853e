import { codeAt, MINUS, ZERO } from "../base/characters.js";
import { TomlDateTime } from "../values/dates.js";
import { decodeFloat, decodeInteger, EXACT_DIGITS, type Integer } from "../values/numbers.js";
import { decodeString } from "../values/strings.js";
import type { TomlScalar } from "../values/types.js";

// The kinds of node. Headers, pairs, keys and values are stored; the punctuation, whitespace and
// comments between them are read from the text when someone asks.
export const BARE_KEY = 0;
export const QUOTED_KEY = 1;
/** A one-line string without escapes: its value is the text between its quotes. */
export const PLAIN_STRING = 2;
export const STRING = 3;
export const INTEGER = 4;
export const FLOAT = 5;
export const BOOLEAN = 6;
export const DATE_TIME = 7;
/** Where a value should be, text that is none. It may be empty. */
export const INVALID = 8;
export const ARRAY = 9;
export const INLINE_TABLE = 10;
/** Its children are its keys and then its value. */
export const PAIR = 11;
export const TABLE_HEADER = 12;
export const ARRAY_HEADER = 13;

const KIND_MASK = 15;
const REJECTED = 16;
const END_SHIFT = 5;
const SLOTS = 3;
const LETTER_T = 116;
const FNV_PRIME = 0x01000193;

const { imul } = Math;

function integerAt(text: string, from: number, to: number): Integer {
  const negative = text.charCodeAt(from) === MINUS;
  // Most integers are a few plain digits, which need no string of their own.
  let value = 0;
  for (let at = negative ? from + 1 : from; at < to; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9 || at - from >= EXACT_DIGITS) return decodeInteger(text.slice(from, to));
    value = value * 10 + digit;
  }
  return negative ? 0 - value : value;
}

/** The value of a scalar that the scanner has found to be of this kind. */
export function scalarAt(text: string, kind: number, from: number, to: number): TomlScalar {
  switch (kind) {
    case PLAIN_STRING:
      return text.slice(from + 1, to - 1);
    case STRING:
      return decodeString(text.slice(from, to));
    case INTEGER:
      return integerAt(text, from, to);
    case FLOAT:
      return decodeFloat(text.slice(from, to));
    case BOOLEAN:
      return codeAt(text, from) === LETTER_T;
    case DATE_TIME:
      return new TomlDateTime(text.slice(from, to));
    default:
      return text.slice(from, to);
  }
}

/** Parsing borrows this buffer and keeps an exact copy, so that small texts cost one small allocation. */
const spare = new Int32Array(SLOTS << 17);

/** A buffer of its own costs more than parsing ten lines does, so the tapes of small texts and of edits share ones of this length. */
const POOL_LENGTH = 4096;
let pool = new Int32Array(POOL_LENGTH);
let poolUsed = 0;

function copyOf(slots: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length > POOL_LENGTH / 2) return slots.slice(0, length);
  if (poolUsed + length > POOL_LENGTH) {
    pool = new Int32Array(POOL_LENGTH);
    poolUsed = 0;
  }
  const copy = pool.subarray(poolUsed, poolUsed + length);
  poolUsed += length;
  copy.set(slots.subarray(0, length));
  return copy;
}

/**
 * The syntax tree, packed. A node is a number; nodes are numbered in source order, so a node's
 * first child is `node + 1` and its next sibling is `end(node)`.
 */
export class Tape {
  size = 0;
  private slots = spare;

  constructor(readonly text: string) {}

  kind(node: number): number {
    return (this.slots[node * SLOTS] as number) & KIND_MASK;
  }

  from(node: number): number {
    return this.slots[node * SLOTS + 1] as number;
  }

  to(node: number): number {
    return this.slots[node * SLOTS + 2] as number;
  }

  /** The node after this one and all that it contains. */
  end(node: number): number {
    return (this.slots[node * SLOTS] as number) >>> END_SHIFT;
  }

  /** Whether a header or pair defines nothing, because its key is broken or taken. */
  isRejected(node: number): boolean {
    return ((this.slots[node * SLOTS] as number) & REJECTED) !== 0;
  }

  isKey(node: number): boolean {
    return ((this.slots[node * SLOTS] as number) & KIND_MASK) <= QUOTED_KEY;
  }

  spelling(node: number): string {
    return this.text.slice(this.slots[node * SLOTS + 1], this.slots[node * SLOTS + 2]);
  }

  key(node: number): string {
    const { slots } = this;
    const at = node * SLOTS;
    const spelling = this.text.slice(slots[at + 1], slots[at + 2]);
    return ((slots[at] as number) & KIND_MASK) === BARE_KEY ? spelling : decodeString(spelling);
  }

  /** A hash of a key's name. A `quick` one reads four characters of it, so some names share it. */
  hashOfKey(node: number, seed: number, quick: boolean): number {
    const { slots } = this;
    const isBare = ((slots[node * SLOTS] as number) & KIND_MASK) === BARE_KEY;
    const text = isBare ? this.text : this.key(node);
    const from = isBare ? (slots[node * SLOTS + 1] as number) : 0;
    const to = isBare ? (slots[node * SLOTS + 2] as number) : text.length;
    let hash = seed;
    let at = from;
    if (quick && to - from > 4) {
      hash = imul(
        hash ^ (to - from) ^ (text.charCodeAt(from) << 8) ^ (text.charCodeAt((from + to) >> 1) << 16),
        FNV_PRIME,
      );
      at = to - 2;
    }
    for (; at < to; at++) hash = imul(hash ^ text.charCodeAt(at), FNV_PRIME);
    return hash;
  }

  /** The first array or inline table among the nodes from `from` up to `end`, or else `end`. */
  firstList(from: number, end: number): number {
    const { slots } = this;
    let node = from;
    while (node < end && ((slots[node * SLOTS] as number) & KIND_MASK) < ARRAY) node++;
    return node;
  }

  scalar(node: number): TomlScalar {
    const { slots } = this;
    const at = node * SLOTS;
    return scalarAt(this.text, (slots[at] as number) & KIND_MASK, slots[at + 1] as number, slots[at + 2] as number);
  }

  /** Adds a node. One with children is closed after they are added. */
  add(kind: number, from: number, to: number): number {
    const node = this.size++;
    const at = node * SLOTS;
    const slots = at < this.slots.length ? this.slots : this.grow();
    slots[at] = kind | ((node + 1) << END_SHIFT);
    slots[at + 1] = from;
    slots[at + 2] = to;
    return node;
  }

  /** Adds a whole pair of a bare key and a plain string. */
  addCommonPair(from: number, keyEnd: number, valueStart: number, to: number): void {
    const node = this.size;
    const at = node * SLOTS;
    const slots = at + SLOTS * 3 <= this.slots.length ? this.slots : this.grow();
    const end = (node + 3) << END_SHIFT;
    this.size = node + 3;
    slots[at] = PAIR | end;
    slots[at + 1] = slots[at + 4] = from;
    slots[at + 2] = slots[at + 8] = to;
    slots[at + 3] = BARE_KEY | ((node + 2) << END_SHIFT);
    slots[at + 5] = keyEnd;
    slots[at + 6] = PLAIN_STRING | end;
    slots[at + 7] = valueStart;
  }

  close(node: number, to: number): void {
    const at = node * SLOTS;
    this.slots[at] = ((this.slots[at] as number) & (KIND_MASK | REJECTED)) | (this.size << END_SHIFT);
    this.slots[at + 2] = to;
  }

  reject(node: number): void {
    this.slots[node * SLOTS] = (this.slots[node * SLOTS] as number) | REJECTED;
  }

  /** Gives back the room that was not used. No node is added after this. */
  seal(): void {
    this.slots = copyOf(this.slots, this.size * SLOTS);
  }

  private grow(): Int32Array {
    const slots = new Int32Array(this.slots.length * 2);
    slots.set(this.slots);
    this.slots = slots;
    return slots;
  }
}
