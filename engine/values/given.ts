import { acrossBuilds } from "../base/builds.js";
import { excerpt, fail, TomlError } from "../base/errors.js";
import { LIMITS, TOO_DEEP } from "../base/limits.js";
import { scanDateTime, TomlDateTime } from "./dates.js";
import { fitsInt64, type Integer, spellFloat, toInteger } from "./numbers.js";
import { basicString, isWellFormed, spellKey } from "./strings.js";
import { formatSegments, type Segment } from "./types.js";

/** A value that is yet to be written: checked, typed, and with its spelling if someone typed one. */
export type Given = GivenScalar | GivenArray | GivenTable;

interface Spelled {
  /** The TOML that was typed for the value, with `\n` for its line breaks. */
  typed?: string;
  /** Whether `typed` is written as it is, rather than adapted to the file. */
  exact?: boolean;
  /** For a wrapped list, the indentation of the line that it was typed on. Its later lines follow that to a new line. */
  indent?: string | undefined;
  /** Whether that spelling was asked for, so that it replaces even an array or table whole. */
  verbatim?: boolean;
  /** What the value's `toJSON` returned, if that is what this was made from. */
  json?: unknown;
}

export type GivenScalar = Spelled &
  (
    | { type: "string"; value: string }
    // `orFloat`: a whole JavaScript number, which does not say which of the two it is.
    | { type: "integer"; value: Integer; orFloat?: boolean }
    | { type: "float"; value: number }
    | { type: "boolean"; value: boolean }
    // `isInstant`: a JavaScript `Date`, which does not say which of the four kinds it is.
    | { type: "date"; value: TomlDateTime; isInstant?: boolean }
  );

export interface GivenArray extends Spelled {
  type: "array";
  items: Given[];
}

export interface GivenTable extends Spelled {
  type: "table";
  entries: Map<string, Given>;
  /** Typed as dotted keys within an inline table. */
  dotted?: boolean;
  /** Made from an object, whose keys JavaScript lists with the whole numbers first. */
  isFromObject?: boolean;
}

export interface DataOptions {
  /** Leaves out each property that is `undefined` or `null`, at any depth. In an array they are still refused. */
  omitNullish?: boolean | undefined;
}

/** A wrapper that brings its value checked and typed. */
export class GivenWrapper {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ acrossBuilds("TomlVerbatim");

  /** @internal */
  readonly given: Given;
  /** @internal No table holds a null, so this tells a clone from one. */
  readonly tomlVerbatim = null;

  /** @internal */
  constructor(given: Given) {
    this.given = given;
  }
}

function refuse(path: readonly Segment[], what: string): never {
  const place = path.length ? ` at ${excerpt(formatSegments(path))}` : "";
  return fail("cannot-represent", `The value${place} is ${what}, which TOML cannot hold.`);
}

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function dateGiven(text: string, path: readonly Segment[], isInstant = false): Given {
  if (scanDateTime(text, 0) !== text.length) refuse(path, `the date ${excerpt(text)}`);
  return { type: "date", value: new TomlDateTime(text), isInstant };
}

interface Checks extends DataOptions {
  /** Whether `toJSON` is left uncalled, to learn if a value can be written without it. */
  ignoresToJson?: boolean;
}

function objectGiven(value: object, path: Segment[], options: Checks | undefined, open: object[]): Given {
  if (value instanceof GivenWrapper) return value.given;
  if (value instanceof TomlDateTime) return { type: "date", value };
  // By their marks and not their classes, which a structured clone has lost.
  const marked = value as Record<string, unknown>;
  if (marked.tomlDateTime === null && typeof marked.text === "string") return dateGiven(marked.text, path);
  if (marked.tomlFloat === null && "value" in marked) return { type: "float", value: Number(marked.value) };
  if (marked.tomlVerbatim === null) refuse(path, "a clone of a `TomlVerbatim`");
  const tag = tagOf(value);
  if (tag === "Date") {
    const text = (value as Date).toJSON() ?? "Invalid Date";
    return dateGiven(text.replace(".000", ""), path, text.endsWith("Z"));
  }
  // Temporal adds the time zone and the calendar in brackets.
  if (tag.startsWith("Temporal.")) return dateGiven(String(value).replace(/\[.*/, ""), path);
  if (tag !== "Array" && tag !== "Object" && tag !== "Map") refuse(path, `a ${tag} object`);
  if (open.includes(value)) refuse(path, "a cycle");
  if (open.length > LIMITS.depth) fail("too-deep", TOO_DEEP);
  const child = (item: unknown, key: Segment): Given => {
    path.push(key);
    open.push(value);
    const given = toGiven(item, path, options, open);
    open.pop();
    path.pop();
    return given;
  };
  if (Array.isArray(value)) return { type: "array", items: Array.from(value, child) };
  const entries = new Map<string, Given>();
  for (const [key, item] of tag === "Map" ? (value as Map<unknown, unknown>) : Object.entries(value)) {
    if (typeof key !== "string" || !isWellFormed(key)) refuse(path, "a table with a key that is not valid Unicode");
    if (!options?.omitNullish || (item !== undefined && item !== null)) entries.set(key, child(item, key));
  }
  return { type: "table", entries, isFromObject: tag !== "Map" };
}

/** A document's method for its data with every type kept. It is registered, so that it holds across builds. */
export const TYPED_DATA: unique symbol = /* @__PURE__ */ Symbol.for("tomlens.typedData");

/** An object that TOML can hold as it is stays as it is. Only another is replaced by what its `toJSON` returns. */
function objectOrJsonGiven(value: object, path: Segment[], options: Checks | undefined, open: object[]): Given {
  // A document's `toJSON` would turn its dates into strings, and `2.0` into an integer.
  const { toJSON: ownToJson, [TYPED_DATA]: toJSON = ownToJson } = value as { toJSON?: unknown; [TYPED_DATA]?: unknown };
  // A `Date` that is refused is out of TOML's range, and must not turn into a string unnoticed.
  if (typeof toJSON !== "function" || options?.ignoresToJson || tagOf(value) === "Date")
    return objectGiven(value, path, options, open);
  try {
    return objectGiven(value, [...path], { omitNullish: options?.omitNullish, ignoresToJson: true }, [...open]);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
  }
  const json: unknown = toJSON.call(value, String(path.at(-1) ?? ""));
  return { ...(typeof json === "object" && json ? objectGiven(json, path, options, open) : toGiven(json, path)), json };
}

/** Checks JavaScript data and types it. `path` is where it will stand, for messages; `open` its containers. */
export function toGiven(value: unknown, path: Segment[] = [], options?: DataOptions, open: object[] = []): Given {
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
      return value ? objectOrJsonGiven(value, path, options, open) : refuse(path, "null");
    default:
      return refuse(path, value === undefined ? "undefined" : `a ${typeof value}`);
  }
}

/** A scalar's plain spelling, in TOML 1.0. */
export function spellScalar(given: GivenScalar): string {
  if (given.type === "string") return basicString(given.value);
  return given.type === "float" ? spellFloat(given.value) : String(given.value);
}

/** Any value's plain spelling, on one line. */
export function spellPlain(given: Given): string {
  if (given.type === "array") return `[${given.items.map(spellPlain).join(", ")}]`;
  if (given.type !== "table") return spellScalar(given);
  const pairs = Array.from(given.entries, ([key, child]) => `${spellKey(key)} = ${spellPlain(child)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}
