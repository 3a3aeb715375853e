import { type Location, locate, locatedIn } from "./base/errors.js";
import { checkedChoice } from "./base/suggest.js";
import { COMMENT_PLACES, type CommentPlace, commentOf } from "./decor/attached.js";
import { directivesIn, topGap } from "./decor/directives.js";
import type { Structure } from "./decor/structure.js";
import { carrierOf, dataOf, type Item, keyOf, orderedChildren, Table } from "./model/items.js";
import { isWildcard, type Path, toSegments } from "./model/path.js";
import { refuse, resolve } from "./model/resolve.js";
import { type Json, jsonOf, taggedOf, type Visit, walk } from "./model/walk.js";
import type { TomlDateTime } from "./values/dates.js";
import { TYPED_DATA } from "./values/given.js";
import { fromTagged, type Tagged } from "./values/tagged.js";
import { describeType, type TomlTable, type TomlType, type TomlValue } from "./values/types.js";

const PARTS = ["key", "value"] as const;

/** What a getter calls the types that it takes together. Only the kinds of date and time have a hyphen in their names. */
const familyOf = (type: string): string =>
  type.includes("-") ? "date or time" : type === "integer" || type === "float" ? "number" : type;

/** The half of a `Document` that reads. Where a path has several matches, all but `get` and `walk` read the first. */
export abstract class ReadableDocument {
  /** @internal */
  protected abstract get structure(): Structure;

  /** A copy of the value, or undefined. With a wildcard in the path, an array of every match. */
  get(path: Path): TomlValue | undefined {
    const segments = toSegments(path);
    const items = this.find(segments);
    return segments.some(isWildcard) ? items.map(dataOf) : items[0] && dataOf(items[0]);
  }

  has(path: Path): boolean {
    return this.find(path).length > 0;
  }

  typeOf(path: Path): TomlType | undefined {
    return this.find(path)[0]?.type as TomlType | undefined;
  }

  /** A table's keys in source order. Undefined where there is no table. */
  keys(path: Path = []): string[] | undefined {
    const [item] = this.find(path);
    return item instanceof Table ? orderedChildren(item).map(({ key }) => key as string) : undefined;
  }

  // The typed getters give the fallback where the path is missing. They throw `wrong-type` on another type.

  getString(path: Path): string | undefined;
  getString<T>(path: Path, fallback: T): string | T;
  getString(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "string", fallback);
  }

  /** A `number` where that is exact, else a `bigint`. */
  getInteger(path: Path): number | bigint | undefined;
  getInteger<T>(path: Path, fallback: T): number | bigint | T;
  getInteger(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "integer", fallback);
  }

  getFloat(path: Path): number | undefined;
  getFloat<T>(path: Path, fallback: T): number | T;
  getFloat(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "float", fallback);
  }

  /** An integer or a float, as people write `timeout = 5` for either. An integer past 2^53 is rounded. */
  getNumber(path: Path): number | undefined;
  getNumber<T>(path: Path, fallback: T): number | T;
  getNumber(path: Path, fallback?: unknown): unknown {
    const value = this.typed(path, "number", undefined);
    return value === undefined ? fallback : Number(value);
  }

  getBoolean(path: Path): boolean | undefined;
  getBoolean<T>(path: Path, fallback: T): boolean | T;
  getBoolean(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "boolean", fallback);
  }

  /** Any of the four kinds of date and time. */
  getDateTime(path: Path): TomlDateTime | undefined;
  getDateTime<T>(path: Path, fallback: T): TomlDateTime | T;
  getDateTime(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "date or time", fallback);
  }

  getArray(path: Path): TomlValue[] | undefined;
  getArray<T>(path: Path, fallback: T): TomlValue[] | T;
  getArray(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "array", fallback);
  }

  getTable(path: Path): TomlTable | undefined;
  getTable<T>(path: Path, fallback: T): TomlTable | T;
  getTable(path: Path, fallback?: unknown): unknown {
    return this.typed(path, "table", fallback);
  }

  /** An item's comment in a place, without its `#` marks. Undefined where it has none. */
  getComment(path: Path, place: CommentPlace): string | undefined {
    checkedChoice(place, COMMENT_PLACES, "place for a comment");
    const [item] = this.find(path);
    return item && commentOf(this.structure, item, place);
  }

  /** The text after `#:NAME` at the top of the file, a line for each such directive. Undefined where there is none. */
  getDirective(name: string): string | undefined {
    const texts = directivesIn(topGap(this.structure.source), name).map(({ text }) => text);
    return texts.length ? texts.join("\n") : undefined;
  }

  /**
   * Where an item is written, for an error of your own: its pair, element or header, or only a part of that
   * if it has one. Undefined where the path is missing.
   */
  locate(path: Path, part?: (typeof PARTS)[number] | null): Location | undefined {
    if (part !== undefined && part !== null) checkedChoice(part, PARTS, "part of an item");
    const [item] = this.find(path);
    if (!item) return undefined;
    const { start } = this.structure.source;
    const narrow = part === "key" ? keyOf(item) : part ? item.entry?.value : undefined;
    return locate(this.toString(), narrow ?? carrierOf(item) ?? { from: start, to: start });
  }

  /** The entries and tables within a path, at any depth, in source order. */
  walk(path: Path = []): Visit[] {
    return this.find(path).flatMap(walk);
  }

  /** The data as toml-test's JSON, in which each value says its type. */
  toTagged(): Tagged {
    return taggedOf(this.structure.tables.root);
  }

  /** The data for `JSON.stringify`. What JSON lacks is a string: dates, `inf`, `nan`, and integers past 2^53. */
  toJSON(): Json {
    return jsonOf(this.structure.tables.root);
  }

  /** @internal What is written where a document is given as a value. */
  [TYPED_DATA](): unknown {
    return fromTagged(this.toTagged());
  }

  /** @internal What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  private find(path: Path): Item[] {
    return resolve(this.structure.tables.root, toSegments(path))
      .filter(({ rest }) => !rest.length)
      .map(({ item }) => item);
  }

  private typed(path: Path, wanted: string, fallback: unknown): unknown {
    const [item] = this.find(path);
    if (!item) return fallback;
    if (wanted === item.type || wanted === familyOf(item.type)) return dataOf(item);
    try {
      return refuse("wrong-type", item, `is ${describeType(item.type)}, not ${describeType(wanted)}.`);
    } catch (error) {
      throw locatedIn(this.toString(), error);
    }
  }
}
