// Gives an item another key where it stands.
import { type Item, keyOf, spellingsOf } from "../../model/items.js";
import type { Key } from "../../syntax/nodes.js";
import { respellString, spellKey } from "../../values/strings.js";
import { alignedColumn, padTo } from "../habits/alignment.js";
import { equalsOf } from "../habits/local-style.js";
import type { Plan } from "../plan.js";

/** Spells a key in the quotes of an older one, where it fits them. */
export const respellKey = (name: string, old: string): string =>
  /^["']/.test(old) ? respellString(name, old) : spellKey(name);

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
