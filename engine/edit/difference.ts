// Makes an existing item hold a new value, by changing only what differs.
import { holds, identityOf } from "../model/equality.js";
import { type Item, List, spelledKey, Table } from "../model/items.js";
import { refuse } from "../model/resolve.js";
import { verbatim } from "../model/typed.js";
import type { Draft, TableDraft } from "../values/draft.js";
import { attach, attachElement, keepEmpty, refuseElement } from "./attach.js";
import { commonSubsequence } from "./matching.js";
import type { Content } from "./pieces.js";
import { placeInstead } from "./placement.js";
import type { Plan } from "./plan.js";
import { holdsTables, NewValue, respell } from "./spell.js";

function updateTable(plan: Plan, table: Table, { entries, verbatim: isVerbatim }: TableDraft): void {
  const { children } = table;
  const spelled = (draft: Draft): Draft => (isVerbatim ? verbatim(draft) : draft);
  for (const [key, child] of children) {
    const draft = entries.get(key);
    if (draft) update(plan, child, spelled(draft));
    else plan.remove(child);
  }
  for (const [key, draft] of entries) {
    if (!children.has(key)) attach(plan, table, [key], new NewValue(plan, table, spelled(draft)));
  }
  if (!entries.size) keepEmpty(plan, table);
}

function updateList(plan: Plan, list: List, drafts: readonly Draft[]): void {
  const { items } = list;
  const matches = commonSubsequence(items.map(identityOf), drafts.map(identityOf));
  let left = 0;
  let right = 0;
  for (const [leftEnd, rightEnd] of [...matches, [items.length, drafts.length] as const]) {
    while (left < leftEnd && right < rightEnd) update(plan, items[left++] as Item, drafts[right++] as Draft);
    while (left < leftEnd) plan.remove(items[left++] as Item);
    while (right < rightEnd) attachElement(plan, list, left, new NewValue(plan, list, drafts[right++] as Draft));
    // A match may still differ in its spelling, or be a float where it was an integer.
    if (left < items.length) update(plan, items[left++] as Item, drafts[right++] as Draft);
  }
}

/** Puts something else where a table or array of tables stands that has no entry of its own. */
export function supplant(plan: Plan, item: Item, content: Content): void {
  const { parent } = item;
  if (!parent) refuse("not-a-table", item, "can only be set to a table.");
  if (!(parent instanceof Table)) refuseElement(parent);
  const spelled = spelledKey(item);
  if (item.form === "dotted" && content.form !== "table") placeInstead(plan, item, [content.inline(spelled)]);
  else attach(plan, parent, [item.key as string], content, { spelled });
  plan.remove(item);
}

export function update(plan: Plan, item: Item, draft: Draft): void {
  const { entry, parent } = item;
  // A typed spelling gives way where it would wipe out comments, unless it was asked for.
  const isAsTyped = entry && draft.exact && (draft.verbatim || !plan.editor.ownership.within(entry).length);
  if (!isAsTyped && item instanceof Table && draft.type === "table") {
    updateTable(plan, item, draft);
  } else if (!isAsTyped && item instanceof List && draft.type === "array" && (entry || holdsTables(draft))) {
    updateList(plan, item, draft.verbatim ? draft.items.map(verbatim) : draft.items);
  } else if (!entry) supplant(plan, item, new NewValue(plan, parent ?? item, draft));
  else if ((isAsTyped && draft.typed) || !holds(item, draft)) {
    const isScalar = draft.type !== "table" && draft.type !== "array";
    const text = (isScalar && respell(draft, item)) || new NewValue(plan, parent as Item, draft).inline("").value;
    if (text !== entry.value.text.replaceAll("\r\n", "\n")) plan.replace(entry.value, text);
  }
}
