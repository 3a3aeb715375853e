// Plain JavaScript data, straight from the tape.
import { fail } from "../base/errors.js";
import { LIMITS, TOO_DEEP } from "../base/limits.js";
import { ARRAY, ARRAY_HEADER, PAIR, type Tape } from "../syntax/tape.js";
import { TomlDateTime } from "../values/dates.js";
import { setOwn, type TomlTable, type TomlValue } from "../values/types.js";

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

export function valueData(tape: Tape, value: number): TomlValue {
  const kind = tape.kind(value);
  if (kind < ARRAY) return tape.scalar(value);
  const end = tape.end(value);
  if (kind === ARRAY) {
    const array: TomlValue[] = [];
    let node = value + 1;
    for (const list = tape.firstList(node, end); node < list; node++) array.push(tape.scalar(node));
    for (; node < end; node = tape.end(node)) array.push(valueData(tape, node));
    return array;
  }
  const table: TomlTable = {};
  for (let pair = value + 1; pair < end; pair = tape.end(pair)) if (!tape.isRejected(pair)) addPair(tape, pair, table);
  return table;
}

function addPair(tape: Tape, pair: number, within: TomlTable): void {
  let table = within;
  let key = pair + 1;
  for (; tape.isKey(key + 1); key++) table = tableIn(table, tape.key(key));
  setOwn(table, tape.key(key), valueData(tape, key + 1));
}

function openTable(tape: Tape, header: number, root: TomlTable): TomlTable {
  const last = tape.end(header) - 1;
  let parent = root;
  for (let key = header + 1; key < last; key++) parent = tableIn(parent, tape.key(key));
  const name = tape.key(last);
  if (tape.kind(header) !== ARRAY_HEADER) return tableIn(parent, name);
  const table = {};
  if (Object.hasOwn(parent, name)) (parent[name] as TomlValue[]).push(table);
  else setOwn<TomlValue>(parent, name, [table]);
  return table;
}

/** The data of a valid document. */
export function documentData(tape: Tape): TomlTable {
  const root: TomlTable = {};
  let table = root;
  for (let node = 0; node < tape.size; node = tape.end(node)) {
    if (tape.kind(node) === PAIR) addPair(tape, node, table);
    else table = openTable(tape, node, root);
  }
  return root;
}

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
