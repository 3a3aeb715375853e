// The lines that gain or lose a `#`.
import { byPosition, type Change, type Range } from "../../base/changes.js";
import type { Source } from "../../syntax/source.js";
import { leadingSpaces } from "../survey/lines.js";
import type { Disabled } from "./find.js";

/** A line without its indentation and its ending. */
export interface Line {
  from: number;
  text: string;
}

/** The lines that a range touches. */
export function linesIn({ text, start }: Source, range: Range): Line[] {
  let next = Math.max(start, text.lineStart(range.from));
  return text
    .slice(next, text.lineEnd(range.to))
    .split("\n")
    .map((line) => {
      const indent = leadingSpaces(line).length;
      const from = next + indent;
      next += line.length + 1;
      return { from, text: line.slice(indent).replace(/\r$/, "") };
    });
}

/** The changes that comment some lines out. A blank line stays as it is, unless it is within a value. */
export function marksFor(source: Source, lines: readonly Line[]): Change[] {
  const changes = [...new Map(lines.map(({ from, text }) => [from, text]))].flatMap(([from, text]): Change[] => {
    if (!text) return source.entryAt(from) ? [{ from, to: from, insert: "#" }] : [];
    const mark = { from, to: from, insert: "# " };
    // The first character of code is written over itself, so that its statement is read again.
    return text[0] === "#" ? [mark] : [mark, { from, to: from + 1, insert: text.charAt(0) }];
  });
  return changes.sort(byPosition);
}

/**
 * The stretches that some items take up, with all that stands between a header and the last of its pairs.
 * `headerOf` gives the header of a pair, if that is among them.
 */
export function stretchesOf(items: Iterable<Disabled>, headerOf: (pair: Disabled) => Range | undefined): Range[] {
  const ends = new Map<number, number>();
  for (const item of items) {
    const { from } = (item.kind === "pair" && headerOf(item)) || item;
    ends.set(from, Math.max(item.to, ends.get(from) ?? 0));
  }
  return Array.from(ends, ([from, to]) => ({ from, to }));
}

/**
 * Takes the marks off an item's lines. One space goes with them if that leaves an even indentation:
 * `#a`, `# a` and `## a` give `a`, and `#  a` and `#   a` give `  a`.
 */
export function unmark(source: Source, item: Disabled): Change[] {
  const spaces = /^[# \t]*#( *)/.exec(item.text)?.[1] ?? "";
  const marks = new RegExp(`^(?:[ \\t]*#){1,${item.depth}}${spaces.length % 2 ? " ?" : ""}`);
  return linesIn(source, item).flatMap(({ from, text }) =>
    text ? { from, to: from + (marks.exec(text)?.[0].length ?? 0), insert: "" } : [],
  );
}

/**
 * Takes `depth` marks off the lines that are comments without them too, and off the empty ones between such lines.
 * `# # note` gives `# note`, while `# note` and `## note` stay. So do the lines that start at `enabled`.
 */
export function lift(lines: readonly Line[], depth: number, enabled: ReadonlySet<number>): Change[] {
  const marks = new RegExp(`^(?:[ \\t]*#){${depth}}(?:[ \\t](?=[ \\t]*#)|[ \\t]*$)`);
  let followsProse = false;
  return lines.flatMap(({ from, text }) => {
    const length = marks.exec(text)?.[0].length ?? 0;
    const stays = enabled.has(from) || !length || (length === text.length && followsProse);
    followsProse = stays && !!text && !enabled.has(from);
    return stays ? [] : { from, to: from + length, insert: "" };
  });
}
