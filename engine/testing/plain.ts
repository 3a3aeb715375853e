// Plain data, and what each edit does to it: the model that the engine's results are held against.

import type { Segment } from "../index.js";
import { KEYS } from "./documents.js";
import { smolData } from "./oracles.js";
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
  const data = smolData(text);
  if (data === undefined) throw new Error("the text is not valid TOML");
  return toPlain(data) as PlainTable;
}

export function childrenOf(data: Plain | undefined): [Segment, Plain][] {
  return data instanceof Map ? [...data] : Array.isArray(data) ? [...data.entries()] : [];
}

export function at(data: Plain | undefined, path: readonly Segment[]): Plain | undefined {
  return path.reduce((parent, key) => childrenOf(parent).find(([each]) => each === key)?.[1], data);
}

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

/** `vanishes` tells whether the table or array at a path exists only through its children. */
export function removeAt(root: PlainTable, path: readonly Segment[], vanishes: (path: Segment[]) => boolean): void {
  const parentPath = path.slice(0, -1);
  const parent = at(root, parentPath) as PlainTable | Plain[];
  if (Array.isArray(parent)) parent.splice(path.at(-1) as number, 1);
  else parent.delete(path.at(-1) as string);
  if (!childrenOf(parent).length && vanishes(parentPath)) removeAt(root, parentPath, vanishes);
}

export function merged(old: Plain | undefined, delta: Plain, appendArrays: boolean): Plain {
  if (appendArrays && Array.isArray(old) && Array.isArray(delta)) return [...old, ...delta];
  if (!(old instanceof Map) || !(delta instanceof Map)) return delta;
  return new Map([
    ...old,
    ...[...delta].map(([key, child]) => [key, merged(old.get(key), child, appendArrays)] as const),
  ]);
}

/** The order of `sort` for the scalars that the generators make. Anything else is last, and equal. */
export function sortOrder(a: Plain | undefined, b: Plain | undefined): number {
  const keyOf = (value: Plain | undefined): [number, number | string, string] => {
    if (typeof value === "string") return [2, value.toLowerCase(), value];
    if (typeof value === "object" || value === undefined) return [3, 0, ""];
    return [typeof value === "boolean" ? 0 : 1, Number(value), ""];
  };
  const [left, right] = [keyOf(a), keyOf(b)];
  const differing = left.findIndex((part, i) => part !== right[i]) as 0;
  return differing < 0 ? 0 : left[differing] < right[differing] ? -1 : 1;
}

export function randomTable(random: Random, depth = 0): PlainTable {
  return new Map(Array.from({ length: random.below(4) }, () => [random.pick(KEYS), randomValue(random, depth + 1)]));
}

export function randomValue(random: Random, depth = 0): Plain {
  if (depth > 2 || random.oneIn(2))
    return random.pick([1n, -7n, 4096n, 0.5, true, "s", "it's", "a\nb", '"#\\', "lit", ""]);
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
