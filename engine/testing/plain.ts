// Plain data, and what each edit does to it: the model that the engine's results are held against.

import type { MergeOptions, Segment } from "../index.js";
import { KEYS } from "./documents.js";
import { eslintData, smolData } from "./oracles.js";
import type { Random } from "./random.js";

/** Tables are maps, so that no key is special. Integers are bigints. */
export type Plain = string | bigint | number | boolean | Plain[] | PlainTable;
export type PlainTable = Map<string, Plain>;

export function toPlain(data: unknown): Plain {
  if (typeof data === "string") return data.replaceAll("\r\n", "\n");
  if (typeof data !== "object" || !data) return Number.isInteger(data) ? BigInt(data as number) : (data as Plain);
  if (Array.isArray(data)) return data.map(toPlain);
  return new Map(Object.entries(data).map(([key, child]) => [key, toPlain(child)]));
}

/** The data of a text as an independent parser reads it. */
export function readPlain(text: string): PlainTable {
  const data = smolData(text) ?? eslintData(text);
  if (data === undefined) throw new Error("the text is not valid TOML");
  return toPlain(data) as PlainTable;
}

export function childrenOf(data: Plain | undefined): [Segment, Plain][] {
  return data instanceof Map ? [...data] : Array.isArray(data) ? [...data.entries()] : [];
}

export function at(data: Plain | undefined, path: readonly Segment[]): Plain | undefined {
  let found = data;
  for (const key of path) {
    if (typeof key === "number") found = Array.isArray(found) ? found[key] : undefined;
    else found = found instanceof Map ? found.get(key) : undefined;
  }
  return found;
}

/** Deep equality, in which the order of keys does not count. Node's own takes many times as long. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, i) => isSame(each, b[i]));
  if (!(a instanceof Map)) return a.constructor === b.constructor && isSame(Object.entries(a), Object.entries(b));
  if (!(b instanceof Map) || a.size !== b.size) return false;
  for (const [key, child] of a) if (!isSame(child, b.get(key))) return false;
  return true;
}

/** Whether some data has all of other data, with elements in their order. */
export function contains(whole: Plain | undefined, part: Plain): boolean {
  if (part instanceof Map)
    return whole instanceof Map && [...part].every(([key, child]) => contains(whole.get(key), child));
  if (!Array.isArray(part) || !Array.isArray(whole)) return whole === part;
  let found = 0;
  for (const element of whole) if (found < part.length && contains(element, part[found] as Plain)) found++;
  return found === part.length;
}

/** In lower case. The generators' words are ASCII, but for `é`. */
export const leadingWordOf = (value: Plain | undefined): string | undefined =>
  typeof value === "string" ? /[\wé-]+/.exec(value.toLowerCase())?.[0] : undefined;

export function allPaths(data: Plain, path: Segment[] = []): Segment[][] {
  return [path, ...childrenOf(data).flatMap(([key, child]) => allPaths(child, [...path, key]))];
}

export function setAt(root: PlainTable, path: readonly Segment[], value: Plain): PlainTable {
  if (!path.length) return structuredClone(value) as PlainTable;
  const parentPath = path.slice(0, -1);
  if (at(root, parentPath) === undefined) setAt(root, parentPath, new Map());
  const parent = at(root, parentPath) as PlainTable | Plain[];
  if (Array.isArray(parent)) parent[path.at(-1) as number] = structuredClone(value);
  else parent.set(path.at(-1) as string, structuredClone(value));
  return root;
}

/** `vanishes` tells whether the table or array at a path exists only through its children. Gives the outermost path that went. */
export function removeAt(root: PlainTable, path: Segment[], vanishes: (path: Segment[]) => boolean): Segment[] {
  const parentPath = path.slice(0, -1);
  const parent = at(root, parentPath) as PlainTable | Plain[];
  if (Array.isArray(parent)) parent.splice(path.at(-1) as number, 1);
  else parent.delete(path.at(-1) as string);
  return !childrenOf(parent).length && vanishes(parentPath) ? removeAt(root, parentPath, vanishes) : path;
}

