import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  CR,
  codeAt,
  DELETE,
  END,
  HASH,
  isDigit,
  LF,
  lineEnd,
  MINUS,
  QUOTE,
  SPACE,
  skipSpaces,
  skipSpacesBack,
  TAB,
  ZERO,
} from "../base/characters.js";
import type { Diagnostic } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { missingSeconds, scanDateTime } from "../values/dates.js";
import { EXACT_DIGITS, fitsInt64 } from "../values/numbers.js";
import { explain, type Mistake } from "./mistakes.js";
import { BOOLEAN, DATE_TIME, FLOAT, INTEGER, INVALID, PLAIN_STRING, STRING } from "./tape.js";

export type Version = "1.0" | "1.1";

const INTEGER_SPELLING = /^(?:[+-]?(?:0|[1-9][\d_]*)|0x[\dA-Fa-f][\dA-Fa-f_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/;
const FLOAT_SPELLING = /^[+-]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?)$/;
const LOOSE_UNDERSCORE = /_(?![\dA-Fa-f])|^(?!0x).*_[eE]/;
const ESCAPE = /\\(?:[btnfr"\\]|(e|x[\dA-Fa-f]{2})|u([\dA-Fa-f]{4})|U([\dA-Fa-f]{8}))/y;
const NEXT_STATEMENT = /\r?\n(?:\[|[\w.-]+ *=)/g;

/** Most strings are printable ASCII on one line, with no escape. A pattern reads those fastest, above all on a first call. */
const COMMON_STRING = /"[ !#-[\]-~]*"(?!")|'[ -&(-~]*'(?!')/y;
/** How most pairs start, in one step: a bare key and ` = `, with the value if that is a common string. */
export const COMMON_PAIR: RegExp = new RegExp(`[\\w-]+ = (?:${COMMON_STRING.source}|(?=[!-~]))`, "y");
/** How most elements go on: a common string and its comma. */
export const COMMON_ELEMENT: RegExp = new RegExp(`[ \\n]*(?:${COMMON_STRING.source}),`, "y");
const COMMON_BOOLEAN = /(?:true|false)(?=[ \n,\]}])/y;
/** The rest of a comment, and the comment lines after it, while they are printable ASCII. */
const COMMENT_TEXT = /[ -~]*(?:\n[ \t\n]*#[ -~]*){0,99}/y;
const STRING_TEXT = /[ !#-&(-[\]-~]*/y;

/** More than an integer that fits can have, without leading zeros: `0b`, and 64 digits with an underscore each. */
const LONGEST_INTEGER = 140;

function skipRun(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

const isLineEnd = (code: number): boolean => code === LF || code === CR || code === END;
const endsEntry = (code: number): boolean => code === COMMA || code === CLOSE_BRACKET || code === CLOSE_BRACE;
const endsValue = (code: number): boolean =>
  isLineEnd(code) || endsEntry(code) || code === SPACE || code === TAB || code === HASH;

/** Reads TOML's tokens. Each method starts at `position`, leaves it after what it read, and reports what is wrong. */
export class Scanner {
  readonly diagnostics: Diagnostic[] = [];
  protected position = 0;
  /** The end of the last line with a mistake. What follows a mistake on its line is rarely a second one. */
  protected quietUntil = -1;

  constructor(
    protected readonly text: string,
    protected readonly version: Version,
  ) {}

  /** Records a mistake, unless the line on which it shows, `seenAt`, already has one. */
  protected report(mistake: Mistake, from: number, to = from, seenAt = from): void {
    if (seenAt <= this.quietUntil) return;
    this.quietUntil = lineEnd(this.text, seenAt);
    if (this.diagnostics.length <= LIMITS.diagnostics) this.diagnostics.push(explain(mistake, this.text, from, to));
  }

  /** Skips spaces and tabs, and gives the character after them. */
  protected peek(): number {
    this.position = skipSpaces(this.text, this.position);
    return codeAt(this.text, this.position);
  }

  /** ws-comment-newline = *( wschar / [ comment ] newline ). Gives the character after it. */
  protected skipTrivia(): number {
    const { text } = this;
    let at = this.position;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === LF || code === SPACE || code === TAB) at++;
      else if (code === HASH) at = this.comment(at);
      else if (code === CR) at = codeAt(text, at + 1) === LF ? at + 2 : this.unusual(at);
      else {
        this.position = at;
        return code;
      }
    }
    this.position = at;
    return END;
  }

  /** comment = "#" *non-eol */
  private comment(from: number): number {
    const { text } = this;
    for (let at = from + 1; ; at = this.unusual(at)) {
      at = skipRun(COMMENT_TEXT, text, at);
      const code = codeAt(text, at);
      if (code === LF || code === END || (code === CR && codeAt(text, at + 1) === LF)) return at;
    }
  }

  /** Steps over a character that is not printable ASCII: tab and Unicode text are allowed, the rest is not. */
  private unusual(at: number, stringStart = -1): number {
    const code = this.text.charCodeAt(at);
    if (code === TAB || (code > DELETE && (code & 0xf800) !== 0xd800)) return at + 1;
    if ((code & 0xfc00) === 0xd800 && (codeAt(this.text, at + 1) & 0xfc00) === 0xdc00) return at + 2;
    if (stringStart < 0) this.report("character", at);
    else this.report("character-in-string", stringStart, at, at);
    return at + 1;
  }

  /** string = ml-basic-string / basic-string / ml-literal-string / literal-string. Gives the kind of node. */
  protected string(quote: number): number {
    const { text } = this;
    const from = this.position;
    COMMON_STRING.lastIndex = from;
    if (COMMON_STRING.test(text)) {
      this.position = COMMON_STRING.lastIndex;
      return PLAIN_STRING;
    }
    const multi = codeAt(text, from + 1) === quote && codeAt(text, from + 2) === quote;
    let kind = multi ? STRING : PLAIN_STRING;
    let at = multi ? from + 3 : from + 1;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === quote) {
        let end = at + 1;
        // Up to two quotes may stand directly before the closing three.
        if (multi) while (codeAt(text, end) === quote && end < at + 5) end++;
        if (!multi || end >= at + 3) {
          this.position = end;
          return kind;
        }
        at = end;
      } else if (code >= SPACE && code < DELETE && (code !== BACKSLASH || quote !== QUOTE)) {
        at = skipRun(STRING_TEXT, text, at + 1);
      } else if (code === BACKSLASH) {
        kind = STRING;
        at = this.escape(at, from, multi);
      } else if (code !== LF && (code !== CR || codeAt(text, at + 1) !== LF)) at = this.unusual(at, from);
      else if (multi) at++;
      else break;
    }
    if (multi) {
      NEXT_STATEMENT.lastIndex = from;
      at = NEXT_STATEMENT.exec(text)?.index ?? at;
    }
    this.report("unclosed-string", from, at);
    this.position = at;
    return INVALID;
  }

  /** escaped = "\" ( one of b t n f r e " \ / "x" 2HEXDIG / "u" 4HEXDIG / "U" 8HEXDIG ) */
  private escape(at: number, stringStart: number, multi: boolean): number {
    const { text } = this;
    ESCAPE.lastIndex = at;
    const match = ESCAPE.exec(text);
    if (!match) {
      if (!multi || !isLineEnd(codeAt(text, skipSpaces(text, at + 1)))) this.report("escape", stringStart, at, at);
      return at + 1;
    }
    const end = at + match[0].length;
    const point = Number.parseInt(match[2] ?? match[3] ?? "0", 16);
    if (point > 0x10ffff || point >> 11 === 0x1b) this.report("code-point", at, end);
    else if (match[1] && this.version === "1.0") this.report("new-escape", at, end);
    return end;
  }

  /** boolean / date-time / float / integer. Gives the kind of node. */
  protected bareValue(inBrackets: boolean): number {
    const { text } = this;
    const from = this.position;
    COMMON_BOOLEAN.lastIndex = from;
    if (!isDigit(codeAt(text, from)) && COMMON_BOOLEAN.test(text)) {
      this.position = COMMON_BOOLEAN.lastIndex;
      return BOOLEAN;
    }
    let at = from;
    while (isDigit(codeAt(text, at))) at++;
    const digits = at - from;
    const next = codeAt(text, at);
    let kind = INVALID;
    if ((digits === 4 && next === MINUS) || (digits === 2 && next === COLON)) {
      at = scanDateTime(text, from);
      if (at >= 0 && endsValue(codeAt(text, at))) kind = this.dateTime(from, at);
    } else if (
      digits &&
      digits <= EXACT_DIGITS &&
      endsValue(next) &&
      (digits === 1 || text.charCodeAt(from) !== ZERO)
    ) {
      kind = INTEGER;
    } else {
      while (!endsValue(codeAt(text, at))) at++;
      kind = this.word(text.slice(from, at), from);
    }
    this.position = at;
    if (kind === INVALID) {
      this.position = from;
      this.skipBroken(inBrackets);
      this.report(inBrackets ? "value-in-brackets" : "value", from, this.position);
    }
    return kind;
  }

  private dateTime(from: number, to: number): number {
    const seconds = this.version === "1.0" ? missingSeconds(this.text, from, to) : -1;
    if (seconds >= 0) this.report("new-time", from, seconds);
    return DATE_TIME;
  }

  private word(word: string, from: number): number {
    if (word === "true" || word === "false") return BOOLEAN;
    if (word.includes("_") && LOOSE_UNDERSCORE.test(word)) return INVALID;
    if (!INTEGER_SPELLING.test(word)) return FLOAT_SPELLING.test(word) ? FLOAT : INVALID;
    if (word.length <= EXACT_DIGITS) return INTEGER;
    const digits = word
      .replace(/^(0[xob])[0_]+(?=\w)/, "$1")
      .slice(0, LONGEST_INTEGER)
      .replaceAll("_", "");
    if (Math.abs(Number(digits)) < 1e19 && fitsInt64(BigInt(digits))) return INTEGER;
    this.report("huge-integer", from, from + word.length);
    return INVALID;
  }

  /**
   * Skips text that cannot be read, up to a comment, the end of the line or, in brackets, the end of the entry.
   * A `#` within a word, as in `abc#123` or a URL, was not meant to start a comment.
   */
  protected skipBroken(inBrackets: boolean): void {
    const { text } = this;
    const from = this.position;
    let at = from;
    for (let code = codeAt(text, at); !isLineEnd(code); code = codeAt(text, ++at)) {
      if (code === HASH && (at === from || skipSpacesBack(text, at) < at)) break;
      if (inBrackets && endsEntry(code)) break;
    }
    this.position = Math.max(from, skipSpacesBack(text, at));
  }
}
