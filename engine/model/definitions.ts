// TOML's definition rules, checked over the tape without building a table or a key string.
import { LIMITS } from "../base/limits.js";
import { ARRAY, ARRAY_HEADER, INLINE_TABLE, PAIR, type Tape } from "../syntax/tape.js";

// What a key is defined as. An array of tables has instead the number of its latest header, which is never negative.
const VALUE = -1;
const SECTION = -2;
const IMPLIED = -3;
const DOTTED = -4;

const ROOT = -1;

/** Differs from run to run, so that no file can be made to collide. */
const SEED = (Math.random() * 2 ** 31) | 0;

/** A config has fewer nodes than this. Even if all of its keys shared a quick hash, checking them would take a moment. */
const FEW_NODES = 4096;

const spare = new Int32Array(1 << 19);

const { imul } = Math;

/** A key that a header or pair may not define, and the key that defined it first. */
export interface Clash {
  entry: number;
  key: number;
  earlier: number;
  /** What `earlier` made of it. */
  as: "value" | "section" | "implied" | "dotted" | "array";
}

export interface Findings {
  clashes: Clash[];
  /** Dotted keys that add to a table which a longer header made. That is allowed, but not by every parser. */
  reopenings: Clash[];
}

/** A table is known by a node: the key that first named it, its `[[header]]`, or its `{`. */
class Definitions {
  readonly findings: Findings = { clashes: [], reopenings: [] };
  /**
   * First a hash table of defining keys (each plus one, so that zero is free). Then, by node,
   * the table that each defining key is in and what it is defined as.
   */
  private readonly store: Int32Array;
  private readonly mask: number;
  private readonly tables: number;
  private readonly states: number;

  constructor(private readonly tape: Tape) {
    // A power of two with room to spare, even if nearly every node is a key.
    this.tables = 1 << (32 - Math.clz32(tape.size + (tape.size >> 2)));
    this.mask = this.tables - 1;
    this.states = this.tables + tape.size;
    const length = this.states + tape.size;
    this.store = length > spare.length ? new Int32Array(length) : spare.fill(0, 0, this.tables);
  }

  statements(): void {
    const { tape } = this;
    let table = ROOT;
    for (let node = 0; node < tape.size; node = tape.end(node)) {
      if (tape.kind(node) === PAIR) this.pair(node, table);
      else table = tape.isRejected(node) ? node : this.header(node);
    }
  }

  /** Gives the table that the header opens. After a clash that is one of its own, which nothing else reaches. */
  private header(header: number): number {
    const { tape, store, states } = this;
    const last = tape.end(header) - 1;
    let table = ROOT;
    for (let key = header + 1; key < last; key++) {
      const earlier = this.define(table, key, IMPLIED);
      const state = store[states + earlier] as number;
      if (state === VALUE) return this.clash(header, key, earlier);
      table = state >= 0 ? state : earlier;
    }
    const isArray = tape.kind(header) === ARRAY_HEADER;
    const earlier = this.define(table, last, isArray ? header : IMPLIED);
    const state = store[states + earlier] as number;
    if (isArray ? state < 0 : state !== IMPLIED) return this.clash(header, last, earlier);
    store[states + earlier] = isArray ? header : SECTION;
    return isArray ? header : earlier;
  }

  private pair(pair: number, within: number): void {
    const { tape } = this;
    if (tape.isRejected(pair)) return;
    let table = within;
    let key = pair + 1;
    for (; tape.isKey(key + 1); key++) {
      table = this.define(table, key, DOTTED);
      // A table that only longer headers have named is still open to be defined.
      if (this.store[this.states + table] === IMPLIED) {
        this.store[this.states + table] = DOTTED;
        this.findings.reopenings.push({ entry: pair, key, earlier: table, as: "implied" });
      }
      if (this.store[this.states + table] !== DOTTED) {
        this.clash(pair, key, table);
        return;
      }
    }
    const earlier = this.define(table, key, VALUE);
    if (earlier !== key) this.clash(pair, key, earlier);
    else if (tape.kind(key + 1) >= ARRAY) this.list(key + 1);
  }

  list(list: number): void {
    const { tape } = this;
    const end = tape.end(list);
    if (tape.kind(list) === INLINE_TABLE) {
      for (let node = list + 1; node < end; node = tape.end(node)) this.pair(node, list);
    } else {
      for (let node = tape.firstList(list + 1, end); node < end; node = tape.firstList(tape.end(node), end))
        this.list(node);
    }
  }

  /** The key that first defined this name in the table. If none did, that is now `key`, with `state`. */
  private define(table: number, key: number, state: number): number {
    const { tape, store, mask, tables } = this;
    const hash = imul(tape.hashOfKey(key, SEED ^ imul(table, 0x9e3779b1), tape.size < FEW_NODES), 0x85ebca6b);
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (let other = store[slot] as number; other; other = store[slot] as number) {
      if (store[tables + other - 1] === table && tape.key(other - 1) === tape.key(key)) return other - 1;
      slot = (slot + 1) & mask;
    }
    store[slot] = key + 1;
    store[tables + key] = table;
    store[this.states + key] = state;
    return key;
  }

  private clash(entry: number, key: number, earlier: number): number {
    this.tape.reject(entry);
    const state = this.store[this.states + earlier] as number;
    const as = state >= 0 ? "array" : ((["value", "section", "implied", "dotted"] as const)[-state - 1] ?? "value");
    const { clashes } = this.findings;
    if (clashes.length <= LIMITS.diagnostics) clashes.push({ entry, key, earlier, as });
    return entry;
  }
}

/** Finds the headers and pairs that break a rule, and marks them as rejected. */
export function checkDefinitions(tape: Tape): Findings {
  const definitions = new Definitions(tape);
  definitions.statements();
  return definitions.findings;
}

/** The same for a tape that holds one value. */
export function checkValue(tape: Tape): Clash[] {
  const definitions = new Definitions(tape);
  definitions.list(0);
  return definitions.findings.clashes;
}
