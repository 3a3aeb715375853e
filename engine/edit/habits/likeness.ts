// How alike a new table or array is to one in the text.
import { type Item, List, Table } from "../../model/items.js";
import type { Given } from "../../values/given.js";
import type { TableForm } from "../pieces.js";

/** What is compared of a new table or array. An array has the keys of its first table. */
export interface Shape {
  type: "table" | "array";
  keys: readonly string[];
}

export const formOf = ({ form }: Item): TableForm => (form === "inline" || form === "dotted" ? form : "table");

export const isTableArray = (item: Item): boolean =>
  item instanceof List && item.items.length > 0 && (!item.entry || item.items.every((each) => each instanceof Table));

export const holdsTables = (given: Given): boolean =>
  given.type === "array" && given.items.length > 0 && given.items.every(({ type }) => type === "table");

export const holdsOnlyTables = (given: Given): boolean =>
  given.type === "table" &&
  given.entries.size > 0 &&
  [...given.entries.values()].every((child) => child.type === "table" || holdsTables(child));

export function shapeOf(given: Given): Shape {
  const table = given.type === "array" ? given.items[0] : given;
  return {
    type: given.type === "array" ? "array" : "table",
    keys: table?.type === "table" ? [...table.entries.keys()] : [],
  };
}

/** The share of their keys that the two have in common, from 0 to 1. */
export function likeness(item: Item, { keys }: Shape): number {
  const table = item instanceof List ? item.items[0] : item;
  if (!(table instanceof Table)) return keys.length ? 0 : 1;
  const { children } = table;
  let shared = 0;
  for (const key of keys) if (children.has(key)) shared++;
  return shared / (keys.length + children.size - shared || 1);
}
