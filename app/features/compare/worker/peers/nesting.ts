// toml_edit's binding cannot name a key of the root table, and writes nothing without an edit. With the whole file one
// level down, in a table of its own, it can do both. toml_edit treats that table as it treats the root.
import { inspect } from "../../../../../engine/index";
import { applyChanges } from "../../../../../engine/internal";

export interface Nesting {
  /** The name of the outer table. */
  table: string;
  /** The source, with a header for that table and its name in every other header. */
  text: string;
}

/** `otherTexts` are what the edits will add, which must not hold the table's name either. */
export function nest(source: string, otherTexts: string): Nesting {
  let table = "whole_file";
  while (source.includes(table) || otherTexts.includes(table)) table += "_";
  const start = source.startsWith("\uFEFF") ? 1 : 0;
  const headers = inspect(source).tree.children?.filter(({ kind }) => kind.endsWith("header")) ?? [];
  const keys = headers.flatMap(({ children }) => children?.find(({ kind }) => kind === "key")?.from ?? []);
  const insertAt = (from: number, insert: string) => ({ from, to: from, insert });
  const changes = [insertAt(start, `[${table}]\n`), ...keys.map((from) => insertAt(from, `${table}.`))];
  return { table, text: applyChanges(source, changes) };
}

export const unnest = (text: string, table: string): string =>
  text.replace(`[${table}]\n`, "").replaceAll(`${table}.`, "");
