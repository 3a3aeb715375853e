// A line that names an element by its value says what it means, and still means that once the array has changed.

import { formatPath, type PathSegment } from "../../engine/index";
import { basicString, comparableName, leadingName, type OutlineNode } from "../../engine/internal";
import { memo } from "../shared/memo";

/** In a longer array, telling which values are unique would slow every move of the cursor. */
const MOST_ELEMENTS = 2000;
/** A package's name fits, and a sentence or a URL does not. */
const LONGEST_VALUE = 40;
/** What follows a name in `flask>=2` or `left-pad@1`. */
const CONSTRAINT = /^\s*[<>=!~^@[;]/;

type Maybe<T> = (T | undefined)[];

const stringOf = (node: OutlineNode | undefined) => (node?.type === "string" ? (node.value() as string) : undefined);

/** Those that are there once and are short enough to read. Each other gives way to `undefined`. */
function uniqueOnes(values: Maybe<string>): Maybe<string> {
  const counts = new Map<string | undefined, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.map((value) => (value && value.length <= LONGEST_VALUE && counts.get(value) === 1 ? value : undefined));
}

/** `[@="flask"]` for `flask>=2`, else `[="rich"]`. */
function byOwnValue(elements: readonly OutlineNode[]): Maybe<PathSegment> {
  const texts = elements.map(stringOf);
  const names = uniqueOnes(texts.map((text) => text && comparableName(leadingName(text))));
  return uniqueOnes(texts).map((unique, index) => {
    const text = texts[index] ?? "";
    const name = leadingName(text);
    if (names[index] && CONSTRAINT.test(text.slice(name.length))) return { where: [], name };
    return unique === undefined ? undefined : { where: [], equals: basicString(unique) };
  });
}

/** `[name="rust"]`, by the first key that tells most of the tables apart. */
function byKey(tables: readonly OutlineNode[]): Maybe<PathSegment> {
  for (const { key, type } of tables[0]?.children() ?? []) {
    const values = type === "string" ? uniqueOnes(tables.map((table) => stringOf(table.child(key)))) : [];
    if (values.filter(Boolean).length * 2 <= tables.length) continue;
    return values.map((value) =>
      value === undefined ? undefined : { where: [String(key)], equals: basicString(value) },
    );
  }
  return [];
}

/** For each element of an array, a selector that picks it and no other, if there is a readable one. */
export const selectorsIn = memo((array: OutlineNode): Maybe<PathSegment> => {
  const elements = array.size > MOST_ELEMENTS ? [] : array.children();
  return elements[0]?.type === "table" ? byKey(elements) : byOwnValue(elements);
});

function segmentsOf({ parent, key }: OutlineNode): PathSegment[] {
  if (!parent) return [];
  return [...segmentsOf(parent), typeof key === "number" ? (selectorsIn(parent)[key] ?? key) : key];
}

/** The path that a script is best given for a node. */
export const scriptPathOf = (node: OutlineNode): string => formatPath(segmentsOf(node)) || ".";
