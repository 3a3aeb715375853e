import { entriesOf, type Item, List, Scalar, spelledKey, Table } from "../../model/items.js";
import { descend, reached, refuse, refuseType } from "../../model/resolve.js";
import type { Segment } from "../../values/types.js";
import type { Editor } from "../editor.js";
import { formOf, isTableArray } from "../habits/likeness.js";
import type { Block, TableForm } from "../pieces.js";
import { Plan } from "../plan.js";
import { refuseSection } from "../splice/attach.js";
import { putInBrackets } from "../splice/brackets.js";
import { headerPath, placeHeader, placeInstead, placePairs, placeSections } from "../splice/placement.js";
import { planFor, type Segments } from "../targets.js";
import { Moved } from "../text/moved.js";

function planConversion(plan: Plan, item: Item, form: TableForm): void {
  const { parent } = item;
  if (item instanceof Scalar) refuseType(item, "table");
  if (formOf(item) === form) return;
  if (!(parent instanceof Table)) {
    refuse(
      "cannot-represent",
      item,
      parent ? "takes its form from its array. Convert the array." : "has no other form.",
    );
  }
  if (item instanceof List ? form === "dotted" || !isTableArray(item) : form === "dotted" && !item.children.size) {
    const needs = form === "dotted" ? "a table with a key" : "a table, or an array of nothing but tables,";
    refuse("cannot-represent", item, `cannot take that form: only ${needs} can.`);
  }
  if (item instanceof List && form === "inline") {
    putInBrackets(plan, item);
    return;
  }
  const moved = new Moved(plan, item, parent);
  if (form === "table") {
    if (parent.braces) refuseSection(item);
    const sections = moved.asSections(headerPath(plan, item));
    if (item.entry) placeSections(plan, parent, sections);
    else placeHeader(plan, item as Table, sections[0] as Block);
    plan.removeEntries(entriesOf(item));
    return;
  }
  const key = spelledKey(item);
  const pairs = form === "dotted" ? moved.dotted(key) : [moved.inline(key)];
  if (formOf(item) === "table") placePairs(plan, parent, [item.key as string], pairs);
  else placeInstead(plan, item, pairs);
  plan.remove(item);
}

/** Converts the items that another edit has just changed. */
export function convertEach(editor: Editor, paths: readonly Segment[][], form: TableForm): void {
  const plan = new Plan(editor);
  for (const path of paths) planConversion(plan, descend(editor.tables.root, path) as Item, form);
  plan.commit();
}

export function convert(editor: Editor, path: Segments, form: TableForm): void {
  planFor(editor, path, (plan, match) => planConversion(plan, reached(match), form)).commit();
}
