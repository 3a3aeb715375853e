import type { Range } from "../base/changes.js";
import { codeAt, isBare, skipSpaces } from "../base/characters.js";
import { excerpt, fail, locatedIn } from "../base/errors.js";
import { LIMITS, TOO_DEEP } from "../base/limits.js";
import { hasName } from "../values/names.js";
import { leadsWith } from "../values/order.js";
import { basicString, decodeString, isWellFormed, spellKey } from "../values/strings.js";
import { formatSegments, type Segment } from "../values/types.js";
import { readGiven } from "./typed.js";

/** `*` or `[*]`: every child. */
export interface Wildcard {
  readonly wildcard: "key" | "index";
}

/**
 * Every element of an array that has a value (`[=1]`, kept as TOML), starts with a whole name (`[@="flask"]`)
 * or has a leading word (`[~="flask"]`).
 * With keys in `where`, as in `[name="file"]`, it is the element's value at those keys that must have it.
 */
export type Selector = { readonly where: readonly string[] } & (
  | { readonly equals: string }
  | { readonly name: string }
  | { readonly leadingWord: string }
);

export type PathSegment = Segment | Wildcard | Selector;

/** Text such as `bin[0].name`, or its segments. A string segment is always one literal key. */
export type Path = string | readonly PathSegment[];

export const isLiteral = (segment: PathSegment): segment is Segment => typeof segment !== "object";
export const isWildcard = (segment: PathSegment): segment is Wildcard => !isLiteral(segment) && "wildcard" in segment;

const INDEX = /-?\d+(?=[ \t]*\])/y;

/** Reads keys and paths out of a longer text. Its errors have ranges in that text. */
export class PathCursor {
  constructor(
    readonly text: string,
    public position = 0,
  ) {}

  /**
   * A path may start with a dot, and ends at the first character that cannot go on with it.
   * `spaced` allows spaces around its other dots.
   */
  path(spaced = false): PathSegment[] {
    const segments: PathSegment[] = [];
    if (this.take(".") && !/[^\s=#]/.test(this.text.charAt(this.position))) return segments;
    do {
      if (spaced) this.skipSpaces();
      if (this.take("*")) segments.push({ wildcard: "key" });
      else if (segments.length || this.text[this.position] !== "[") segments.push(this.key());
      while (segments.length <= LIMITS.depth && this.take("[")) segments.push(this.bracket());
      if (segments.length > LIMITS.depth) fail("too-deep", TOO_DEEP, this.here);
      if (spaced) this.skipSpaces();
    } while (this.take("."));
    return segments;
  }

  key(): string {
    const { text, position: from } = this;
    if (text[from] === '"' || text[from] === "'") {
      const spelling = this.spelling();
      return /^("""|''')/.test(spelling) ? this.refuse("a key on one line") : decodeString(spelling);
    }
    while (isBare(codeAt(text, this.position))) this.position++;
    return this.position > from ? text.slice(from, this.position) : this.refuse("a key");
  }

  dottedKey(): string[] {
    const keys = [this.key()];
    while (this.take(".")) keys.push(this.key());
    return keys;
  }

  take(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  skipSpaces(): void {
    this.position = skipSpaces(this.text, this.position);
  }

  refuse(expected: string): never {
    const from = this.position;
    const found = /^[^\r\n]/u.exec(this.text.slice(from, from + 2))?.[0] ?? "";
    const hint = found && !/[\s.[\]=]/.test(found) ? " A key with such a character needs quotes." : "";
    const message = `The path needs ${expected} here${found && `, not ${excerpt(found)}`}.${hint}`;
    return fail("bad-path", message, { from, to: from + found.length });
  }

  private bracket(): PathSegment {
    this.skipSpaces();
    INDEX.lastIndex = this.position;
    const index = INDEX.exec(this.text)?.[0];
    let segment: PathSegment;
    if (index) {
      segment = Number(index) + 0;
      if (!Number.isSafeInteger(segment)) this.refuse("a smaller index");
      this.position += index.length;
    } else if (this.take("*")) segment = { wildcard: "index" };
    else segment = this.selector();
    this.skipSpaces();
    return this.take("]") ? segment : this.refuse("`]`");
  }

  private selector(): Selector {
    const first = this.text.charAt(this.position);
    if (/^[\]\r\n]?$/.test(first)) this.refuse('an index, `*`, `=value`, `@="name"`, `~="word"` or `key=value`');
    const where = "=@~".includes(first) ? [] : this.dottedKey();
    this.skipSpaces();
    const mark = ["@", "~"].find((each) => this.take(each));
    if (!this.take("=")) this.refuse("`=` and a value");
    if (!mark) return { where, equals: this.spelling() };
    this.skipSpaces();
    if (!/["']/.test(this.text.charAt(this.position)))
      fail("bad-path", `The ${mark === "@" ? "name" : "word"} after \`${mark}=\` needs quotes.`, this.here);
    const text = decodeString(this.spelling());
    return mark === "@" ? { where, name: text } : { where, leadingWord: text };
  }

  private get here(): Range {
    return { from: this.position, to: this.position };
  }

  /** The value that comes next, as it is typed. */
  private spelling(): string {
    this.skipSpaces();
    const from = this.position;
    this.position = readGiven(this.text, from, "1.1", "bad-path").end;
    return this.text.slice(from, this.position);
  }
}

/** Reads a path into segments. `.` is the document, and so is "", which `formatPath` gives for it. */
export function parsePath(text: string): PathSegment[] {
  if (typeof text !== "string") fail("bad-path", "A path is a string or an array of segments.");
  if (!text) return [];
  const cursor = new PathCursor(text);
  try {
    const segments = cursor.path(true);
    return cursor.position < text.length ? cursor.refuse("`.` or `[`") : segments;
  } catch (error) {
    throw locatedIn(text, error);
  }
}

function formatTest(selector: Selector): string {
  if ("equals" in selector) return `=${selector.equals}`;
  return "name" in selector ? `@=${basicString(selector.name)}` : `~=${basicString(selector.leadingWord)}`;
}

export function formatPath(segments: readonly PathSegment[]): string {
  let text = "";
  for (const segment of segments) {
    const dot = text && ".";
    if (isLiteral(segment)) text += (typeof segment === "string" ? dot : "") + formatSegments([segment]);
    else if (isWildcard(segment)) text += segment.wildcard === "key" ? `${dot}*` : "[*]";
    else text += `[${segment.where.map(spellKey).join(".")}${formatTest(segment)}]`;
  }
  return text;
}

function isSegment(segment: PathSegment): boolean {
  if (typeof segment === "string") return isWellFormed(segment);
  if (typeof segment !== "object") return Number.isSafeInteger(segment);
  if (!segment || isWildcard(segment)) return !!segment;
  const operand = "equals" in segment ? segment.equals : "name" in segment ? segment.name : segment.leadingWord;
  return Array.isArray(segment.where) && typeof operand === "string";
}

/** Whether a string is one that a selector by name or by leading word asks for. */
export const selectsString = (selector: Exclude<Selector, { equals: string }>, text: string): boolean =>
  "name" in selector ? hasName(text, selector.name) : leadsWith(text, selector.leadingWord);

export function toSegments(path: Path): readonly PathSegment[] {
  if (!Array.isArray(path)) return parsePath(path as string);
  if (path.length > LIMITS.depth) fail("too-deep", TOO_DEEP);
  for (const segment of path) {
    if (!isSegment(segment)) fail("bad-path", `${excerpt(String(segment))} is neither a key nor an index.`);
  }
  return path;
}
