import { fail } from "../../base/errors.js";
import { type Item, List, Scalar } from "../../model/items.js";
import { isWildcard } from "../../model/path.js";
import { reached, refuseMatch, refuseType } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Given } from "../../values/given.js";
import type { Editor } from "../editor.js";
import { attachElement } from "../splice/attach.js";
import { firstLater } from "../splice/placement.js";
import { planFor, type Segments } from "../targets.js";
import { NewValue } from "../text/spell.js";
import { create } from "./set.js";
import { compareValues } from "./sort.js";

const asList = (item: Item): List => (item instanceof List ? item : refuseType(item, "array"));

export function append(editor: Editor, path: Segments, given: Given, sorted = false): void {
  planFor(editor, path, (plan, match) => {
    if (match.rest.length) {
      return create(plan, match, new NewValue(plan, match.item, { type: "array", items: [given] }));
    }
    const list = asList(match.item);
    const isLater = ({ index }: Entry): boolean => {
      const item = list.items[index];
      return item instanceof Scalar && "value" in given && compareValues(item.value, given.value) > 0;
    };
    const later = sorted && list.entry ? firstLater(editor, list.entry.value.entries, isLater) : undefined;
    attachElement(plan, list, later?.index ?? list.items.length, new NewValue(plan, list, given));
  }).commit();
}

export function insert(editor: Editor, path: Segments, given: Given): void {
  const index = path.at(-1);
  if (typeof index === "object" && !isWildcard(index)) {
    planFor(editor, path, (plan, match) => {
      const { parent, key } = reached(match);
      attachElement(plan, parent as List, key as number, new NewValue(plan, parent as List, given));
    }).commit();
    return;
  }
  if (typeof index !== "number")
    fail("bad-path", 'The path of an insert ends with an element, such as `[0]` or `[="a"]`.');
  planFor(editor, path.slice(0, -1), (plan, match) => {
    const list = asList(reached(match));
    const { length } = list.items;
    if (Math.abs(index) > length) refuseMatch({ item: list, rest: [index] });
    attachElement(plan, list, index < 0 ? length + index : index, new NewValue(plan, list, given));
  }).commit();
}
