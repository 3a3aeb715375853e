// Finds the pairs, elements and headers that stand in a gap as comment lines.
import { lineEnd } from "../base/characters.js";
import type { Gap } from "../syntax/gap.js";
import { findMark } from "../syntax/marks.js";
import { type Entry, statementsOf } from "../syntax/nodes.js";
import { parseSyntax } from "../syntax/parser.js";
import { ARRAY } from "../syntax/tape.js";
import { readComment } from "../values/strings.js";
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
  /** Whether `readComment` makes valid TOML of its lines. Not so for `# token = <yours>` or `## a = 1`. */
  readonly isValid: boolean;
}

const KEY = String.raw`(?:[\w-]+|"[^"\n]*"|'[^'\n]*')`;
const DOTTED_KEY = String.raw`${KEY}(?:[ \t]*\.[ \t]*${KEY}){0,255}`;
const PAIR_START = new RegExp(String.raw`^${DOTTED_KEY}[ \t]*=`);
const HEADER = new RegExp(String.raw`^\[\[?[ \t]*${DOTTED_KEY}[ \t]*\]\]?[ \t]*(?:#|$)`);
const ELEMENT_START = /^(?:["'[{\d+-]|true|false|inf|nan)/;
/** What follows the `=` of a setting that is no valid TOML, and not that of prose such as `0 = never`. */
const SKETCHED_VALUE = /^\D[^=]*=\s*(?:["'[{<$]|\S*\s*(?:#|$))/;

/** The end of the line on which the brackets and strings that open after `from` are closed, or -1. */
function endOfItem(text: string, from: number): number {
  let depth = 0;
  for (let at = findMark(text, "[]{}\n", from); at >= 0; at = findMark(text, "[]{}\n", at + 1)) {
    if (text[at] !== "\n") depth += "[{".includes(text.charAt(at)) ? 1 : -1;
    else if (depth <= 0) return at;
  }
  return -1;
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
  const lines = gap.lines.map((line) => (line.comment && !isBeside(line) ? readComment(line.comment.text) : ""));
  const text = `${lines.join("\n")}\n`;
  let header: CommentedOut | undefined;
  // After one bracket that is never closed, no other is followed to the end of the gap.
  let mayBeLong = true;
  for (let start = 0, from = 0; start < lines.length; ) {
    const line = lines[start] as string;
    const code = line.replace(gap.list ? /^[#\s]*(?:,\s*)?/ : /^[#\s]*/, "");
    const kind = kindOf(gap, code);
    const at = from + line.length - code.length;
    let to = kind && mayBeLong ? endOfItem(text, at) : at + code.length;
    if (to < 0) {
      mayBeLong = !/[[{]|"""|'''/.test(code);
      to = lineEnd(text, at);
    }
    const end = start + (kind ? text.slice(at, to).split("\n").length : 1);
    const { entry, isValid } = kind ? readIn(gap, text.slice(at, to)) : { entry: undefined, isValid: false };
    if (kind && entry && (isValid || (kind === "pair" && SKETCHED_VALUE.test(code)))) {
      const keys = entry.keys.map(({ name }) => name);
      const under = kind === "pair" ? header : undefined;
      found.push({ kind, entry, keys, start, end, header: under, isValid: isValid && !/^\s*#/.test(line) });
      if (kind === "header") header = found.at(-1);
    }
    start = end;
    from = to + 1;
  }
  return found;
}
