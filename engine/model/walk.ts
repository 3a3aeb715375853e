import type { Range } from "../base/changes.js";
import { type Tagged, tagScalar } from "../values/tagged.js";
import type { ScalarType, Segment, TomlType } from "../values/types.js";
import { carrierOf, type Form, type Item, List, orderedChildren, Scalar, Table } from "./items.js";

/** An entry or table, as `walk` finds it. */
export interface Visit {
  path: Segment[];
  type: TomlType;
  form: Form;
  /** A pair, an element, or a header with its pairs. What has none of its own has the first that names it. */
  range: Range;
}

export function extentOf(item: Item): Range {
  const { from = 0, to = 0 } = carrierOf(item) ?? {};
  return { from, to: (item instanceof Table && item.section?.last?.to) || to };
}

/** Everything within an item, in source order. */
export function walk(item: Item): Visit[] {
  const visits: Visit[] = [];
  const visit = (parent: Item, above: readonly Segment[]): void => {
    for (const child of orderedChildren(parent)) {
      const path = [...above, child.key];
      visits.push({ path, type: child.type as TomlType, form: child.form, range: extentOf(child) });
      visit(child, path);
    }
  };
  visit(item, item.path);
  return visits.sort((a, b) => a.range.from - b.range.from);
}

export function taggedOf(item: Item): Tagged {
  if (item instanceof Scalar) return tagScalar(item.type as ScalarType, item.value);
  if (item instanceof List) return item.items.map(taggedOf);
  return Object.fromEntries(orderedChildren(item).map((child) => [child.key, taggedOf(child)]));
}

export type Json = string | number | boolean | Json[] | { [key: string]: Json };

export function jsonOf(item: Item): Json {
  if (item instanceof List) return item.items.map(jsonOf);
  if (!(item instanceof Scalar))
    return Object.fromEntries(orderedChildren(item).map((child) => [child.key, jsonOf(child)]));
  const { type, value } = item;
  return typeof value === "boolean" || Number.isFinite(value)
    ? (value as Json)
    : tagScalar(type as ScalarType, value).value;
}
