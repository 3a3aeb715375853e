import { excerpt, fail } from "../base/errors.js";
import { LIMITS, TOO_DEEP } from "../base/limits.js";
import { TomlDateTime } from "./dates.js";
import { decodeFloat, fitsInt64, spellFloat, TomlFloat, toInteger } from "./numbers.js";
import { formatSegments, type ScalarType, type Segment, type TomlScalar } from "./types.js";

type TaggedScalar = { type: string; value: string };

/** toml-test's JSON, in which each scalar says its type. */
export type Tagged = TaggedScalar | Tagged[] | { [key: string]: Tagged };

/** Data that keeps whole floats apart from integers. */
export type Untagged = TomlScalar | TomlFloat | Untagged[] | { [key: string]: Untagged };

const TAGS: Partial<Record<ScalarType, string>> = {
  boolean: "bool",
  "offset-date-time": "datetime",
  "local-date-time": "datetime-local",
  "local-date": "date-local",
  "local-time": "time-local",
};

export function tagScalar(type: ScalarType, value: TomlScalar): TaggedScalar {
  return { type: TAGS[type] ?? type, value: type === "float" ? spellFloat(value as number) : String(value) };
}

function untagScalar(type: string, text: string): Untagged | undefined {
  if (type === "string") return text;
  if (type === "bool") return text === "true" || (text === "false" ? false : undefined);
  if (type === "integer") {
    return /^[+-]?\d{1,19}$/.test(text) && fitsInt64(BigInt(text)) ? toInteger(BigInt(text)) : undefined;
  }
  if (type === "float") {
    const value = decodeFloat(text);
    if (!text.trim() || (Number.isNaN(value) && !/^[+-]?nan$/.test(text))) return undefined;
    return Number.isInteger(value) ? new TomlFloat(value) : value;
  }
  try {
    const value = new TomlDateTime(text);
    return TAGS[value.kind] === type ? value : undefined;
  } catch {
    return undefined;
  }
}

function untag(node: unknown, path: Segment[]): Untagged {
  const refuse = (why: string): never => fail("bad-value", `At ${excerpt(formatSegments(path) || ".")}: ${why}.`);
  if (typeof node !== "object" || !node) return refuse('expected an object such as {"type": "integer", "value": "1"}');
  const { type, value } = node as Record<string, unknown>;
  if (typeof type === "string" && typeof value === "string") {
    return untagScalar(type, value) ?? refuse(`${excerpt(value)} is not a valid value of the type ${excerpt(type)}`);
  }
  if (path.length > LIMITS.depth) fail("too-deep", TOO_DEEP);
  if (Array.isArray(node)) return node.map((item, i) => untag(item, [...path, i]));
  return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, untag(item, [...path, key])]));
}

/** Turns toml-test's JSON into data that `stringify` and `set` write with the same types. */
export const fromTagged = (json: unknown): Untagged => untag(json, []);
