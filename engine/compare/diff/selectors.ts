// Names an element by its value, so that a command finds it in a similar file too.
import { type Item, type List, orderedChildren, Scalar, Table } from "../../model/items.js";
import type { Selector } from "../../model/path.js";
import { childOf, descend, testOf } from "../../model/resolve.js";
import { givenFrom } from "../../model/typed.js";
import { spellPlain } from "../../values/given.js";

/** A name alone, or with a version, extras or a condition after it: `rich`, `rich>=13`, `rich[jupyter] ; …`. */
const REQUIREMENT = /^([A-Za-z][\w./-]*)(?:$|\s*(?:[<>~^;@[(]|[=!]=))/;

/** A longer value, such as a checksum or a paragraph, is harder to read than an index. */
const LONGEST_VALUE = 80;

/** How many of a table's keys are tried. What identifies it is nearly always among the first. */
const KEYS_TRIED = 4;

/** A key with this many different values, as a share of the elements, names them. Of two such keys the first is used. */
const SHARE_OF_NAMES = 0.8;

/** `weight = 3` may tell all the entries of a menu apart, and `name` still says more. */
const WORTH_OF_NUMBER = 0.5;

function selectorsBy(item: Item, where: string[]): Selector[] {
  if (!(item instanceof Scalar)) return [];
  const equals = spellPlain(givenFrom(item));
  const name = !where.length && typeof item.value === "string" && REQUIREMENT.exec(item.value)?.[1];
  return [...(name ? [{ where, name }] : []), ...(equals.length > LONGEST_VALUE ? [] : [{ where, equals }])];
}

/** A table's strings and integers, the one first that has the most different values in its array: `name` before `branch`. */
function namingKeys(table: Table): Item[] {
  const { items } = table.parent as List;
  const keys = orderedChildren(table).filter(({ type }) => type === "string" || type === "integer");
  const ranked = keys.slice(0, KEYS_TRIED).map((child) => {
    const values = new Set(items.map((item) => childOf(item, child.key)?.entry?.value.text));
    values.delete(undefined);
    return { child, count: child.type === "string" ? values.size : values.size * WORTH_OF_NUMBER };
  });
  const isName = ({ count }: { count: number }): boolean => count > items.length * SHARE_OF_NAMES;
  ranked.sort((a, b) => Number(isName(b)) - Number(isName(a)) || (isName(a) ? 0 : b.count - a.count));
  return ranked.map(({ child }) => child);
}

/** A selector that matches an element and none of its siblings, if there is one. */
export function selectorFor(element: Item): Selector | undefined {
  const { items } = element.parent as List;
  const naming = element instanceof Table ? namingKeys(element) : [];
  const candidates = [...selectorsBy(element, []), ...naming.flatMap((key) => selectorsBy(key, [key.key as string]))];
  return candidates.find((selector) => {
    const fits = testOf(selector);
    return items.every((item) => fits(descend(item, selector.where)) === (item === element));
  });
}
