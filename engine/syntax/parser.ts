import {
  APOSTROPHE,
  BOM,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  CR,
  codeAt,
  DOT,
  END,
  EQUALS,
  HASH,
  isBare,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpaces,
} from "../base/characters.js";
import type { Diagnostic } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { endOfNesting, nextEquals, startsStatement, tableWasLeftOpen, valueOnNextLine } from "./recovery.js";
import { COMMON_ELEMENT, COMMON_PAIR, Scanner, type Version } from "./scanner.js";
import {
  ARRAY,
  ARRAY_HEADER,
  BARE_KEY,
  INLINE_TABLE,
  INVALID,
  PAIR,
  PLAIN_STRING,
  QUOTED_KEY,
  TABLE_HEADER,
  Tape,
} from "./tape.js";

export interface Parsed {
  tape: Tape;
  /** Errors of syntax alone: the definition rules are checked a layer up. */
  diagnostics: Diagnostic[];
}

/** TOML's grammar. It never throws: a mistake is reported, and reading goes on at the next entry or line. */
class Parser extends Scanner {
  readonly tape = new Tape(this.text);

  /** toml = expression *( newline expression ) */
  document(): void {
    if (codeAt(this.text, 0) === BOM) this.position = 1;
    for (let code = this.skipTrivia(); code !== END; code = this.skipTrivia()) {
      if (code === OPEN_BRACKET) this.header();
      else this.pair(0);
      if (codeAt(this.text, this.position) === LF) {
        this.position++;
        continue;
      }
      const after = this.peek();
      if (after === LF || after === HASH || after === CR || after === END) continue;
      const from = this.position;
      this.skipBroken(false);
      this.report("trailing", from, this.position);
    }
  }

  /** std-table = "[" key "]"; array-table = "[[" key "]]" */
  private header(): void {
    const { text, tape } = this;
    const from = this.position;
    const brackets = codeAt(text, from + 1) === OPEN_BRACKET ? 2 : 1;
    const node = tape.add(brackets === 2 ? ARRAY_HEADER : TABLE_HEADER, from, from);
    this.position += brackets;
    const parts = this.key(0);
    const at = this.position;
    if (parts && codeAt(text, at) === CLOSE_BRACKET && codeAt(text, at + brackets - 1) === CLOSE_BRACKET) {
      this.position += brackets;
    } else {
      this.skipBroken(false);
      this.report("header", from, at);
      if (!parts || this.position > at + 1) tape.reject(node);
    }
    tape.close(node, this.position);
  }

  /** key = simple-key *( "." simple-key ). Gives the number of parts, or 0 if it is broken. */
  private key(depth: number): number {
    const { text, tape } = this;
    for (let parts = 1; ; parts++) {
      const code = this.peek();
      const from = this.position;
      if (parts > LIMITS.depth || depth + parts > LIMITS.depth + 1) {
        this.report("too-deep", from, from + 1);
        return 0;
      }
      if (isBare(code)) {
        let at = from + 1;
        while (at < text.length && isBare(text.charCodeAt(at))) at++;
        this.position = at;
        tape.add(BARE_KEY, from, at);
      } else if (code === QUOTE || code === APOSTROPHE) {
        if (codeAt(text, from + 1) === code && codeAt(text, from + 2) === code) return 0;
        if (this.string(code) === INVALID) return 0;
        tape.add(QUOTED_KEY, from, this.position);
      } else return 0;
      if (this.peek() !== DOT) return parts;
      this.position++;
    }
  }

  /** keyval = key "=" val */
  private pair(depth: number): void {
    const { text, tape } = this;
    const from = this.position;
    COMMON_PAIR.lastIndex = from;
    if (COMMON_PAIR.test(text)) {
      this.commonPair(COMMON_PAIR.lastIndex, depth);
      return;
    }
    const node = tape.add(PAIR, from, from);
    const parts = this.key(depth);
    if (parts && codeAt(text, this.position) === EQUALS) this.position++;
    else if (!this.findValue(node, parts > 0, depth > 0)) return;
    const afterEquals = this.position;
    let code = this.peek();
    if (code === LF || code === CR) code = this.lateValue(afterEquals);
    this.value(code, parts ? depth + parts - 1 : depth, depth > 0);
    tape.close(node, this.position);
  }

  /** Records what `COMMON_PAIR` has matched up to `to`, and reads the value if that was not among it. */
  private commonPair(to: number, depth: number): void {
    const { text, tape, position } = this;
    const keyEnd = text.indexOf(" ", position);
    const valueStart = keyEnd + " = ".length;
    this.position = to;
    if (to > valueStart) {
      tape.addCommonPair(position, keyEnd, valueStart, to);
      return;
    }
    const node = tape.add(PAIR, position, position);
    tape.add(BARE_KEY, position, keyEnd);
    this.value(text.charCodeAt(to), depth, depth > 0);
    tape.close(node, this.position);
  }

