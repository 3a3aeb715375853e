// Data straight from the text, with no tape. This reader explains nothing: at the first mistake it gives up, and the
// parser says what is wrong. The tokens are the parser's own, and `read.test.ts` holds the two to the same results.
import {
  APOSTROPHE,
  BOM,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  CR,
  codeAt,
  DOT,
  END,
  EQUALS,
  HASH,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from "../base/characters.js";
import { isTooLarge, LIMITS } from "../base/limits.js";
import { COMMON_ELEMENT, COMMON_PAIR, Scanner, type Version } from "../syntax/scanner.js";
import { scalarAt } from "../syntax/tape.js";
import { setOwn, type TomlTable, type TomlValue } from "../values/types.js";

/** How a table or array that later lines may add to was defined. A value in brackets or braces is none of these. */
type Definition = "section" | "implied" | "dotted" | "array";

const BARE_KEY = /[\w-]+/y;
const GIVE_UP = Symbol("give up");

const { hasOwn } = Object;

class OnePassReader extends Scanner {
  private readonly definitions = new Map<TomlValue | undefined, Definition>();

  protected override report(): never {
    throw GIVE_UP;
  }

  document(): TomlTable {
    const { text } = this;
    const root: TomlTable = {};
    let table = root;
    if (codeAt(text, 0) === BOM) this.position = 1;
    for (let code = this.skipTrivia(); code !== END; code = this.skipTrivia()) {
      if (code === OPEN_BRACKET) table = this.header(root);
      else this.pair(table, 0);
      if (codeAt(text, this.position) === LF) continue;
      const after = this.peek();
      if (after !== LF && after !== HASH && after !== CR && after !== END) this.report();
    }
    return root;
  }

  /** Gives the table that the header opens. */
  private header(root: TomlTable): TomlTable {
    const { definitions } = this;
    const isArray = codeAt(this.text, this.position + 1) === OPEN_BRACKET;
    this.position += isArray ? 2 : 1;
    let parent = root;
    let key = this.key();
    for (let depth = 1; this.peek() === DOT; key = this.keyAfterDot(depth++)) {
      const child = this.child(parent, key, "implied");
      const definition = definitions.get(child) ?? this.report();
      parent = (definition === "array" ? (child as TomlValue[]).at(-1) : child) as TomlTable;
    }
    this.expect(CLOSE_BRACKET);
    if (!isArray) return this.define(parent, key, "section");
    this.expect(CLOSE_BRACKET);
    const array = this.child(parent, key, "array");
    if (definitions.get(array) !== "array") this.report();
    const table = {};
    (array as TomlValue[]).push(table);
    return table;
  }

  /** The value at a key. If there is none yet, a new table or array with that definition. */
  private child(parent: TomlTable, key: string, definition: Definition): TomlValue {
    if (hasOwn(parent, key)) return parent[key] as TomlValue;
    const child = definition === "array" ? [] : {};
    setOwn<TomlValue>(parent, key, child);
    this.definitions.set(child, definition);
    return child;
  }

  /** A table is defined once, though longer headers may have named it before. Dotted keys may go on adding to theirs. */
  private define(parent: TomlTable, key: string, definition: "section" | "dotted"): TomlTable {
    if (!hasOwn(parent, key)) return this.child(parent, key, definition) as TomlTable;
    const table = parent[key];
    const earlier = this.definitions.get(table);
    if (earlier === "implied") this.definitions.set(table, definition);
    else if (earlier !== "dotted" || definition !== "dotted") this.report();
    return table as TomlTable;
  }

  private pair(within: TomlTable, outerDepth: number): void {
    const { text, position } = this;
    let table = within;
    let depth = outerDepth;
    let key: string;
    let value: TomlValue;
    COMMON_PAIR.lastIndex = position;
    if (COMMON_PAIR.test(text)) {
      const to = COMMON_PAIR.lastIndex;
      const keyEnd = text.indexOf(" ", position);
      const valueStart = keyEnd + " = ".length;
      key = text.slice(position, keyEnd);
      this.position = to;
      value = to > valueStart ? text.slice(valueStart + 1, to - 1) : this.value(text.charCodeAt(to), depth);
    } else {
      for (key = this.key(); this.peek() === DOT; key = this.keyAfterDot(++depth)) {
        table = this.define(table, key, "dotted");
      }
      this.expect(EQUALS);
      value = this.value(this.peek(), depth);
    }
    if (hasOwn(table, key)) this.report();
    setOwn(table, key, value);
  }

  private key(): string {
    const { text } = this;
    const code = this.peek();
    const from = this.position;
    if (code === QUOTE || code === APOSTROPHE) {
      if (codeAt(text, from + 1) === code && codeAt(text, from + 2) === code) this.report();
      return scalarAt(text, this.string(code), from, this.position) as string;
    }
    BARE_KEY.lastIndex = from;
    if (!BARE_KEY.test(text)) this.report();
    this.position = BARE_KEY.lastIndex;
    return text.slice(from, this.position);
  }

  private keyAfterDot(depth: number): string {
    if (depth >= LIMITS.depth) this.report();
    this.position++;
    return this.key();
  }

  private expect(code: number): void {
    if (codeAt(this.text, this.position++) !== code) this.report();
  }

  private value(code: number, depth: number): TomlValue {
    if (code === OPEN_BRACKET || code === OPEN_BRACE) {
      if (depth >= LIMITS.depth) this.report();
      this.position++;
      return code === OPEN_BRACKET ? this.array(depth + 1) : this.inlineTable(depth + 1);
    }
    const from = this.position;
    const kind = code === QUOTE || code === APOSTROPHE ? this.string(code) : this.bareValue(false);
    return scalarAt(this.text, kind, from, this.position);
  }

  private array(depth: number): TomlValue[] {
    const { text } = this;
    const array: TomlValue[] = [];
    for (COMMON_ELEMENT.lastIndex = this.position; COMMON_ELEMENT.test(text); ) {
      const to = COMMON_ELEMENT.lastIndex;
      array.push(text.slice(text.indexOf(text[to - 2] as string, this.position) + 1, to - 2));
      this.position = to;
    }
    for (let code = this.skipTrivia(); code !== CLOSE_BRACKET; code = this.skipTrivia()) {
      array.push(this.value(code, depth));
      if (this.skipTrivia() !== COMMA) break;
      this.position++;
    }
    this.expect(CLOSE_BRACKET);
    return array;
  }

  /** In TOML 1.0 it stays on one line, and has no comma at its end. */
  private inlineTable(depth: number): TomlTable {
    const isStrict = this.version === "1.0";
    const table: TomlTable = {};
    let code = isStrict ? this.peek() : this.skipTrivia();
    while (code !== CLOSE_BRACE) {
      this.pair(table, depth);
      if ((isStrict ? this.peek() : this.skipTrivia()) !== COMMA) break;
      this.position++;
      code = isStrict ? this.peek() : this.skipTrivia();
      if (isStrict && code === CLOSE_BRACE) this.report();
    }
    this.expect(CLOSE_BRACE);
    return table;
  }
}

/** The data of a valid document, or undefined for any other text. */
export function readInOnePass(text: string, version: Version): TomlTable | undefined {
  if (isTooLarge(text)) return undefined;
  try {
    return new OnePassReader(text, version).document();
  } catch (error) {
    if (error === GIVE_UP) return undefined;
    throw error;
  }
}
