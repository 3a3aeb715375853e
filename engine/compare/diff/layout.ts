// Once the data is right: the forms, the order, the spelling, the comments and the blank lines.

import type { Structure } from "../../decor/structure.js";
import { type Item, Table } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Draft } from "./draft.js";
import { fitForm, fitHeader } from "./forms.js";
import { sharedEnds } from "./hunks.js";
import { fitLines } from "./lines.js";
import { orderKeys, orderLines } from "./order.js";
import { fitKey, fitSpacing } from "./spacing.js";
import { fitEntry, wantedItem } from "./spelling.js";

/** The statements of one of the two texts from the first difference to the last, and one more on each side. */
function differingStatements(draft: Draft, side: Structure = draft.target): Entry[] {
  const { text, statements } = side.source;
  if (draft.isDone) return [];
  const { head, tail } = sharedEnds(draft.text, draft.target.source.text.toString());
  const found: Entry[] = [];
  for (let entry = statements.at(head - 1) ?? statements.first; entry; entry = entry.next) {
    found.push(entry);
    if (entry.from > text.length - tail) break;
  }
  return found;
}

/** The items that those statements define, and all that hold them. Each comes after what holds it. */
function differingItems(draft: Draft): Item[] {
  const items = new Set<Item>();
  const add = (item: Item | undefined): void => {
    if (!item || items.has(item)) return;
    add(item.parent);
    items.add(item);
  };
  for (const entry of differingStatements(draft)) add(wantedItem(draft, entry));
  // A header that has to go is in the draft alone.
  for (const entry of differingStatements(draft, draft.editor))
    if (entry.isHeader) add(descend(draft.target.tables.root, draft.editor.tables.pathOf(entry)));
  return [...items];
}

function orderStatements(draft: Draft): void {
  const { statements } = draft.target.source;
  const itemsOf = (entries: readonly Entry[]): Item[] => entries.map((entry) => wantedItem(draft, entry));
  const differing = differingStatements(draft);
  const sections = [...new Set(differing.map(({ section }) => section as Section))];
  const last = sections.at(-1);
  const headers = [...sections.map(({ header }) => header), last && statements.headerAfter(last)];
  orderLines(draft, itemsOf(headers.filter((header) => header !== undefined)));
  for (const section of sections) {
    const pairs = statements.pairsOf(section);
    if (pairs.some(({ keys }) => keys.length > 1)) orderLines(draft, itemsOf(pairs));
  }
}

export function fitLayout(draft: Draft): void {
  const { source } = draft.target;
  for (const item of differingItems(draft)) fitForm(draft, item);
  // A table that is converted takes its sub-tables along, which may have been right.
  const items = differingItems(draft);
  for (const item of items) fitForm(draft, item);
  for (const item of items) fitHeader(draft, item);
  for (const item of items) if (item instanceof Table && !item.entry) orderKeys(draft, item);
  orderStatements(draft);
  for (const item of differingItems(draft)) fitKey(draft, item);
  const statements = differingStatements(draft);
  fitSpacing(
    draft,
    statements.map((entry) => wantedItem(draft, entry)),
  );
  for (const entry of statements) fitEntry(draft, entry);
  fitLines(draft, source.gap(source.statements.last, undefined));
}
