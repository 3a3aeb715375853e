import type { Range } from "../base/changes.js";
import { excerpt, fail } from "../base/errors.js";
import { didYouMean, nearestWord, writeInstead } from "../base/suggest.js";
import { type Indent, isIndent, WIDEST_INDENT } from "../edit/format/options.js";
import { formCalled, SECTION_WORDS, type SectionWord } from "../edit/pieces.js";
import { PathCursor, type PathSegment } from "../model/path.js";
import { read } from "../model/read.js";
import { readGiven } from "../model/typed.js";
import type { Version } from "../syntax/scanner.js";
import type { Tape } from "../syntax/tape.js";
import type { Given } from "../values/given.js";

const WORD = /[^\s=#]*/y;

/** The word that any command takes, at its end or among its other words. */
const IF_PRESENT = "if-present";

const LINE_END = /[ \t]*(?:#|\r?\n|$)/y;

/** A path, with its place in the script. */
export interface TypedPath extends Range {
  segments: readonly PathSegment[];
}

/** Reads the parts of commands. Each method skips the spaces before its part. */
export class ScriptCursor extends PathCursor {
  /** The paths of the command that is being read. */
  paths: TypedPath[] = [];
  /** Whether that command has `if-present`. */
  isIfPresent = false;

  constructor(
    script: string,
    private readonly version: Version,
  ) {
    super(script);
  }

  /** Whether nothing but a comment is left on the line. */
  get isAtLineEnd(): boolean {
    this.skipSpaces();
    return this.endsLineAt(this.position);
  }

  /** Whether the command's own words end here. A closing `if-present` may still follow. */
  get isAtEnd(): boolean {
    return this.isAtLineEnd || (this.nextWord === IF_PRESENT && this.endsLineAt(this.position + IF_PRESENT.length));
  }

  /** Starts on a new command. */
  begin(): void {
    this.paths = [];
    this.isIfPresent = false;
  }

  /** Takes what may follow any command, which must then be over. */
  finish(): void {
    this.takeIfPresent();
    if (!this.isAtLineEnd) this.expect("the end of the command", [IF_PRESENT]);
  }

  /** The text up to the next space, which is not yet taken. */
  get nextWord(): string {
    this.skipSpaces();
    WORD.lastIndex = this.position;
    return WORD.exec(this.text)?.[0] ?? "";
  }

  /** One of some words. `others` may stand here too, and are suggested for a slip. */
  word<T extends string>(choices: readonly T[], others: readonly string[] = []): T {
    const word = this.nextWord as T;
    if (!choices.includes(word))
      this.expect(
        choices
          .map(excerpt)
          .join(", ")
          .replace(/, (?=\S+$)/, " or "),
        [...choices, ...others],
      );
    this.position += word.length;
    return word;
  }

  /** One of some forms of table, or another word for it. */
  form<T extends string>(forms: readonly T[]): T | "table" {
    const word = this.nextWord as SectionWord;
    return formCalled<T>(SECTION_WORDS.includes(word) ? this.word([word]) : this.word(forms));
  }

  indent(): Indent {
    const word = this.nextWord;
    const indent = /^\d+$/.test(word) ? Number(word) : word;
    if (!isIndent(indent)) return this.expect(`a number of spaces up to ${WIDEST_INDENT}, or \`tab\``, ["tab"]);
    this.position += word.length;
    return indent;
  }

  target(): PathSegment[] {
    if (!this.nextWord) this.expect("a path");
    const from = this.position;
    const path = this.path();
    this.paths.push({ segments: path, from, to: this.position });
    return /[^\s=#]/.test(this.text.charAt(this.position)) ? this.refuse("`.` or `[`") : path;
  }

  name(): string {
    return this.nextWord ? this.key() : this.expect("a key");
  }

  names(separator: string): string[] {
    const names = [this.name()];
    while (!this.isAtEnd && this.take(separator)) names.push(this.name());
    return names;
  }

  /** A whole number from 1 up, if there is more to read. */
  count(): number | undefined {
    const word = this.nextWord;
    if (!word || this.isAtEnd) return undefined;
    if (!/^[1-9]\d*$/.test(word)) this.expect("the number of entries on a line");
    this.position += word.length;
    return Number(word);
  }

  /** `= VALUE` */
  value(): Given {
    if (this.isAtEnd || !this.take("=")) this.expect("`=` and a value");
    const { given, end } = readGiven(this.text, this.position, this.version, "bad-script");
    this.position = end;
    return given;
  }

  string(): string {
    const from = this.position;
    const given = this.value();
    return given.type === "string" ? given.value : this.reject("The value here must be a string.", from);
  }

  /** A string with no `=` before it. */
  quoted(): string {
    if (!/^["']/.test(this.nextWord)) this.expect("text in quotes");
    const { given, end } = readGiven(this.text, this.position, "1.1", "bad-script");
    this.position = end;
    return (given as { value: string }).value;
  }

  wholeNumber(wanted: string): number {
    const word = this.nextWord;
    if (!/^\d+$/.test(word)) this.expect(wanted);
    this.position += word.length;
    return Number(word);
  }

  /** A string that holds a valid document. */
  toml(): Tape {
    const from = this.position;
    const { tape, diagnostics } = read(this.string(), this.version);
    const [error] = diagnostics;
    if (!error) return tape;
    const line = tape.text.slice(0, error.from).split("\n").length;
    return this.reject(`Line ${line} of the TOML to merge is not valid. ${error.message}`, from);
  }

  /** Words that may follow in any order, each once, with what reads the part after each. */
  options<T extends Record<string, () => unknown>>(readers: T): { [K in keyof T]?: ReturnType<T[K]> } {
    const found: Record<string, unknown> = {};
    for (
      let left = Object.keys(readers);
      left.length && !this.isAtEnd;
      left = left.filter((each) => !(each in found))
    ) {
      if (this.takeIfPresent()) continue;
      const word = this.word(left, [IF_PRESENT]);
      found[word] = readers[word]?.();
    }
    return found as { [K in keyof T]?: ReturnType<T[K]> };
  }

  expect(wanted: string, choices: readonly string[] = []): never {
    const word = this.nextWord;
    const range = { from: this.position, to: this.position + word.length };
    const insert = nearestWord(word, choices);
    const fixes = insert ? [writeInstead(range, insert)] : undefined;
    const message = `Expected ${wanted}${word && `, not ${excerpt(word)}`}.${didYouMean(insert)}`;
    return fail("bad-script", message, { ...range, fixes });
  }

  reject(message: string, from = this.position): never {
    return fail("bad-script", message, { from, to: this.position });
  }

  private takeIfPresent(): boolean {
    if (this.isIfPresent || this.nextWord !== IF_PRESENT) return false;
    this.position += IF_PRESENT.length;
    this.isIfPresent = true;
    return true;
  }

  private endsLineAt(offset: number): boolean {
    LINE_END.lastIndex = offset;
    return LINE_END.test(this.text);
  }
}
