import { excerpt } from "../../base/errors.js";
import { type Item, keyOf, spellingsOf, Table } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Key } from "../../syntax/nodes.js";
import { respellString, spellKey } from "../../values/strings.js";
import type { Editor } from "../editor.js";
import { alignedColumn, padTo } from "../habits/alignment.js";
import { equalsOf } from "../habits/local-style.js";
import type { Plan } from "../plan.js";
import { planFor, type Segments } from "../targets.js";

/** Spells a key in the quotes of an older one, where it fits them. */
export const respellKey = (name: string, old: string): string =>
  /^["']/.test(old) ? respellString(name, old) : spellKey(name);

export function refuseExisting(table: Item, key: string): never {
  return refuse("already-exists", table, `has a key ${excerpt(key)} already.`);
}

export function planRename(plan: Plan, item: Item, name: string): void {
  const { source } = plan.editor;
  const { text } = source;
  for (const entry of spellingsOf(item)) {
    const key = keyOf(item, entry) as Key;
    const spelled = respellKey(name, key.text);
    plan.replace(key, spelled);
    const spaces = equalsOf(entry)?.indexOf("=");
    if (!spaces || !source.gapBefore(entry).opensLine) continue;
    const from = (entry.keys.at(-1) as Key).to;
    const column = alignedColumn(text, from + spaces, "=");
    const edited = text.slice(text.lineStart(from), key.from) + spelled + text.slice(key.to, from);
    if (column) plan.replace({ from, to: from + spaces }, padTo(column, edited));
  }
}

export function rename(editor: Editor, path: Segments, name: string): void {
  const renamedIn = new Set<Item>();
  planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const { parent } = item;
    if (!(parent instanceof Table)) refuse(parent ? "not-a-table" : "bad-path", item, "has no key to rename.");
    if (item.key === name) return;
    if (parent.children.has(name) || renamedIn.has(parent)) refuseExisting(parent, name);
    renamedIn.add(parent);
    planRename(plan, item, name);
    editor.log?.moved(item, parent, [name]);
  }).commit();
}
