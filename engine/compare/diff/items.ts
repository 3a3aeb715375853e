// What several passes ask of an item.
import type { Structure } from "../../decor/structure.js";
import { textOf } from "../../match/texts.js";
import { type Item, orderedChildren, Table } from "../../model/items.js";

export const sizeOf = (container: Item): number =>
  container instanceof Table ? container.children.size : orderedChildren(container).length;

/** Whether an item is written as sections, and not as pairs. The two kinds are ordered apart. */
export const isSections = ({ form }: Item): boolean => form === "section" || form === "implied" || form === "sections";

/** Whether two items are written alike, and so hold the same data. It saves reading them. */
export const hasSameText = (one: Structure, item: Item, other: Structure, wanted: Item): boolean =>
  !!item.parent && item.form === wanted.form && textOf(one, item) === textOf(other, wanted);
