// Tells the log of a script which elements `disable` takes from their arrays, and which `enable` gives back.
import { headersOf, type Item } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";

/** Call it before the text changes. */
export function logDisabled({ log, tables }: Editor, items: readonly Item[]): void {
  if (!log) return;
  const elements = new Set(items.filter(({ key }) => typeof key === "number"));
  for (const header of items.flatMap(headersOf))
    if (header.isArrayHeader) elements.add(tables.tableOf(header.section as Section) as Item);
  for (const element of elements) log.disabled(element);
}

/** Call it once the marks are off the entries. */
export function logEnabled({ log, tables }: Editor, entries: readonly Entry[]): void {
  const elements = entries.filter((entry) => entry.isArrayHeader || !entry.keys.length);
  log?.enabled(elements.map((entry) => descend(tables.root, tables.pathOf(entry)) as Item));
}