  /** After a broken key or `=` the value is still read, or each line of a long one would be a mistake of its own. */
  private findValue(pair: number, hasKey: boolean, inBrackets: boolean): boolean {
    const { text, tape, position } = this;
    const code = codeAt(text, position);
    this.report(hasKey ? "equals" : "key", tape.from(pair), position);
    const opensValue = (code === OPEN_BRACKET || code === OPEN_BRACE) && text[position - 1] === " ";
    if (hasKey && (code === COLON || opensValue)) {
      if (!opensValue) this.position++;
      return true;
    }
    const equals = nextEquals(text, position, inBrackets);
    if (equals < 0) {
      tape.size = pair;
      this.skipBroken(inBrackets);
      return false;
    }
    this.position = equals + 1;
    tape.reject(pair);
    return true;
  }

  /** Moves on to a value that was put on the next line, if there is one. Gives the character there. */
  private lateValue(afterEquals: number): number {
    const at = valueOnNextLine(this.text, afterEquals);
    if (at >= 0) {
      this.report("late-value", afterEquals, at);
      this.position = at;
    }
    return this.peek();
  }

  /** val = string / boolean / array / inline-table / date-time / float / integer */
  private value(code: number, depth: number, inBrackets: boolean): void {
    const from = this.position;
    if (code === QUOTE || code === APOSTROPHE) this.tape.add(this.string(code), from, this.position);
    else if (code !== OPEN_BRACKET && code !== OPEN_BRACE)
      this.tape.add(this.bareValue(inBrackets), from, this.position);
    else if (depth < LIMITS.depth) this.list(code === OPEN_BRACKET, depth + 1);
    else {
      this.position = endOfNesting(this.text, from);
      this.report("too-deep", from, from + 1, this.position);
      this.tape.add(INVALID, from, this.position);
    }
  }

  /** array = "[" [ val *( "," val ) [ "," ] ] "]"; inline-table is the same with braces and pairs. */
  private list(isArray: boolean, depth: number): void {
    const { text, tape, diagnostics } = this;
    const from = this.position++;
    const closer = isArray ? CLOSE_BRACKET : CLOSE_BRACE;
    const oneLine = !isArray && this.version === "1.0";
    const node = tape.add(isArray ? ARRAY : INLINE_TABLE, from, from);
    let needsComma = false;
    let firstBreak = -1;
    if (isArray) this.commonElements();
    for (;;) {
      const last = this.position;
      const known = diagnostics.length;
      const quietUntil = this.quietUntil;
      const code = this.skipTrivia();
      const at = this.position;
      if (oneLine && firstBreak < 0 && text.slice(last, at).includes("\n")) firstBreak = last;
      if (code === closer) {
        this.position++;
        if (firstBreak >= 0) this.report("new-table-lines", from, at + 1, at);
        else if (oneLine && !needsComma && last > from + 1) this.report("new-table-comma", last - 1, last);
        break;
      }
      if (code === COMMA) {
        if (!needsComma) this.report("extra-comma", at, at + 1);
        needsComma = false;
        this.position++;
        continue;
      }
      if (code === CLOSE_BRACKET || code === CLOSE_BRACE) {
        this.report("wrong-bracket", from, at, at);
        this.position++;
        break;
      }
      const size = tape.size;
      // A bracket that was left open shows when the next statement fails to read as an entry.
      let leftOpen = code === END || (needsComma && !isArray && tableWasLeftOpen(text, from, last, at));
      if (!leftOpen) {
        if (needsComma) this.report("missing-comma", last, at, last);
        if (isArray) this.value(code, depth, true);
        else this.pair(depth);
        const isSound = this.quietUntil === quietUntil && !needsComma;
        if (isSound && codeAt(text, this.position) === COMMA) {
          this.position++;
          continue;
        }
        const isSuspect = !isSound || (isArray && this.isBeforeEquals());
        leftOpen = isSuspect && startsStatement(text, last, at, isArray);
      }
      if (leftOpen) {
        tape.size = size;
        diagnostics.length = known;
        this.quietUntil = quietUntil;
        this.position = last;
        this.report("unclosed-bracket", from, last, last);
        break;
      }
      needsComma = true;
    }
    tape.close(node, this.position);
  }

  /** Reads on for as long as `COMMON_ELEMENT` matches. */
  private commonElements(): void {
    const { text, tape } = this;
    for (COMMON_ELEMENT.lastIndex = this.position; COMMON_ELEMENT.test(text); ) {
      const from = text.indexOf(text[COMMON_ELEMENT.lastIndex - 2] as string, this.position);
      this.position = COMMON_ELEMENT.lastIndex;
      tape.add(PLAIN_STRING, from, this.position - 1);
    }
  }

  private isBeforeEquals(): boolean {
    return codeAt(this.text, skipSpaces(this.text, this.position)) === EQUALS;
  }

  /** Reads one value from `from` on, and leaves `position` after it. */
  loneValue(from: number): number {
    this.position = from;
    this.value(this.peek(), 0, true);
    return this.position;
  }
}

export function parseSyntax(text: string, version: Version): Parsed {
  const parser = new Parser(text, version);
  parser.document();
  parser.tape.seal();
  return { tape: parser.tape, diagnostics: parser.diagnostics };
}

/** Reads the one value at `from` of a longer text, such as a script. It is the tape's node 0. */
export function parseValue(text: string, from: number, version: Version): Parsed & { end: number } {
  const parser = new Parser(text, version);
  const end = parser.loneValue(from);
  parser.tape.seal();
  return { tape: parser.tape, diagnostics: parser.diagnostics, end };
}
