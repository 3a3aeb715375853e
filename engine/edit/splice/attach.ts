// Gives a table a new key, or an array a new element, in the form that the place calls for.
import { type Item, type List, spelledKey, Table } from "../../model/items.js";
import { refuse } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import { INLINE_TABLE } from "../../syntax/tape.js";
import { spellKey } from "../../values/strings.js";
import type { Plan } from "../plan.js";
import { type Content, commentsOf, type EntryText, joinKeys, type TableForm, withPrefix } from "../text/pieces.js";
import { lastTableIn } from "../text/spell.js";
import {
  endOf,
  headerPath,
  type Placement,
  placeHeader,
  placeInstead,
  placePairs,
  placeSections,
  placeSectionsAt,
  spotBefore,
} from "./placement.js";

export interface AttachOptions extends Placement {
  /** The form of a table given as the value. With any other value, that of the new tables on the way to it. */
  as?: TableForm | undefined;
  /** The last key as it should be spelled. */
  spelled?: string | undefined;
  /** Whether other keys may come by the same way, which an inline table could not take in. */
  sharesWay?: boolean;
}

export const formOf = ({ form }: Item): TableForm => (form === "inline" || form === "dotted" ? form : "table");

/** The form of a new table within another, where that or its last table decides. */
function usualForm(plan: Plan, table: Table): TableForm | undefined {
  if (table.form === "dotted" || table.entry) return formOf(table);
  const sibling = plan.once(lastTableIn, table);
  return sibling && formOf(sibling);
}

export function refuseSection(item: Item): never {
  return refuse("cannot-represent", item, "is within braces or brackets, where no section can stand.");
}

/** Adds `content` at `keys` below a table. The first of them is new to it. */
export function attach(
  plan: Plan,
  table: Table,
  keys: readonly string[],
  content: Content,
  options: AttachOptions = {},
): void {
  const [first = ""] = keys;
  const way = keys.map(spellKey);
  const last = way.pop() as string;
  const key = options.spelled ?? last;
  const { as } = options;
  const isTable = content.type === "table";
  const takesForm = isTable || (content.type === "tables" && as === "table");
  const usual = isTable || way.length ? usualForm(plan, table) : undefined;
  let wayForm = (!takesForm && as) || usual || "table";
  if (wayForm === "inline" && options.sharesWay) wayForm = "dotted";
  const isConfined = table.form === "dotted" || table.braces;
  const own = content.form === "table" && isConfined ? undefined : content.form;
  const byPlace = !isTable ? "inline" : way.length ? (wayForm === "dotted" ? wayForm : "inline") : (usual ?? "inline");
  const form = (takesForm && as) || own || byPlace;
  if (table.braces && (form === "table" || (way.length && wayForm === "table"))) refuseSection(table);

  const path = (...more: string[]): string => joinKeys(headerPath(plan, table), ...way, ...more);
  if (form === "table") {
    placeSectionsAt(plan, table, first, content.sections(path(key)), options);
    return;
  }
  const pairs = form === "dotted" ? content.dotted(key) : [content.inline(key)];
  if (way.length && wayForm === "table") {
    placeSectionsAt(
      plan,
      table,
      first,
      [{ header: `[${path()}]`, pairs, isShared: true, depth: table.path.length + way.length }],
      options,
    );
    return;
  }
  const wrap = (inner: readonly EntryText[], outer: string): readonly EntryText[] => {
    if (wayForm === "dotted") return withPrefix(outer, inner);
    const value = plan.styleIn(table).brackets(INLINE_TABLE, inner);
    return [{ key: outer, value, above: inner.flatMap(commentsOf) }];
  };
  placePairs(plan, table, first, way.reduceRight(wrap, pairs), options);
}

/** Adds `content` to an array, before the element at `index` or at its end. */
export function attachElement(plan: Plan, list: List, index: number, content: Content): void {
  const { source } = plan.editor;
  const next = list.items[index];
  if (list.entry) {
    plan.addEntries(next ? spotBefore(source, next.entry as Entry) : endOf(source, list.entry.value), [
      content.inline(""),
    ]);
  } else if (content.type === "table") {
    placeSections(plan, list, content.sections(headerPath(plan, list), true), next ?? list.items.at(-1), !!next);
  } else refuseElement(list);
}

export function refuseElement(list: Item): never {
  return refuse(
    "cannot-represent",
    list,
    "is an array of tables, which holds nothing else. Convert it to inline first.",
  );
}

/** Keeps a table or array in the text that would otherwise go with its last child. */
export function keepEmpty(plan: Plan, item: Item): void {
  const { parent, form } = item;
  if (!(parent instanceof Table)) return;
  const key = spelledKey(item);
  if (form === "dotted") placeInstead(plan, item, [{ key, value: "{}" }]);
  else if (form === "sections") placePairs(plan, parent, item.key as string, [{ key, value: "[]" }]);
  else if (form === "implied") placeHeader(plan, item as Table, { header: `[${headerPath(plan, item)}]`, pairs: [] });
}
