// Finds the pairs, elements and headers that stand in a gap as comment lines.
import type { Gap } from "../syntax/gap.js";
import { findMark } from "../syntax/marks.js";
import { type Entry, statementsOf } from "../syntax/nodes.js";
import { parseSyntax } from "../syntax/parser.js";
import { ARRAY } from "../syntax/tape.js";
import { isBeside } from "./policy.js";

export interface CommentedOut {
  readonly kind: "pair" | "element" | "header";
  /** What it reads as, for its keys and its value. The offsets are not the document's. */
  readonly entry: Entry;
  /** The names of its keys. An element has none. */
  readonly keys: readonly string[];
  /** Its lines, as `gap.lines.slice(start, end)`. A long value has several. */
  readonly start: number;
  readonly end: number;
  /** For a pair, the last commented-out header before it in the gap. */
  readonly header: CommentedOut | undefined;
  /** The number of its `#` marks: 2 for `## a = 1` and for `# # a = 1`. */
  readonly depth: number;
  /** Whether its lines are valid TOML without those marks. Not so for `# token = <yours>`. */
  readonly isValid: boolean;
}

const KEY = String.raw`(?:[\w-]+|"[^"\n]*"|'[^'\n]*')`;
const DOTTED_KEY = String.raw`${KEY}(?:[ \t]*\.[ \t]*${KEY}){0,255}`;
const PAIR_START = new RegExp(String.raw`^${DOTTED_KEY}[ \t]*=`);
const HEADER = new RegExp(String.raw`^\[\[?[ \t]*${DOTTED_KEY}[ \t]*\]\]?[ \t]*(?:#|$)`);
const ELEMENT_START = /^(?:["'[{\d+-]|true|false|inf|nan)/;
/** What follows the `=` of a setting that is not valid TOML, and not that of prose such as `0 = never`. */
const SKETCHED_VALUE = /^\D[^=]*=\s*(?:["'[{<$#]|$|\S+\s*(?:#|$))/;
/** A number, boolean or path with words after it. A flag such as `-Clink=/a` has no spaces around its `=`. */
const REMARKED_VALUE = /^\D[^=]* = (?:[\d/~]|\.\/|(?:true|false)\b)/;
/** An element with a remark after it that has no `#` of its own. */
const REMARKED_ELEMENT = /^(?:"[^"]*"|'[^']*')\s*[,(]/;

/** After so many brackets that are never closed, no other is followed to the end of the gap. */
const MOST_LEFT_OPEN = 8;

/** The end of the line on which the brackets and strings that open after `from` are closed, or -1. */
function endOfItem(text: string, from: number): number {
  let depth = 0;
  for (let at = findMark(text, "[]{}\n", from); at >= 0; at = findMark(text, "[]{}\n", at + 1)) {
    if (text[at] !== "\n") depth += "[{".includes(text.charAt(at)) ? 1 : -1;
    else if (depth <= 0) return at;
  }
  return -1;
}

/** A gap's lines as one text, each without as many as `depth` marks, and where each ends. */
function unmarked(lines: readonly string[], depth: number): { text: string; ends: number[] } {
  const marks = new RegExp(`#(?:[ \\t]*#){0,${depth - 1}} ?`);
  const texts = lines.map((line) => line.replace(marks, ""));
  let end = -1;
  return {
    text: `${texts.join("\n")}\n`,
    ends: texts.map(({ length }) => {
      end += length + 1;
      return end;
    }),
  };
}

/** Reads text as it would be read in the gap. Gives its first entry, and whether it is valid. */
function readIn({ list }: Gap, code: string): { entry: Entry | undefined; isValid: boolean } {
  const text = !list ? code : list.kind === ARRAY ? `_=[${code}\n]` : `_={${code}\n}`;
  const { tape, diagnostics } = parseSyntax(text, "1.1");
  const [first] = statementsOf(tape, 0);
  return { entry: list ? first?.value.entries[0] : first, isValid: !diagnostics.length };
}

function kindOf({ list }: Gap, code: string): CommentedOut["kind"] | undefined {
  if (list?.kind === ARRAY) return ELEMENT_START.test(code) ? "element" : undefined;
  return PAIR_START.test(code) ? "pair" : !list && HEADER.test(code) ? "header" : undefined;
}

/**
 * The commented-out items on a gap's own lines, in order.
 *
 *     # [log]            a header, with the keys `log`
 *     # file = "a.log"   a pair under it, with the keys `file`
 */
export function commentedOutIn(gap: Gap): CommentedOut[] {
  const found: CommentedOut[] = [];
  if (!gap.hasComment) return found;
  const lines = gap.lines.map((line) => (isBeside(line) ? "" : gap.slice(line.from, line.to)));
  const byDepth: ReturnType<typeof unmarked>[] = [];
  let header: CommentedOut | undefined;
  let leftOpen = 0;
  /** The code of a line, with the later lines that its value needs. */
  const whole = (code: string, index: number, depth: number): string => {
    if (leftOpen >= MOST_LEFT_OPEN || endOfItem(`${code}\n`, 0) >= 0 || !/[[{]|"""|'''/.test(code)) return code;
    byDepth[depth] ??= unmarked(lines, depth);
    const { text, ends } = byDepth[depth];
    const from = (ends[index] as number) - code.length;
    const to = endOfItem(text, from);
    if (to < 0) leftOpen++;
    return to < 0 ? code : text.slice(from, to);
  };
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const line = lines[start] as string;
    const code = line.replace(gap.list ? /^[# \t]*(?:,[ \t]*)?/ : /^[# \t]*/, "");
    const kind = kindOf(gap, code);
    if (!kind) continue;
    const depth = line.slice(0, -code.length).split("#").length - 1;
    const text = whole(code, start, depth);
    const { entry, isValid } = readIn(gap, text);
    end = start + text.split("\n").length;
    if (
      entry &&
      (isValid ||
        (kind === "pair" ? [SKETCHED_VALUE, REMARKED_VALUE] : [REMARKED_ELEMENT]).some((form) => form.test(code)))
    ) {
      const keys = entry.keys.map(({ name }) => name);
      found.push({ kind, entry, keys, start, end, header: kind === "pair" ? header : undefined, depth, isValid });
      if (kind === "header") header = found.at(-1);
    }
  }
  return found;
}

/** Among strings, a number without a comma is rather a year or an issue. */
const isStrayNumber = ({ list, lines }: Gap, { start }: CommentedOut): boolean =>
  /^[#\s]*\d+\s*$/.test(lines[start]?.comment?.text ?? "") && /^["']/.test(list?.entries[0]?.text ?? "");

/** The commented-out items of a gap that count when owners are decided. */
export const settingsIn = (gap: Gap): CommentedOut[] => commentedOutIn(gap).filter((each) => !isStrayNumber(gap, each));

/** `# Default = 30` and `# 0 = "off"` have the look of prose, unless a key near them has that look too. */
const PROSE_KEY = /^(?:[A-Z][a-z]+|\d+)$/;
/** How many live entries to each side show how the keys of a table look. */
const KEYS_TO_COMPARE = 8;

/** Gives a test of whether one of a gap's commented-out `items` is prose that happens to hold an equals sign. */
export function proseTestFor(gap: Gap, items: readonly CommentedOut[]): (item: CommentedOut) => boolean {
  const live: string[] = [];
  for (const [first, way] of [
    [gap.before, "previous"],
    [gap.after, "next"],
  ] as const) {
    for (let entry = first, steps = 0; entry && !entry.isHeader && steps < KEYS_TO_COMPARE; entry = entry[way], steps++)
      live.push(entry.keys[0]?.name ?? "");
  }
  const isLowerCase = (key: string): boolean => !/^[A-Z\d]/.test(key);
  const looksLikeProse = ({ kind, keys, entry }: CommentedOut): boolean =>
    kind === "pair" && PROSE_KEY.test(keys[0] ?? "") && !keys[1] && entry.text.startsWith(keys[0] as string);
  const others = items.flatMap((item) => (item.kind === "pair" && !looksLikeProse(item) && item.keys[0]) || []);
  const isAmongLowerCase = (keys: readonly string[]): boolean => keys.length > 0 && keys.every(isLowerCase);
  const [inTable, underHeader] = [isAmongLowerCase([...live, ...others]), isAmongLowerCase(others)];
  return (item) => looksLikeProse(item) && (item.header ? underHeader : inTable);
}
