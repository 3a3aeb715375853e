import { excerpt } from "../../base/errors.js";
import { type Item, Table } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Editor } from "../editor.js";
import { planRename } from "../splice/key.js";
import { planFor, type Segments } from "../targets.js";

export function refuseExisting(table: Item, key: string): never {
  return refuse("already-exists", table, `has a key ${excerpt(key)} already.`);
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
