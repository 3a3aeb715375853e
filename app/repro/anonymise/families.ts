// Replacements that keep the order of words give away roughly where in the alphabet each one is. So the order is kept
// only among words that a sort could compare: a family. Every other word is a family of one, and is drawn freely.

import { listIn, type OutlineNode } from "../../../engine/internal";
import type { ParsedText } from "../../text/parsed-text";
import { occurrencesIn, wordsIn } from "./words";

/** How far below an element `sort … by` is expected to look. */
const DEEPEST_SORT_KEY = 2;

/** Texts that may be sorted among themselves, each as its words. */
type Column = string[][];

/** The keys of each table, and the values of each array. Those of a table's tables count only for `sort … by`. */
function* columnsUnder(parsed: ParsedText, container: OutlineNode, sortsByKey: boolean): Generator<Column> {
  const children = container.children();
  const columns = new Map<string, Column>();
  const collect = (node: OutlineNode, path: string, depth: number) => {
    if (!node.size && node.valueRange) {
      const occurrences = occurrencesIn({ text: parsed.slice(node.valueRange), language: "toml" });
      listIn(columns, path).push(occurrences.map(({ word }) => word));
    } else if (node.type === "table" && depth < DEEPEST_SORT_KEY) {
      for (const child of node.children()) collect(child, `${path}.${child.key}`, depth + 1);
    }
  };
  for (const child of children) if (container.type === "array" || (sortsByKey && child.size)) collect(child, "", 0);
  if (container.type === "table") yield children.map(({ key }) => wordsIn(String(key)));
  yield* columns.values();
  for (const child of children) if (child.size) yield* columnsUnder(parsed, child, sortsByKey);
}

/**
 * The sets of words that decide the order of a column: the first words, then the second words after a shared first.
 *   red-fox, red-hen, tan-owl    give {red, tan} and {fox, hen}
 */
function* rivalsIn(column: Column): Generator<string[]> {
  const pending = [{ rows: column, at: 0 }];
  for (const { rows, at } of pending) {
    const byWord = new Map<string, Column>();
    for (const row of rows) if (row[at] !== undefined) listIn(byWord, row[at]).push(row);
    yield [...byWord.keys()];
    for (const tied of byWord.values()) if (tied.length > 1) pending.push({ rows: tied, at: at + 1 });
  }
}

/** Parts the words into families, the largest first. */
export function familiesOf(words: Iterable<string>, documents: readonly ParsedText[], sortsByKey: boolean): string[][] {
  const familyOf = new Map(Array.from(words, (word) => [word, [word]]));
  const unite = (rivals: string[]) => {
    const families = new Set(rivals.map((word) => familyOf.get(word)).filter((family) => family !== undefined));
    const [largest = [], ...others] = [...families].sort((a, b) => b.length - a.length);
    for (const word of others.flat()) {
      largest.push(word);
      familyOf.set(word, largest);
    }
  };
  for (const parsed of documents) {
    for (const column of columnsUnder(parsed, parsed.exploration.root, sortsByKey)) {
      for (const rivals of rivalsIn(column)) unite(rivals);
    }
  }
  return [...new Set(familyOf.values())].sort((a, b) => b.length - a.length);
}
