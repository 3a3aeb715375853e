// What keeps a commented-out item from being enabled.
import { type Item, List, lastHeaderOf } from "../../model/items.js";
import { type Disabled, type ElementStep, itemAt } from "./find.js";

/** Whether a header adds to what stands at its keys: an element to its array, or a header to a table that has none. */
export const addsTo = ({ entry, kind }: Disabled, item: Item): boolean =>
  kind === "header" && item.form === (entry.isArrayHeader ? "sections" : "implied");

/** Why an item cannot be enabled where it stands, as the end of a sentence. */
export function obstacleTo(root: Item, item: Disabled): string | undefined {
  const { kind, entry, gap, steps, header } = item;
  if (!item.isValid) return "is not valid TOML as it is written.";
  if (entry.list && entry.next) return "shares its line with another entry.";
  if (kind === "header" && gap.after && !gap.after.isHeader) return "would take over the keys that follow it.";
  const list = entry.isArrayHeader && itemAt(root, steps.slice(0, -1));
  const previous = list instanceof List ? list.items[(steps.at(-1) as ElementStep).before - 1] : undefined;
  if ((lastHeaderOf(previous)?.from ?? 0) > item.from) return "would take over sub-tables of the element before it.";
  return header && obstacleTo(root, header);
}

/** What stands already where an item would, unless the item only adds to it. */
export function occupantOf(root: Item, item: Disabled): Item | undefined {
  const live = itemAt(root, item.entry.isArrayHeader ? item.steps.slice(0, -1) : item.steps);
  return live && !addsTo(item, live) ? live : item.header && occupantOf(root, item.header);
}

export const canBeEnabled = (root: Item, item: Disabled): boolean => !obstacleTo(root, item) && !occupantOf(root, item);
