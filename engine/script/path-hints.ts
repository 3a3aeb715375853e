// What a path that stops short was probably meant to be, and the change to the script that says it.
import { type Diagnostic, excerpt, type Fix } from "../base/errors.js";
import { didYouMean, nearestWord, writeInstead } from "../base/suggest.js";
import { type Item, List, Scalar, Table } from "../model/items.js";
import { formatPath, type PathSegment } from "../model/path.js";
import { resolve } from "../model/resolve.js";
import { spellKey } from "../values/strings.js";
import type { TypedPath } from "./cursor.js";

export interface TypedCommand {
  name: string;
  paths: TypedPath[];
  isIfPresent: boolean;
}

/** Where a path wants a key that is not there: in `item`, after `depth` of its segments. */
interface Stop {
  item: Item;
  key: string;
  depth: number;
}

const MOST_NEIGHBOURS = 500;

function someChildren(item: Item | undefined): Item[] {
  const some: Item[] = [];
  const all = item instanceof Table ? item.children.values() : item instanceof List ? item.items : [];
  for (const child of all) if (some.push(child) === MOST_NEIGHBOURS) break;
  return some;
}

function stopOf(root: Item, segments: readonly PathSegment[]): Stop | undefined {
  // A selector can be slow, and none after the last key matters.
  const way = segments.slice(0, segments.findLastIndex((segment) => typeof segment === "string") + 1);
  const [match, another] = resolve(root, way);
  const key = match?.rest[0];
  return match && !another && typeof key === "string"
    ? { item: match.item, key, depth: way.length - match.rest.length }
    : undefined;
}

/** Writes a segment at a depth of a path, in place of `count` others. */
function respell({ segments, from, to }: TypedPath, depth: number, count: number, segment: PathSegment): Fix {
  return writeInstead(
    { from, to },
    formatPath([...segments.slice(0, depth), segment, ...segments.slice(depth + count)]),
  );
}

/** The path along which a command makes the tables that are missing. */
const destinationOf = ({ name, paths, isIfPresent }: TypedCommand): TypedPath | undefined =>
  name === "move" || (!isIfPresent && /^(set|append|merge)$/.test(name)) ? paths.at(-1) : undefined;

const withoutDigits = (key: string): string => key.replace(/\d+/g, "");

const sortedLetters = (name: string): string => [...name].sort().join("");

/** Keys of values are many and often alike, so two short ones, or one that extends the other, are both meant. */
function mayBeMistyped(key: string, name: string): boolean {
  if (key.startsWith(name) || name.startsWith(key)) return false;
  return name.length > 5 || sortedLetters(key) === sortedLetters(name);
}

/**
 * A warning for a command that is about to make a table or key whose name is a slip away from another's.
 *   set pakage.name = "x"     beside [package]: warns
 *   set package.nmae = "x"    beside name: warns
 *   set db2.host = "x"        beside [db1]: does not, since names are often numbered
 */
export function nearMiss(root: Item, command: TypedCommand): Diagnostic[] {
  const path = destinationOf(command);
  const stop = path && stopOf(root, path.segments);
  if (!path || !(stop?.item instanceof Table)) return [];
  const { item, key, depth } = stop;
  const isTable = command.name === "merge" || depth < path.segments.length - 1;
  const slips = key.length < 8 || !isTable ? 1 : 2;
  const unnumbered = withoutDigits(key);
  const alike = someChildren(item)
    .filter((child) => (isTable ? !(child instanceof Scalar) : mayBeMistyped(key, String(child.key))))
    .map((child) => String(child.key))
    .filter((name) => name.length > 3 && withoutDigits(name) !== unnumbered);
  const meant = nearestWord(key, alike, slips);
  if (meant === undefined) return [];
  const message = `This makes a new ${isTable ? "table" : "key"}, ${excerpt(formatPath([...item.path, key]))}.${didYouMean(meant)}`;
  const { from, to } = path;
  return [{ severity: "warning", code: "near-miss", message, from, to, fixes: [respell(path, depth, 1, meant)] }];
}

