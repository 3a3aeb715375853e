import type { DateTimeKind, TomlDateTime } from "./dates.js";
import { spellKey } from "./strings.js";

export type TomlScalar = string | number | bigint | boolean | TomlDateTime;
export type TomlValue = TomlScalar | TomlValue[] | TomlTable;
export interface TomlTable {
  [key: string]: TomlValue;
}

export type ScalarType = "string" | "integer" | "float" | "boolean" | DateTimeKind;
export type TomlType = ScalarType | "array" | "table";

/** One step of a path: a key, or an index into an array. */
export type Segment = string | number;

/** Spells segments as a path that `parsePath` reads back. The document itself is "". */
export function formatSegments(segments: readonly Segment[]): string {
  return segments.map((part, i) => (typeof part === "number" ? `[${part}]` : (i ? "." : "") + spellKey(part))).join("");
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A type with its article, for messages. */
export const describeType = (type: string): string => `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
