import type { Given } from "../../../../../engine/internal";

/** A value as JavaScript has it. Each library has dates of its own. */
export function plainValue(value: Given, dateOf: (text: string) => unknown): unknown {
  if (value.type === "array") return value.items.map((item) => plainValue(item, dateOf));
  if (value.type === "date") return dateOf(String(value.value));
  if (value.type !== "table") return value.value;
  return Object.fromEntries(Array.from(value.entries, ([key, child]) => [key, plainValue(child, dateOf)]));
}
