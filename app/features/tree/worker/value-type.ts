// `0.10` in a field is a float among floats and a version among versions. Its neighbours tell which.

import { parse, type TomlType, TomlVerbatim } from "../../../../engine/index";
import type { OutlineNode } from "../../../../engine/internal";
import { isContainer } from "../../../worker/outline";

/** Enough neighbours for a clear majority, and few enough to read at each key in a lock file. */
const MOST_PRECEDENTS = 200;
const VERSION = /^[\^~=<> ]*\d+(?:\.[\d*]+){0,2}(?:[-+,].*)?$/;

/** The type of a text that is exactly one TOML value. */
export function typeOfTyped(typed: string): TomlType | undefined {
  try {
    return typed.includes("\n") ? undefined : parse(`v = ${new TomlVerbatim(typed).text}`).typeOf("v");
  } catch {
    return undefined;
  }
}

const scalarsAmong = (nodes: readonly (OutlineNode | undefined)[]): OutlineNode[] =>
  nodes.filter((node): node is OutlineNode => !!node && !isContainer(node));

/** The values that a new one should be like: the same key in the tables beside this one, or else its siblings. */
export function precedentsIn(parent: OutlineNode | undefined, key?: string): OutlineNode[] {
  const neighbours = parent?.parent?.children().slice(0, MOST_PRECEDENTS) ?? [];
  const sameKeys = key === undefined ? [] : scalarsAmong(neighbours.map((table) => table.child(key)));
  return sameKeys.length ? sameKeys : scalarsAmong(parent?.children().slice(-MOST_PRECEDENTS) ?? []);
}

const isNumber = (type: string | undefined): boolean => type === "integer" || type === "float";

/**
 * The type that was meant by something that TOML reads as a number, a boolean or a date.
 *   0.10  beside  serde = "1"    a string        8080  beside  host = "a"    an integer
 *   0.10  beside  name = "a"     a string        2     beside  scale = 0.5   a float
 */
export function meantType(type: TomlType, precedents: readonly OutlineNode[]): TomlType {
  const ofType = (wanted: string) => precedents.filter((node) => node.type === wanted);
  const texts = ofType("string").map((node) => node.value() as string);
  const alike = texts.filter((text) => (isNumber(type) ? VERSION.test(text) : typeOfTyped(text) === type));
  const bare = precedents.filter((node) => (isNumber(type) ? isNumber(node.type) : node.type === type));
  if (alike.length > bare.length) return "string";
  // Counts and switches often stand among strings. A lone float or date seldom does.
  if (type !== "integer" && type !== "boolean")
    return texts.length && texts.length === precedents.length ? "string" : type;
  return type === "integer" && ofType("float").length * 2 > precedents.length && !ofType("integer").length
    ? "float"
    : type;
}