/** Values of one sort: of one type, and strings that start with a version or do not. */
const sortOf = (item: Item): string => item.type + /^["'][\^~=<> ]*\d/.test(item.entry?.value.text ?? "");

/**
 * The key under which the tables beside a value, or else its cousins, mostly keep one of its sort.
 *   serde = "1"   beside   log = { version = "0.4", optional = true }   gives   version
 */
function usualKeyFor(value: Item): string | undefined {
  // The tables beside a key of the document have nothing to do with it.
  if (!value.parent?.parent) return undefined;
  const sort = sortOf(value);
  for (const parents of [[value.parent], someChildren(value.parent.parent)]) {
    const tables = parents.flatMap(someChildren).filter((item) => item instanceof Table);
    const keys = tables
      .slice(0, MOST_NEIGHBOURS)
      .flatMap((table) => someChildren(table).find((child) => sortOf(child) === sort)?.key ?? []);
    const usual = keys.find((key) => keys.filter((other) => other === key).length * 2 > keys.length);
    if (usual !== undefined) return String(usual);
  }
  return undefined;
}

/** More words for a message, and the fixes that go with them. */
interface Advice {
  sentence: string;
  fixes: Fix[];
}

/** `bin.name` means a key of one of the array's tables, or of all of them. */
function intoElements(path: TypedPath, { depth }: Stop): Advice {
  return {
    sentence: " Say which of its tables: `[0]` is the first, and `[*]` is all of them.",
    fixes: [0, { wildcard: "index" } as const].map((segment) => respell(path, depth, 0, segment)),
  };
}

/** A string such as `"1"` or `">=2.1"`, which is best called what it is. */
const VERSION = /^["'][\^~=<> ]*\d+(?:["']|\.\d+(?:\.\d+)?[-+,"'])/;

/** A line before the command, which starts at `from`, turns the value into a table that still holds it. */
function intoTable(path: TypedPath, { item, key: wanted, depth }: Stop, from: number): Advice {
  const key =
    [usualKeyFor(item), VERSION.test(item.entry?.value.text ?? "") ? "version" : undefined, "value"].find(
      (each) => each !== undefined && each !== wanted,
    ) ?? "old";
  const table = `{ ${spellKey(key)} = ${item.entry?.value.text} }`;
  const command = `set ${formatPath(path.segments.slice(0, depth))} = ${table}`;
  return {
    sentence: ` To give it keys, first make it a table that keeps the value under a key of your choice: ${excerpt(command)}.`,
    fixes: [{ title: `Make it ${excerpt(table)} first`, changes: [{ from, to: from, insert: `${command}\n` }] }],
  };
}

function adviceOn({ code, message, from }: Diagnostic, root: Item, path: TypedPath, adds: boolean): Advice | undefined {
  const stop = code === "not-found" || code === "not-a-table" ? stopOf(root, path.segments) : undefined;
  if (!stop) return undefined;
  const { item, key, depth } = stop;
  if (item instanceof Table) {
    const meant = nearestWord(key, item.children.keys());
    const isSuggested = meant !== undefined && message.includes(didYouMean(meant));
    return isSuggested ? { sentence: "", fixes: [respell(path, depth, 1, meant)] } : undefined;
  }
  if (code !== "not-a-table") return undefined;
  if (item instanceof List && item.items[0] instanceof Table) return intoElements(path, stop);
  return adds ? intoTable(path, stop, from) : undefined;
}

/** A command's problem, with a way forward where one of its paths has one. */
export function withAdvice(problem: Diagnostic, root: Item, command: TypedCommand): Diagnostic {
  for (const path of command.paths) {
    const advice = adviceOn(problem, root, path, path === destinationOf(command));
    if (advice) return { ...problem, message: problem.message + advice.sentence, fixes: advice.fixes };
  }
  return problem;
}
