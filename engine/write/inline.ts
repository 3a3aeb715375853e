// Writes what follows an `=`.
import { LIMITS } from "../base/limits.js";
import { type GivenScalar, spellScalar } from "../values/given.js";
import { spellInteger } from "../values/numbers.js";
import { spellKey, spellString } from "../values/strings.js";
import type { ArrangedItem } from "./arrange.js";

const DEFAULT_INDENT = 2;
const DEFAULT_WIDTH = 80;

/** A value with the dotted key that leads to it, or with none if it is an array's element. */
export type Entry = [key: string, item: ArrangedItem];

/** An item with no line of its own gives its comment and blank lines to its first child. */
export function passNotesToFirstChild({ notes, blankLines, children: [child] }: ArrangedItem): void {
  if (!child) return;
  child.notes = notes.concat(child.notes);
  child.blankLines = blankLines ?? child.blankLines;
}

export const keyOf = ({ path }: ArrangedItem): string => spellKey(path.at(-1) as string);

/** The pair for a table's child, or the pairs of all that it holds if it is dotted. */
export function pairsOf(item: ArrangedItem, prefix = ""): Entry[] {
  const key = prefix + keyOf(item);
  const isDotted = item.form === "dotted" || (prefix && item.form !== "inline");
  // One more part would make a key too long to read back.
  if (!isDotted || item.given.type !== "table" || !item.children[0] || item.path.length >= LIMITS.depth) {
    return [[`${key} = `, item]];
  }
  passNotesToFirstChild(item);
  return item.children.flatMap((child) => pairsOf(child, `${key}.`));
}

/** A line's blank lines, comment and indentation. */
export const lead = ({ notes, blankLines }: ArrangedItem, indent = "", usualBlanks = 0): string =>
  "\n".repeat(blankLines ?? usualBlanks) + notes.map((note) => `${indent}${note}\n`).join("") + indent;

function writeScalar(given: GivenScalar, { quotes, radix = "decimal" }: ArrangedItem, inBrackets: boolean): string {
  let spelling: string | undefined;
  if (given.type === "integer") spelling = spellInteger(given.value, radix);
  else if (given.type === "string") {
    const { value } = given;
    const multi = !inBrackets && /\n./s.test(value) ? "multi-" : "";
    const unescaped = (multi ? /\\/ : /["\\]/).test(value);
    spelling = spellString(value, quotes ?? `${multi}${unescaped ? "literal" : "basic"}`);
    if (multi && !quotes) spelling ??= spellString(value, "multi-basic");
  }
  return spelling ?? spellScalar(given);
}

/**
 * `indent` is that of the entry's line, and is undefined outside brackets. Comments that the value cannot hold
 * are added to the item's own, so call `lead` afterwards.
 */
export function writeEntry([key, item]: Entry, wrapsTables: boolean, indent?: string): string {
  const { given, children, wrap = DEFAULT_WIDTH, perLine = 1, indent: step = DEFAULT_INDENT } = item;
  if (given.verbatim) return key + given.typed;
  if (given.type !== "array" && given.type !== "table") return key + writeScalar(given, item, indent !== undefined);
  const isArray = given.type === "array";
  const outer = indent ?? "";
  const mayWrap = (isArray || wrapsTables) && wrap !== false;
  const inner = mayWrap ? outer + (typeof step === "number" ? " ".repeat(step) : step) : outer;
  const entries = children.flatMap((child): Entry[] => (isArray ? [["", child]] : pairsOf(child)));
  const texts = entries.map((entry) => writeEntry(entry, wrapsTables, inner));
  const [open, close] = isArray ? "[]" : "{}";
  const padding = isArray || !texts[0] ? "" : " ";
  const oneLine = key + open + padding + texts.join(", ") + padding + close;
  const startsLine = ({ notes, blankLines }: ArrangedItem): boolean => !!(notes[0] || blankLines);
  const fits = outer.length + oneLine.length <= +wrap && !oneLine.includes("\n");
  if (!mayWrap || !texts[0] || (fits && !entries.some(([, child]) => startsLine(child)))) {
    item.notes = item.notes.concat(entries.flatMap(([, child]) => child.notes));
    return oneLine;
  }
  let onLine = perLine;
  const body = entries.map(([, child], i) => {
    onLine = onLine < perLine && !startsLine(child) ? onLine + 1 : 1;
    return (onLine > 1 ? " " : `\n${lead(child, inner)}`) + texts[i];
  });
  return `${key}${open}${body.join(",")}${item.trailingComma === false ? "" : ","}\n${outer}${close}`;
}
