import { dateIdentity, type TomlDateTime } from "../values/dates.js";
import type { Draft } from "../values/draft.js";
import type { TomlScalar } from "../values/types.js";
import { type Item, List, Scalar, Table } from "./items.js";

/** Equal for equal scalars. Whole floats are like integers here; `holds` tells them apart. */
function scalarIdentity(value: TomlScalar): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "object" ? dateIdentity(value as TomlDateTime) : Object.is(value, -0) ? "-0" : String(value);
}

/** Whether an item already has a draft's value, however the two are spelled. */
export function holds(item: Item | undefined, draft: Draft): boolean {
  if (draft.type === "array") {
    if (!(item instanceof List) || item.items.length !== draft.items.length) return false;
    return draft.items.every((child, i) => holds(item.items[i], child));
  }
  if (draft.type === "table") {
    if (!(item instanceof Table) || item.children.size !== draft.entries.size) return false;
    return [...draft.entries].every(([key, child]) => holds(item.children.get(key), child));
  }
  if (!(item instanceof Scalar)) return false;
  const isOtherNumber =
    draft.type === "float"
      ? item.type !== "float"
      : draft.type === "integer" && !draft.orFloat && item.type === "float";
  const { value } = item;
  return !isOtherNumber && (Object.is(value, draft.value) || scalarIdentity(value) === scalarIdentity(draft.value));
}

/** A text that items and drafts with equal values share, so that many can be matched at once. */
export function identityOf(subject: Item | Draft): string {
  if (subject.type === "array") return `[${subject.items.map(identityOf)}]`;
  if (subject.type !== "table") return scalarIdentity(subject.value);
  const children: Map<string, Item | Draft> = subject instanceof Table ? subject.children : subject.entries;
  return `{${Array.from(children, ([key, child]) => `${JSON.stringify(key)}:${identityOf(child)}`).sort()}}`;
}
