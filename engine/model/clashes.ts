// Says what is wrong with a header or pair that breaks a definition rule.
import { lineStart, nextLineStart, skipSpacesBack } from "../base/characters.js";
import { type Diagnostic, type ErrorCode, excerpt, type Fix } from "../base/errors.js";
import { ARRAY, ARRAY_HEADER, INLINE_TABLE, PAIR, TABLE_HEADER, type Tape } from "../syntax/tape.js";
import type { Clash } from "./definitions.js";

const DEFINED_AS = {
  section: "a table, defined by its header",
  implied: "a table, defined by the header of a table within it",
  dotted: "a table, defined by dotted keys",
  array: "an array of tables",
};

function describeClash(tape: Tape, { entry, key, earlier, as }: Clash): [ErrorCode, string] {
  const kind = tape.kind(entry);
  const extendsIt = kind !== PAIR || tape.isKey(key + 1);
  if (as === "value") {
    const held = tape.kind(earlier + 1);
    if (!extendsIt) return ["duplicate-key", "defined. A key can have only one value"];
    if (held === INLINE_TABLE)
      return ["closed-table", "an inline table. Nothing can be added to it outside its braces"];
    if (held === ARRAY) return ["closed-table", "an array. Nothing can be added to it outside its brackets"];
    return ["duplicate-key", "a value, so it cannot also be a table"];
  }
  const what = DEFINED_AS[as];
  if (!extendsIt) return ["duplicate-key", what];
  if (kind === PAIR) return ["closed-table", `${what}. Dotted keys elsewhere cannot add to it`];
  if (kind === ARRAY_HEADER) return ["duplicate-table", `${what}, so it cannot also be an array of tables`];
  return [
    "duplicate-table",
    `${what}. ${as === "array" ? "Its headers have double brackets" : "A table is defined only once"}`,
  ];
}

const headerAt = (tape: Tape, node: number): number => {
  let header = node;
  while (header > 0 && tape.kind(header) <= PAIR) header--;
  return header;
};

/** The blank lines and then the comment lines that end at `line`, after `floor`. With no blank line, neither. */
function leadIn(text: string, line: number, floor: number): { blanks: string; comments: string } {
  const lines = text.slice(floor, line).split(/(?<=\n)/);
  const start = lines.findLastIndex((each) => !each.includes("#")) + 1;
  const gap = lines.slice(0, start).findLastIndex((each) => each.trim()) + 1;
  return { blanks: lines.slice(gap, start).join(""), comments: start ? lines.slice(start).join("") : "" };
}

/** Moves the pairs under a repeated header, and the comment that opens it, to the end of the table's first section. */
function joinTables(tape: Tape, header: number, first: number): Fix | undefined {
  const { text } = tape;
  const sectionEnd = (start: number): number => {
    let last = start;
    while (tape.end(last) < tape.size && tape.kind(tape.end(last)) === PAIR) last = tape.end(last);
    return nextLineStart(text, tape.to(last));
  };
  const line = lineStart(text, tape.from(header));
  const { blanks, comments } = leadIn(text, line, sectionEnd(headerAt(tape, header - 1)));
  const from = line - comments.length - blanks.length;
  const to = sectionEnd(header);
  const target = sectionEnd(first);
  const body = comments + text.slice(tape.to(header), to).replace(/^[ \t]*(\r?\n)?/, "");
  const insert = !body || body.endsWith("\n") ? body : body + (text[from - 2] === "\r" ? "\r\n" : "\n");
  if (target > from) return undefined;
  return {
    title: "Join the two tables",
    changes: [
      { from: target, to: target, insert },
      { from, to, insert: "" },
    ],
  };
}

/** How many trailing spaces after a pair are looked through for the end of its line. */
const LONGEST_LINE_TAIL = 200;

/** Moves a dotted pair into the braces of the inline table that it extends. */
function moveIntoBraces(tape: Tape, pair: number, key: number, table: number): Fix | undefined {
  const { text } = tape;
  const from = lineStart(text, tape.from(pair));
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(tape.to(pair), tape.to(pair) + LONGEST_LINE_TAIL));
  const at = skipSpacesBack(text, tape.to(table) - 1);
  if (!rest || from < tape.to(table) || tape.spelling(table).includes("\n")) return undefined;
  const insert = `${/[{,]/.test(text.charAt(at - 1)) ? "" : ","} ${text.slice(tape.from(key + 1), tape.to(pair))}`;
  const line = { from, to: tape.to(pair) + rest[0].length, insert: "" };
  return { title: "Move it into the braces", changes: [{ from: at, to: at, insert }, line] };
}

/** Gives double brackets to some headers. */
function doubleBrackets(tape: Tape, headers: readonly number[], title: string): Fix {
  const changes = headers.map((node) => ({
    from: tape.from(node),
    to: tape.to(node),
    insert: `[${tape.spelling(node)}]`,
  }));
  return { title, changes };
}

/** In order of preference. Two tables that share a key cannot be joined, and were meant as an array. */
function fixesFor(tape: Tape, { entry, key, earlier, as }: Clash, clashes: readonly Clash[]): (Fix | undefined)[] {
  const kind = tape.kind(entry);
  const first = headerAt(tape, earlier);
  if (kind !== PAIR && as === "section" && tape.end(first) === earlier + 1) {
    const repeats = clashes.filter((each) => each.earlier === earlier && tape.kind(each.entry) === TABLE_HEADER);
    const array = doubleBrackets(tape, [first, ...repeats.map((each) => each.entry)], "Make them an array of tables");
    return kind === TABLE_HEADER ? [joinTables(tape, entry, first), array] : [array];
  }
  if (kind === TABLE_HEADER && as === "array") return [doubleBrackets(tape, [entry], "Use double brackets")];
  const extendsInline =
    kind === PAIR && as === "value" && tape.isKey(key + 1) && tape.kind(earlier + 1) === INLINE_TABLE;
  return extendsInline ? [moveIntoBraces(tape, entry, key, earlier + 1)] : [];
}

/** Fixes can cost a pass over a table each, so only the first few clashes get one. */
const MOST_FIXES = 50;

export function explainClashes(tape: Tape, clashes: readonly Clash[]): Diagnostic[] {
  return clashes.map((clash, i) => {
    const [code, reason] = describeClash(tape, clash);
    const from = tape.from(clash.entry + 1);
    const to = tape.to(clash.key);
    const related = [{ from: tape.from(clash.earlier), to: tape.to(clash.earlier), message: "First defined here." }];
    const message = `${excerpt(tape.text.slice(from, to))} is already ${reason}.`;
    const fixes = i < MOST_FIXES ? fixesFor(tape, clash, clashes).filter((fix) => !!fix) : [];
    return { severity: "error", code, message, from, to, related, ...(fixes[0] && { fixes }) };
  });
}
