// `JSON.parse` rounds numbers, reorders keys such as "1" and refuses comments. This reader keeps all three.
import { LIMITS } from "../../../../engine/internal";

export class JsonNumber {
  constructor(readonly spelling: string) {}
}

export interface JsonNode {
  value: null | boolean | string | JsonNumber | JsonNode[] | Map<string, JsonNode>;
  /** The lines of the comments before it, and of one that ends its line. */
  comments: string[];
  /** Whether its key stood earlier in the object too, with a value that this one replaces. */
  isRepeat?: boolean;
}

/** JSON that cannot be read, or has no TOML equal. The message is written for the user. */
export class DataError extends Error {}

const SPACE = /\s*/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const COMMENT_BESIDE = /[ \t]*(?:\/\/.*|\/\*.*?\*\/(?=[ \t]*\r?\n))/y;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;

const linesOf = (comment = ""): string[] =>
  comment
    .replace(/^\s*\/\/+|^\s*\/\*+|\*+\/$/g, "")
    .split("\n")
    .map((line) => line.replace(/^\s*\*(?!\S)/, "").trim())
    .filter(Boolean);

class JsonReader {
  /** The comments read so far that have no node yet. */
  private pending: string[] = [];

  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  node(depth: number): JsonNode {
    if (depth > LIMITS.depth) throw new DataError(`Data may nest at most ${LIMITS.depth} levels deep.`);
    const next = this.peek();
    const comments = this.pending.splice(0);
    const value = next === "{" ? this.object(depth) : next === "[" ? this.array(depth) : this.scalar();
    return { value, comments: comments.concat(this.pending.splice(0)) };
  }

  /** Skips spaces and comments, and gives the character after them. */
  peek(): string {
    for (this.take(SPACE); this.text[this.position] === "/"; this.take(SPACE)) {
      this.pending = this.pending.concat(linesOf(this.take(COMMENT) ?? this.refuse("a comment that is closed")));
    }
    return this.text.charAt(this.position);
  }

  /** The comments after the last node. */
  leftOver = (): string[] => this.pending;

  private object(depth: number): Map<string, JsonNode> {
    const members = new Map<string, JsonNode>();
    this.entries("}", () => {
      const key = this.string() ?? this.refuse("a key in double quotes");
      if (this.peek() !== ":") this.refuse("`:`");
      this.position++;
      const node = this.node(depth + 1);
      const earlier = members.get(key);
      if (earlier) Object.assign(node, { isRepeat: true, comments: earlier.comments.concat(node.comments) });
      members.set(key, node);
      return node;
    });
    return members;
  }

  private array(depth: number): JsonNode[] {
    const elements: JsonNode[] = [];
    this.entries("]", () => {
      const node = this.node(depth + 1);
      elements.push(node);
      return node;
    });
    return elements;
  }

  /** From an opening bracket to its `closer`. The last entry may have a comma. */
  private entries(closer: string, readEntry: () => JsonNode): void {
    let last: JsonNode | undefined;
    for (this.position++; this.peek() !== closer; ) {
      last = readEntry();
      const next = this.peek();
      if (next === ",") this.position++;
      else if (next !== closer) this.refuse(`\`,\` or \`${closer}\``);
      last.comments = last.comments.concat(this.pending.splice(0), linesOf(this.take(COMMENT_BESIDE)));
    }
    if (last) last.comments = last.comments.concat(this.pending.splice(0));
    this.position++;
  }

  private scalar(): JsonNode["value"] {
    const digits = this.take(NUMBER);
    if (digits) return new JsonNumber(digits);
    const word = this.take(WORD);
    return word ? JSON.parse(word) : (this.string() ?? this.refuse("a value"));
  }

  private string(): string | undefined {
    const spelling = this.take(STRING);
    try {
      return spelling && JSON.parse(spelling);
    } catch {
      return this.refuse("a string with only JSON's escapes, and no raw tab");
    }
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private refuse(wanted: string): never {
    throw new DataError(`Line ${this.text.slice(0, this.position).split("\n").length} needs ${wanted}.`);
  }
}

/**
 * The value that starts at an offset, and where it ends. Where only comments follow, it takes those too.
 * Throws only `DataError`.
 */
export function readJsonAt(text: string, from: number): { root: JsonNode; to: number } {
  const reader = new JsonReader(text, from);
  const root = reader.node(0);
  const to = reader.position;
  if (reader.peek()) return { root, to };
  return { root: { ...root, comments: root.comments.concat(reader.leftOver()) }, to: text.length };
}
