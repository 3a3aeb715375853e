import { dateIdentity, type TomlDateTime } from "../values/dates.js";
import type { Given } from "../values/given.js";
import type { TomlScalar } from "../values/types.js";
import { type Item, List, Scalar, Table } from "./items.js";

/** Equal for equal scalars. Whole floats are like integers here; `holds` tells them apart. */
function scalarIdentity(value: TomlScalar): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "object" ? dateIdentity(value as TomlDateTime) : Object.is(value, -0) ? "-0" : String(value);
}

/** Whether an item already has a given value, however the two are spelled. */
export function holds(item: Item | undefined, given: Given): boolean {
  if (given.type === "array") {
    if (!(item instanceof List) || item.items.length !== given.items.length) return false;
    return given.items.every((child, i) => holds(item.items[i], child));
  }
  if (given.type === "table") {
    if (!(item instanceof Table) || item.children.size !== given.entries.size) return false;
    return [...given.entries].every(([key, child]) => holds(item.children.get(key), child));
  }
  if (!(item instanceof Scalar)) return false;
  const isOtherNumber =
    given.type === "float"
      ? item.type !== "float"
      : given.type === "integer" && !given.orFloat && item.type === "float";
  const { value } = item;
  if (typeof value === "string") return value === given.value;
  return !isOtherNumber && (Object.is(value, given.value) || scalarIdentity(value) === scalarIdentity(given.value));
}

/** A text that equal items and given values share, so that many can be matched at once. */
export function identityOf(subject: Item | Given): string {
  if (subject.type === "array") return `[${subject.items.map(identityOf)}]`;
  if (subject.type !== "table") return scalarIdentity(subject.value);
  const children: Map<string, Item | Given> = subject instanceof Table ? subject.children : subject.entries;
  return `{${Array.from(children, ([key, child]) => `${JSON.stringify(key)}:${identityOf(child)}`).sort()}}`;
}
