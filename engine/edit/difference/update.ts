// Makes an existing item hold a new value, by changing only what differs.
import { holds, identityOf } from "../../model/equality.js";
import { type Item, List, spelledKey, Table } from "../../model/items.js";
import { refuse } from "../../model/resolve.js";
import { verbatim } from "../../model/typed.js";
import type { Given, GivenTable } from "../../values/given.js";
import type { Plan } from "../plan.js";
import { attach, attachElement, keepEmpty, refuseElement } from "../splice/attach.js";
import { placeInstead } from "../splice/placement.js";
import type { Content } from "../text/pieces.js";
import { holdsTables, NewValue, respell } from "../text/spell.js";
import { commonSubsequence } from "./subsequence.js";

function updateTable(plan: Plan, table: Table, { entries, verbatim: isVerbatim }: GivenTable): void {
  const { children } = table;
  const spelled = (given: Given): Given => (isVerbatim ? verbatim(given) : given);
  for (const [key, child] of children) {
    const given = entries.get(key);
    if (given) update(plan, child, spelled(given));
    else plan.remove(child);
  }
  for (const [key, given] of entries) {
    if (!children.has(key)) attach(plan, table, [key], new NewValue(plan, table, spelled(given)));
  }
  if (!entries.size) keepEmpty(plan, table);
}

function updateList(plan: Plan, list: List, givens: readonly Given[]): void {
  const { items } = list;
  const matches = commonSubsequence(items.map(identityOf), givens.map(identityOf));
  let left = 0;
  let right = 0;
  for (const [leftEnd, rightEnd] of [...matches, [items.length, givens.length] as const]) {
    while (left < leftEnd && right < rightEnd) update(plan, items[left++] as Item, givens[right++] as Given);
    while (left < leftEnd) plan.remove(items[left++] as Item);
    while (right < rightEnd) attachElement(plan, list, left, new NewValue(plan, list, givens[right++] as Given));
    // A match may still differ in its spelling, or be a float where it was an integer.
    if (left < items.length) update(plan, items[left++] as Item, givens[right++] as Given);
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

export function update(plan: Plan, item: Item, given: Given): void {
  const { entry, parent } = item;
  // A typed spelling gives way where it would wipe out comments, unless it was asked for.
  const isAsTyped = entry && given.exact && (given.verbatim || !plan.editor.ownership.within(entry).length);
  if (!isAsTyped && item instanceof Table && given.type === "table") {
    updateTable(plan, item, given);
  } else if (!isAsTyped && item instanceof List && given.type === "array" && (entry || holdsTables(given))) {
    updateList(plan, item, given.verbatim ? given.items.map(verbatim) : given.items);
  } else if (!entry) supplant(plan, item, new NewValue(plan, parent ?? item, given));
  else if ((isAsTyped && given.typed) || !holds(item, given)) {
    const isScalar = given.type !== "table" && given.type !== "array";
    const text = (isScalar && respell(given, item)) || new NewValue(plan, parent as Item, given).inline("").value;
    if (text !== entry.value.text.replaceAll("\r\n", "\n")) plan.replace(entry.value, text);
  }
}
