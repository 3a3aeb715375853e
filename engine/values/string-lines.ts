// Spells the new value of a multi-line basic string so that its unchanged lines keep their escapes and backslashes.
import { commonSubsequence } from "../base/subsequence.js";
import { decodeString, escapeMultiLine } from "./strings.js";

/** One line of the string as it is written. */
interface Line {
  /** The whitespace before it that the backslash of the line above swallows. */
  indent: string;
  /** The rest, with its line ending. */
  spelling: string;
  /** What it adds to the value. */
  value: string;
  /** Whether the line above ends with a backslash. */
  isContinued: boolean;
}

/** How far past the last kept line the next is looked for. A paragraph that was put in is shorter than this. */
const SEARCH_REACH = 2000;

/** Where a backslash ends this text, with only whitespace after it, or -1. */
function endingBackslashOf(text: string): number {
  let end = text.length;
  while (end && " \t\n".includes(text.charAt(end - 1))) end--;
  let start = end;
  while (text[start - 1] === "\\") start--;
  return (end - start) % 2 ? end - 1 : -1;
}

/** The lines of a body that ends with a line break. */
function linesOf(body: string): Line[] {
  const lines: Line[] = [];
  let indent = "";
  let isContinued = false;
  for (const text of body.split(/(?<=\n)/)) {
    const spelling: string = isContinued ? text.replace(/^[ \t\n]+/, "") : text;
    indent += text.slice(0, text.length - spelling.length);
    if (!spelling) continue;
    lines.push({ indent, spelling, value: decodeString(`"""\n${spelling}"""`), isContinued });
    indent = "";
    isContinued = endingBackslashOf(spelling) >= 0;
  }
  return lines;
}

/** The written lines that make up each line of the value. */
function byLineOfValue(lines: readonly Line[]): Line[][] {
  const groups: Line[][] = [[]];
  for (const line of lines) {
    groups.at(-1)?.push(line);
    if (line.value.endsWith("\n")) groups.push([]);
  }
  return groups.filter(({ length }) => length);
}

/** Joins kept lines and new text, so that a backslash swallows no whitespace of the value. */
class BodyWriter {
  private readonly parts: string[] = [];
  private endsWithBackslash = false;

  toString(): string {
    return this.parts.join("");
  }

  keep({ indent, spelling }: Line): void {
    this.add(indent, spelling);
  }

  /** Writes new text in the place of some lines. `next` is the kept line that follows it. */
  change(text: string, replaced: readonly Line[], next: Line | undefined): void {
    if (!text) return;
    const backslashEnding = replaced.at(-1)?.spelling.endsWith("\\n\\\n") ? "\\n\\\n" : "\n";
    const escaped = escapeMultiLine(text);
    const spelling = text.endsWith("\n") ? escaped.slice(0, -1) + backslashEnding : `${escaped}\\\n`;
    this.add((replaced[0] ?? next)?.indent ?? "", spelling);
  }

  private add(indent: string, spelling: string): void {
    const [, spaces = "", rest = ""] = /^([ \t]*)(.*)$/s.exec(spelling) ?? [];
    if (!this.endsWithBackslash) this.parts.push(spelling);
    else if (!spaces && rest[0] !== "\n") this.parts.push(indent + rest);
    else {
      const above = this.parts.pop() as string;
      const backslash = endingBackslashOf(above);
      const lineBreak = rest[0] === "\n" ? "" : above.slice(backslash) + indent;
      this.parts.push(above.slice(0, backslash) + spaces + lineBreak, rest);
    }
    this.endsWithBackslash = endingBackslashOf(spelling) >= 0;
  }
}

/** Where a written line stands unchanged in a text, from an offset on, or -1. */
function findLine({ value, isContinued }: Line, text: string, from: number): number {
  if (text.startsWith(value, from)) return from;
  if (!value.trim()) return -1;
  const lead = isContinued ? "" : "\n";
  const at = text.slice(from, from + SEARCH_REACH + value.length).indexOf(lead + value);
  return at < 0 ? -1 : from + at + lead.length;
}

/** Writes changed lines of the value. Where backslashes broke one into several, some of those may be unchanged. */
function writeChanged(writer: BodyWriter, lines: readonly Line[], text: string): void {
  let position = 0;
  let replaced: Line[] = [];
  for (const line of lines) {
    const at = position < text.length ? findLine(line, text, position) : -1;
    if (at < 0) {
      replaced.push(line);
      continue;
    }
    writer.change(text.slice(position, at), replaced, line);
    writer.keep(line);
    position = at + line.value.length;
    replaced = [];
  }
  writer.change(text.slice(position), replaced, undefined);
}

/** Spells a value as a change to an old multi-line basic string. Undefined where it must be spelled afresh. */
export function respellLines(value: string, old: string): string | undefined {
  const whole = old.replaceAll("\r\n", "\n").slice(3, -3);
  const opening = /^\n?(?:\\[ \t]*\n)?/.exec(whole)?.[0] ?? "";
  // Backslashes before the closing quotes add nothing to the value, and stay there.
  let end = whole.length;
  for (let at = endingBackslashOf(whole); at >= opening.length; at = endingBackslashOf(whole.slice(0, end))) end = at;
  // With one more line break at the end of each, the last line is like any other.
  const [first, ...rest] = linesOf(`${opening.replace(/^\n/, "")}${whole.slice(opening.length, end)}\n`);
  const opensWithBackslash = opening.includes("\\");
  const oldLines = byLineOfValue(opensWithBackslash || !first ? rest : [first, ...rest]);
  const newLines = `${value}\n`.split(/(?<=\n)/);
  const oldValues = oldLines.map((group) => group.map((line) => line.value).join(""));

  const writer = new BodyWriter();
  if (opensWithBackslash && first) writer.keep(first);
  let [oldAt, newAt] = [0, 0];
  for (const [oldEnd, newEnd] of [...commonSubsequence(oldValues, newLines), [oldLines.length, newLines.length]]) {
    writeChanged(writer, oldLines.slice(oldAt, oldEnd).flat(), newLines.slice(newAt, newEnd).join(""));
    for (const line of oldLines[oldEnd as number] ?? []) writer.keep(line);
    [oldAt, newAt] = [(oldEnd as number) + 1, (newEnd as number) + 1];
  }

  const written = String(writer);
  const body = written.slice(0, endingBackslashOf(written) < 0 ? -1 : written.lastIndexOf("\\n"));
  const lead = opening[0] === "\n" || body[0] === "\n" ? "\n" : "";
  const closing = body.endsWith("\n") ? "" : whole.slice(end);
  const spelling = `"""${lead}${body}${closing}"""`;
  const endsInQuote = !closing && /(?<!\\)(?:\\\\)*"$/.test(body) && !whole.endsWith('"');
  return !endsInQuote && decodeString(spelling) === value ? spelling : undefined;
}
