// Plain JavaScript data, straight from the tape.
import { fail } from "../base/errors.js";
import { LIMITS, TOO_DEEP } from "../base/limits.js";
import { ARRAY, ARRAY_HEADER, BARE_KEY, PAIR, type Tape } from "../syntax/tape.js";
import { TomlDateTime } from "../values/dates.js";
import { setOwn, type TomlTable, type TomlValue } from "../values/types.js";

const NAME_SLOTS = 64;

/** The table that a key names, made if it is missing. For an array of tables, the latest. */
function tableIn(parent: TomlTable, key: string): TomlTable {
  if (!Object.hasOwn(parent, key)) {
    const table = {};
    setOwn<TomlValue>(parent, key, table);
    return table;
  }
  const child = parent[key];
  return (Array.isArray(child) ? child[child.length - 1] : child) as TomlTable;
}

/** Builds data from a tape. */
class DataBuilder {
  /**
   * Keys met before in this text, by their first and last letters. A new string must be looked up in the
   * runtime's table of names before it can name a property, and most keys of a large file are repeats.
   */
  private readonly names: (string | undefined)[] = new Array(NAME_SLOTS);

  constructor(private readonly tape: Tape) {}

  document(): TomlTable {
    const { tape } = this;
    const root: TomlTable = {};
    let table = root;
    for (let node = 0; node < tape.size; node = tape.end(node)) {
      if (tape.kind(node) === PAIR) this.addPair(node, table);
      else table = this.openTable(node, root);
    }
    return root;
  }

  value(value: number): TomlValue {
    const { tape } = this;
    const kind = tape.kind(value);
    if (kind < ARRAY) return tape.scalar(value);
    const end = tape.end(value);
    if (kind === ARRAY) {
      const array: TomlValue[] = [];
      for (let node = value + 1; node < end; node = tape.end(node)) array.push(this.value(node));
      return array;
    }
    const table: TomlTable = {};
    for (let pair = value + 1; pair < end; pair = tape.end(pair)) if (!tape.isRejected(pair)) this.addPair(pair, table);
    return table;
  }

  private key(key: number): string {
    const { tape, names } = this;
    if (tape.kind(key) !== BARE_KEY) return tape.key(key);
    const { text } = tape;
    const from = tape.from(key);
    const length = tape.to(key) - from;
    const slot = (text.charCodeAt(from) * 5 + text.charCodeAt(from + length - 1) + length) % NAME_SLOTS;
    const name = text.slice(from, from + length);
    const known = names[slot];
    if (known === name) return known;
    names[slot] = name;
    return name;
  }

  private addPair(pair: number, within: TomlTable): void {
    let table = within;
    let key = pair + 1;
    for (; this.tape.isKey(key + 1); key++) table = tableIn(table, this.key(key));
    setOwn(table, this.key(key), this.value(key + 1));
  }

  private openTable(header: number, root: TomlTable): TomlTable {
    const last = this.tape.end(header) - 1;
    let parent = root;
    for (let key = header + 1; key < last; key++) parent = tableIn(parent, this.key(key));
    const name = this.key(last);
    if (this.tape.kind(header) !== ARRAY_HEADER) return tableIn(parent, name);
    const table = {};
    if (Object.hasOwn(parent, name)) (parent[name] as TomlValue[]).push(table);
    else setOwn<TomlValue>(parent, name, [table]);
    return table;
  }
}

export const valueData = (tape: Tape, value: number): TomlValue =>
  tape.kind(value) < ARRAY ? tape.scalar(value) : new DataBuilder(tape).value(value);

/** The data of a valid document. */
export const documentData = (tape: Tape): TomlTable => new DataBuilder(tape).document();

function isPlainTable(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value || value instanceof TomlDateTime) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Lays data over defaults: tables merge, anything else replaces. The result shares no table or array with them. */
export function withDefaults(data: unknown, defaults: unknown, depth = 0): unknown {
  if (depth > LIMITS.depth + 1) fail("too-deep", TOO_DEEP);
  if (data === undefined && Array.isArray(defaults)) return defaults.map((item) => withDefaults(data, item, depth + 1));
  if (!isPlainTable(defaults) || (data !== undefined && !isPlainTable(data))) return data ?? defaults;
  const own = (table: Record<string, unknown> | undefined, key: string): unknown =>
    table && Object.hasOwn(table, key) ? table[key] : undefined;
  const keys = Object.keys({ ...defaults, ...data });
  return Object.fromEntries(keys.map((key) => [key, withDefaults(own(data, key), own(defaults, key), depth + 1)]));
}
