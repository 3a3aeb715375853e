// Tells the log of a script which elements `disable` takes from their arrays, and which `enable` gives back.
import { type Change, invertChanges } from "../../base/changes.js";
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

/** Call it once the changes that take the marks away are applied. */
export function logEnabled({ log, source, tables }: Editor, changes: readonly Change[]): void {
  if (!log) return;
  const { text } = source;
  const elements: Entry[] = [];
  let covered = -1;
  for (const [i, { from }] of invertChanges({ slice: () => "" }, changes).entries()) {
    const { from: oldFrom, to, insert } = changes[i] as Change;
    const start = text.lineStart(from);
    // A change that is no mark at the start of a line mends a comma.
    if (start < covered || to === oldFrom || insert.includes(",") || text.slice(start, from).trim()) continue;
    let at = from;
    while (/[ \t,]/.test(text.slice(at, at + 1))) at++;
    let entry = source.entryAt(at);
    for (; entry && entry.from >= at; entry = source.gapAfter(entry).hasBreak ? undefined : entry.next) {
      if (entry.isArrayHeader || !entry.keys.length) elements.push(entry);
      covered = entry.to;
    }
  }
  log.enabled(elements.map((entry) => descend(tables.root, tables.pathOf(entry)) as Item));
}
