import { fail } from "../../base/errors.js";
import { holds } from "../../model/equality.js";
import { type Item, List, Scalar } from "../../model/items.js";
import { isWildcard } from "../../model/path.js";
import { reached, refuseMatch, refuseType } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Given } from "../../values/given.js";
import type { Segment } from "../../values/types.js";
import type { Editor } from "../editor.js";
import { type Between, fit, nameOfElement } from "../habits/order.js";
import type { ARRAY_FORMS } from "../pieces.js";
import type { Plan } from "../plan.js";
import { attachElement } from "../splice/attach.js";
import { firstLater } from "../survey/pairs.js";
import { planFor, type Segments } from "../targets.js";
import { newValue } from "../text/new-value.js";
import { convertEach } from "./convert.js";
import { create } from "./set.js";
import { compareValues } from "./sort.js";

const asList = (item: Item): List => (item instanceof List ? item : refuseType(item, "array"));

export interface AppendOptions {
  /** Before the first element of the last group that sorts later. */
  sorted?: boolean | undefined;
  /** In natural order in the group where it belongs, if that group is in order or nearly. */
  fit?: boolean | undefined;
  /** Only if no element is equal to it. */
  unique?: boolean | undefined;
  /** For a table: whether the array is written inline, or as an array of tables. */
  as?: (typeof ARRAY_FORMS)[number] | undefined;
}

function placeIn(editor: Editor, list: List, given: Given, options: AppendOptions): Between {
  if (options.fit) {
    const { name, by } = nameOfElement(given);
    return fit(editor, list, !list.entry, name, by);
  }
  const isLater = ({ index }: Entry): boolean => {
    const item = list.items[index];
    return item instanceof Scalar && "value" in given && compareValues(item.value, given.value) > 0;
  };
  const later = options.sorted && list.entry && firstLater(editor, list.entry.value.entries, isLater);
  return later ? { next: list.items[later.index] } : {};
}

function addElement(plan: Plan, list: List, between: Between, given: Given): void {
  attachElement(plan, list, between, newValue(given));
  const { previous, next } = between;
  if (previous || next)
    plan.editor.log?.inserted(list, previous ? (previous.key as number) + 1 : (next?.key as number));
}

export function append(editor: Editor, path: Segments, given: Given, options: AppendOptions): void {
  const as = given.type === "table" ? options.as : undefined;
  const grown: Segment[][] = [];
  planFor(editor, path, (plan, match) => {
    if (match.rest.length) {
      return create(plan, match, newValue({ type: "array", items: [given] }), { valueAs: as, fit: options.fit });
    }
    const list = asList(match.item);
    if (options.unique && list.items.some((item) => holds(item, given))) return;
    addElement(plan, list, placeIn(editor, list, given, options), given);
    if (as) grown.push(list.path);
  }).commit();
  if (as) convertEach(editor, grown, as);
}

export function insert(editor: Editor, path: Segments, given: Given): void {
  const index = path.at(-1);
  if (typeof index === "object" && !isWildcard(index)) {
    planFor(editor, path, (plan, match) => {
      const next = reached(match);
      addElement(plan, next.parent as List, { next }, given);
    }).commit();
    return;
  }
  if (typeof index !== "number")
    fail("bad-path", 'The path of an insert ends with an element, such as `[0]` or `[="a"]`.');
  planFor(editor, path.slice(0, -1), (plan, match) => {
    const list = asList(reached(match));
    const { length } = list.items;
    if (Math.abs(index) <= length) addElement(plan, list, { next: list.items.at(index) }, given);
    else if (!editor.skipsMissing) refuseMatch({ item: list, rest: [index] });
  }).commit();
}