export function merged(old: Plain | undefined, delta: Plain, options: MergeOptions): Plain {
  const { appendArrays, keepExisting } = options;
  if (appendArrays && Array.isArray(old) && Array.isArray(delta))
    return [...old, ...delta.filter((element) => !keepExisting || !old.some((each) => isSame(each, element)))];
  if (!(old instanceof Map) || !(delta instanceof Map)) return keepExisting ? (old ?? delta) : delta;
  return new Map([...old, ...[...delta].map(([key, child]) => [key, merged(old.get(key), child, options)] as const)]);
}

/** The order of `sort` for the scalars that the generators make. Anything else is last, and equal. */
export function sortOrder(a: Plain | undefined, b: Plain | undefined, isNatural: boolean): number {
  const natural = (text: string): string =>
    text.replace(/[\wé-]+/, "$&\0").replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const keyOf = (value: Plain | undefined): [number, number | string, string] => {
    if (typeof value === "string") return [2, isNatural ? natural(value.toLowerCase()) : value.toLowerCase(), value];
    if (typeof value === "object" || value === undefined) return [3, 0, ""];
    return [typeof value === "boolean" ? 0 : 1, Number(value), ""];
  };
  const [left, right] = [keyOf(a), keyOf(b)];
  const differing = left.findIndex((part, i) => part !== right[i]) as 0;
  return differing < 0 ? 0 : left[differing] < right[differing] ? -1 : 1;
}

const LONG = "so long that a few of these do not fit on one line";

export function randomTable(random: Random, depth = 0): PlainTable {
  return new Map(Array.from({ length: random.below(4) }, () => [random.pick(KEYS), randomValue(random, depth + 1)]));
}

export function randomValue(random: Random, depth = 0): Plain {
  if (depth > 2 || random.oneIn(2))
    return random.pick([1n, -7n, 4096n, 0.5, true, "s", "it's", "a\nb", '"#\\', "lit", "", "pkg>=10", "pkg-b", LONG]);
  if (random.oneIn(2)) return randomTable(random, depth);
  const element = random.oneIn(3) ? randomTable : randomValue;
  return Array.from({ length: random.below(4) }, () => element(random, depth + 1));
}

/** Much like `data`, so that setting it has something to keep and something to change. */
export function varied(random: Random, data: Plain): Plain {
  if (typeof data !== "object") return random.oneIn(4) ? randomValue(random, 2) : data;
  const children = childrenOf(data)
    .filter(() => !random.oneIn(4))
    .map(([key, child]): [string, Plain] => [
      String(key),
      random.oneIn(8) ? randomValue(random, 1) : varied(random, child),
    ]);
  while (random.oneIn(3)) {
    const value = Array.isArray(data) && data[0] instanceof Map ? randomTable(random, 1) : randomValue(random, 1);
    children.splice(random.below(children.length + 1), 0, [random.pick(KEYS), value]);
  }
  return Array.isArray(data) ? children.map(([, child]) => child) : new Map(children);
}

/** An array as a program would hand it back: with elements dropped, changed a little, added and reordered. */
export function rearranged(random: Random, list: readonly Plain[]): Plain[] {
  const changed = (value: Plain): Plain =>
    value instanceof Map ? new Map([...value, [random.pick(KEYS), 5n]]) : leadingWordOf(value) ? `${value} <3` : value;
  const elements = list.filter(() => !random.oneIn(5)).map((value) => (random.oneIn(4) ? changed(value) : value));
  if (random.oneIn(4)) elements.push(list[0] instanceof Map ? randomTable(random, 1) : randomValue(random, 2));
  while (elements.length && !random.oneIn(3))
    elements.splice(random.below(elements.length), 0, ...elements.splice(random.below(elements.length), 1));
  return elements;
}
