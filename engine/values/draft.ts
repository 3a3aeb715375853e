import { excerpt, fail } from "../base/errors.js";
import { LIMITS, TOO_DEEP } from "../base/limits.js";
import { scanDateTime, TomlDateTime } from "./dates.js";
import { fitsInt64, type Integer, spellFloat, TomlFloat, toInteger } from "./numbers.js";
import { basicString, isWellFormed, spellKey } from "./strings.js";
import { formatSegments, type Segment } from "./types.js";

/** A value that is yet to be written: checked, typed, and with its spelling if someone typed one. */
export type Draft = ScalarDraft | ArrayDraft | TableDraft;

interface Spelled {
  /** The TOML that was typed for the value, with `\n` for its line breaks. */
  typed?: string;
  /** Whether `typed` is written as it is, rather than adapted to the file. */
  exact?: boolean;
  /** Whether that spelling was asked for, so that it replaces even an array or table whole. */
  verbatim?: boolean;
}

export type ScalarDraft = Spelled &
  (
    | { type: "string"; value: string }
    // `orFloat`: a whole JavaScript number, which does not say which of the two it is.
    | { type: "integer"; value: Integer; orFloat?: boolean }
    | { type: "float"; value: number }
    | { type: "boolean"; value: boolean }
    | { type: "date"; value: TomlDateTime }
  );

export interface ArrayDraft extends Spelled {
  type: "array";
  items: Draft[];
}

export interface TableDraft extends Spelled {
  type: "table";
  entries: Map<string, Draft>;
  /** Typed as dotted keys within an inline table. */
  dotted?: boolean;
}

/** A wrapper that brings its own draft. */
export class Drafted {
  /** @internal */
  readonly draft: Draft;

  /** @internal */
  constructor(draft: Draft) {
    this.draft = draft;
  }
}

function refuse(path: readonly Segment[], what: string): never {
  const place = path.length ? ` at ${excerpt(formatSegments(path))}` : "";
  return fail("cannot-represent", `The value${place} is ${what}, which TOML cannot hold.`);
}

function dateDraft(text: string, path: readonly Segment[]): Draft {
  if (scanDateTime(text, 0) !== text.length) refuse(path, `the date ${excerpt(text)}`);
  return { type: "date", value: new TomlDateTime(text) };
}

function objectDraft(value: object, path: Segment[], open: object[]): Draft {
  if (value instanceof Drafted) return value.draft;
  if (value instanceof TomlDateTime) return { type: "date", value };
  if (value instanceof TomlFloat) return { type: "float", value: Number(value.value) };
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Date") return dateDraft(((value as Date).toJSON() ?? "Invalid Date").replace(".000", ""), path);
  // Temporal adds the time zone and the calendar in brackets.
  if (tag.startsWith("Temporal.")) return dateDraft(String(value).replace(/\[.*/, ""), path);
  if (tag !== "Array" && tag !== "Object" && tag !== "Map") refuse(path, `a ${tag} object`);
  if (open.includes(value)) refuse(path, "a cycle");
  if (open.length > LIMITS.depth) fail("too-deep", TOO_DEEP);
  const child = (item: unknown, key: Segment): Draft => {
    path.push(key);
    open.push(value);
    const draft = toDraft(item, path, open);
    open.pop();
    path.pop();
    return draft;
  };
  if (Array.isArray(value)) return { type: "array", items: Array.from(value, child) };
  const entries = new Map<string, Draft>();
  for (const [key, item] of tag === "Map" ? (value as Map<unknown, unknown>) : Object.entries(value)) {
    if (typeof key !== "string" || !isWellFormed(key)) refuse(path, "a table with a key that is no Unicode text");
    entries.set(key, child(item, key));
  }
  return { type: "table", entries };
}

/** Checks JavaScript data and types it. `path` is where it will stand, for messages; `open` its containers. */
export function toDraft(value: unknown, path: Segment[] = [], open: object[] = []): Draft {
  switch (typeof value) {
    case "string":
      return isWellFormed(value) ? { type: "string", value } : refuse(path, "a string with a lone surrogate");
    case "boolean":
      return { type: "boolean", value };
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0)
        ? { type: "integer", value, orFloat: true }
        : { type: "float", value };
    case "bigint":
      return fitsInt64(value) ? { type: "integer", value: toInteger(value) } : refuse(path, "an integer past 64 bits");
    case "object":
      return value ? objectDraft(value, path, open) : refuse(path, "null");
    default:
      return refuse(path, value === undefined ? "undefined" : `a ${typeof value}`);
  }
}

/** A scalar's plain spelling, in TOML 1.0. */
export function spellScalar(draft: ScalarDraft): string {
  if (draft.type === "string") return basicString(draft.value);
  return draft.type === "float" ? spellFloat(draft.value) : String(draft.value);
}

/** Any value's plain spelling, on one line. */
export function spellPlain(draft: Draft): string {
  if (draft.type === "array") return `[${draft.items.map(spellPlain).join(", ")}]`;
  if (draft.type !== "table") return spellScalar(draft);
  const pairs = Array.from(draft.entries, ([key, child]) => `${spellKey(key)} = ${spellPlain(child)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}
