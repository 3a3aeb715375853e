// `JSON.parse` rounds numbers, reorders keys such as "1" and refuses comments. The parser's visitor keeps all three.
import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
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

const GOOD_STRING = "a string with only JSON's escapes, and no raw tab";

/** What the text needs where the parser stops. Any other error wants a value, or a key. */
const NEEDS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  ColonExpected: "`:`",
  InvalidCharacter: GOOD_STRING,
  InvalidEscapeCharacter: GOOD_STRING,
  InvalidUnicode: GOOD_STRING,
  UnexpectedEndOfComment: "a comment that is closed",
  UnexpectedEndOfNumber: "the rest of its number",
  UnexpectedEndOfString: "a closing quote",
};

const linesOf = (comment: string): string[] =>
  comment
    .replace(/^\/\/+|^\/\*+|\*+\/$/g, "")
    .split("\n")
    .map((line) => line.replace(/^\s*\*(?!\S)/, "").trim())
    .filter(Boolean);

/** An object or array that is being read. */
interface Open {
  node: JsonNode;
  members: JsonNode[] | Map<string, JsonNode>;
  /** The key whose value comes next. */
  key?: string;
  last?: JsonNode;
  /** Whether `last` has had its comma. */
  hasComma: boolean;
}

/** Thrown to stop the parser, which would go on through whatever follows the value. */
const END_OF_VALUE = Symbol("end of value");

/** Builds the nodes of one value from what the parser meets. */
class NodeBuilder implements JSONVisitor {
  root: JsonNode | undefined;
  /** Where the latest value or comma ends. */
  end = 0;
  /** The comments read so far that have no node yet. */
  pending: string[] = [];
  private readonly open: Open[] = [];

  constructor(
    private readonly text: string,
    private readonly refuse: (offset: number, needed: string) => never,
  ) {}

  onObjectBegin = (): void => this.begin(new Map());
  onArrayBegin = (): void => this.begin([]);
  onObjectEnd = (offset: number): void => this.close(offset, "}");
  onArrayEnd = (offset: number): void => this.close(offset, "]");

  onObjectProperty = (key: string): void => {
    (this.open.at(-1) as Open).key = key;
  };

  onLiteralValue = (value: null | boolean | string | number, offset: number, length: number): void => {
    this.end = offset + length;
    this.add(typeof value === "number" ? new JsonNumber(this.text.slice(offset, this.end)) : value);
  };

  onSeparator = (separator: string, offset: number): void => {
    if (separator !== ",") return;
    (this.open.at(-1) as Open).hasComma = true;
    this.end = offset + 1;
  };

  /** A comment before an entry's comma is that entry's, and so is one that ends the comma's line. */
  onComment = (offset: number, length: number): void => {
    const lines = linesOf(this.text.slice(offset, offset + length));
    const { last, hasComma, key } = this.open.at(-1) ?? {};
    const followsComma = /^[ \t]*$/.test(this.text.slice(this.end, offset));
    const isBeside = followsComma && /^[ \t]*\r?\n/.test(this.text.slice(offset + length, offset + length + 80));
    const comments = last && key === undefined && (!hasComma || isBeside) ? last.comments : this.pending;
    for (const line of lines) comments.push(line);
  };

  onError = (code: Parameters<typeof printParseErrorCode>[0], offset: number): void => {
    const open = this.open.at(-1);
    if (this.root && !open) throw END_OF_VALUE;
    const isObject = open?.members instanceof Map;
    const needsComma = open?.last && !open.hasComma && open.key === undefined;
    const entry = isObject && open.key === undefined ? "a key in double quotes" : "a value";
    this.refuse(
      offset,
      NEEDS[printParseErrorCode(code)] ?? (needsComma ? `\`,\` or \`${isObject ? "}" : "]"}\`` : entry),
    );
  };

  private begin(members: Open["members"]): void {
    if (this.open.length > LIMITS.depth) throw new DataError(`Data may nest at most ${LIMITS.depth} levels deep.`);
    this.open.push({ node: this.add(members), members, hasComma: false });
  }

  private close(offset: number, bracket: string): void {
    // At the end of the text the bracket is missing, which the parser reports next.
    if (this.text[offset] !== bracket) return;
    const { node, last = node } = this.open.pop() as Open;
    last.comments = last.comments.concat(this.pending.splice(0));
    this.end = offset + 1;
  }

  private add(value: JsonNode["value"]): JsonNode {
    const node: JsonNode = { value, comments: this.pending.splice(0) };
    const open = this.open.at(-1);
    if (!open) this.root = node;
    else if (Array.isArray(open.members)) open.members.push(node);
    else {
      const earlier = open.members.get(open.key as string);
      if (earlier) Object.assign(node, { isRepeat: true, comments: earlier.comments.concat(node.comments) });
      open.members.set(open.key as string, node);
    }
    if (open) Object.assign(open, { key: undefined, last: node, hasComma: false });
    return node;
  }
}

/**
 * The value that starts at an offset, and where it ends. Where only comments follow, it takes those too.
 * Throws only `DataError`.
 */
export function readJsonAt(text: string, from: number): { root: JsonNode; to: number } {
  const rest = text.slice(from);
  const builder = new NodeBuilder(rest, (offset, needed) => {
    throw new DataError(`Line ${text.slice(0, from + offset).split("\n").length} needs ${needed}.`);
  });
  try {
    visit(rest, builder, { allowTrailingComma: true });
  } catch (error) {
    if (error !== END_OF_VALUE) throw error;
    return { root: builder.root as JsonNode, to: from + builder.end };
  }
  const root = builder.root as JsonNode;
  return { root: { ...root, comments: root.comments.concat(builder.pending) }, to: text.length };
}

/** A line with another object. After an array, a line with another array, unless it could be a TOML header. */
const NEXT_OBJECT = /\s*(?:\/\/.*\n\s*)*\{/y;
const NEXT_ARRAY = /\s*(?:\/\/.*\n\s*)*(?:\{|\[(?!\[?\s*[A-Za-z_][^,\n]*(?:\n|$)))/y;

/** As `readJsonAt`, and also the values on the lines after it, as JSON Lines has them. */
export function readJsonLinesAt(text: string, from: number): { roots: JsonNode[]; to: number } {
  const roots: JsonNode[] = [];
  for (let at = from; ; ) {
    const { root, to } = readJsonAt(text, at);
    roots.push(root);
    const next = Array.isArray(root.value) ? NEXT_ARRAY : NEXT_OBJECT;
    next.lastIndex = at = to;
    if (!next.test(text)) return { roots, to };
  }
}
