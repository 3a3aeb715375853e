// Gives an item another key where it stands.
import { type Item, keyOf, spellingsOf } from "../../model/items.js";
import { findMark } from "../../syntax/marks.js";
import type { Key } from "../../syntax/nodes.js";
import { respellString, spellKey } from "../../values/strings.js";
import { alignedColumn, outgrownColumn, padTo } from "../habits/alignment.js";
import { equalsOf } from "../habits/local-style.js";
import type { Plan } from "../plan.js";

/** Spells a key in the quotes of an older one, where it fits them. */
export const respellKey = (name: string, old: string): string =>
  /^["']/.test(old) ? respellString(name, old) : spellKey(name);

/** Puts a line's comment back in its neighbours' column. The line up to `offset` now reads `lead`. */
function rejoinComments(plan: Plan, offset: number, lead: string): void {
  const { text } = plan.editor.source;
  const rest = text.slice(offset, text.lineEnd(offset));
  const hash = findMark(rest, "#");
  const column = hash < 0 ? undefined : outgrownColumn(text, offset + hash, "#");
  if (!column) return;
  plan.replace({ from: offset + hash - 1, to: offset + hash }, padTo(column, lead + rest.slice(0, hash - 1)));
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
    const isShorter = spelled.length < key.text.length;
    const edited = text.slice(text.lineStart(from), key.from) + spelled + text.slice(key.to, from);
    const column =
      alignedColumn(text, from + spaces, "=") ?? (isShorter ? outgrownColumn(text, from + spaces, "=") : undefined);
    const padding = column ? padTo(column, edited) : text.slice(from, from + spaces);
    if (column) plan.replace({ from, to: from + spaces }, padding);
    if (isShorter) rejoinComments(plan, from + spaces, edited + padding);
  }
}
