import { isDeepStrictEqual } from "node:util";
import { parse as smolParse, TomlDate } from "smol-toml";
import { type AST, parseTOML } from "toml-eslint-parser";
import { TomlDateTime } from "../values/dates.js";

const withoutMark = (text: string): string => text.replace(/^\uFEFF/, "");

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export const smolData = (text: string): unknown =>
  attempt(() => smolParse(withoutMark(text), { integersAsBigInt: "asNeeded" }));

export const eslintTree = (text: string, tomlVersion: "1.0" | "1.1"): AST.TOMLProgram | undefined =>
  attempt(() => parseTOML(withoutMark(text), { tomlVersion }));

type Branch = Record<string | number, unknown>;

function eslintValue(node: AST.TOMLContentNode): unknown {
  if (node.type === "TOMLArray") return node.elements.map(eslintValue);
  return node.type === "TOMLInlineTable" ? withPairs(Object.create(null), node.body) : node.value;
}

/** The table or array at a path, made where it is missing. None has a prototype, so no key is special. */
function branchAt(root: Branch, path: readonly (string | number)[]): Branch {
  return path.reduce((parent, key, i) => {
    parent[key] ??= typeof path[i + 1] === "number" ? [] : Object.create(null);
    return parent[key] as Branch;
  }, root);
}

function withPairs(table: Branch, pairs: readonly AST.TOMLKeyValue[]): Branch {
  for (const { key, value } of pairs) {
    const names = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
    branchAt(table, names.slice(0, -1))[names.at(-1) as string] = eslintValue(value);
  }
  return table;
}

/** The data by toml-eslint-parser, which takes `[a.b.c]`, `[a]`, `b.x = 1` where smol-toml does not. */
export function eslintData(text: string): unknown {
  const nodes = eslintTree(text, "1.1")?.body[0].body;
  const root: Branch = Object.create(null);
  for (const node of nodes ?? []) {
    if (node.type === "TOMLTable") withPairs(branchAt(root, node.resolvedKey), node.body);
    else withPairs(root, [node]);
  }
  return nodes && root;
}

/** Whether the text is TOML 1.1 by both reference parsers, or undefined where they differ. */
export function agreedValidity(text: string): boolean | undefined {
  const valid = smolData(text) !== undefined;
  return valid === (eslintTree(text, "1.1") !== undefined) ? valid : undefined;
}

/** smol-toml drops the quotes between a line-ending backslash and the closing three, which the spec keeps. */
export const smolMisreads = (text: string): boolean => /\\\s+""""/.test(text);

/** Data without what the spec leaves open: line ends in multi-line strings, and precision past milliseconds. */
function comparable(value: unknown): unknown {
  if (typeof value === "string") return value.replace(/\r+\n/g, "\n");
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(comparable);
  if (value instanceof TomlDateTime) return comparable(new TomlDate(String(value)));
  if (value instanceof TomlDate) return [attempt(() => value.toISOString())];
  return new Map(Object.entries(value).map(([key, child]) => [key, comparable(child)]));
}

export const isSameData = (ours: unknown, theirs: unknown): boolean =>
  isDeepStrictEqual(comparable(ours), comparable(theirs));
