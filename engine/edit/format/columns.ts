// Lines up the `=` signs and the comments of each group, in a text whose spacing is tidy.
import type { Entry, Key } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import type { Editor } from "../editor.js";
import { widthOf } from "../habits/alignment.js";
import { Writer } from "../splice/writer.js";
import { hasBlankLine } from "../survey/lines.js";
import { continuedLines, indentOf, leastContinuedIndent } from "./continued.js";

/** The runs of neighbouring entries that no blank line or header parts, from one entry on and at any depth. */
function* groupsFrom(source: Source, first: Entry | undefined): Generator<Entry[]> {
  let group: Entry[] = [];
  for (let entry = first; entry; entry = entry.next) {
    if (entry.isHeader || hasBlankLine(source.gapBefore(entry))) {
      yield group;
      group = [];
    }
    if (!entry.isHeader) group.push(entry);
    if (entry.value.isList && entry.text.includes("\n")) yield* groupsFrom(source, entry.value.entries[0]);
  }
  yield group;
}

/** Pads the lines at some offsets so that what follows is in one column. Gives the column. */
function padToWidest(writer: Writer, offsets: readonly number[]): number {
  const { text } = writer.editor.source;
  const widths = offsets.map((at) => widthOf(text.slice(Math.max(writer.editor.source.start, text.lineStart(at)), at)));
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  for (const [i, at] of offsets.entries()) writer.insert(at, " ".repeat(widest - (widths[i] as number)));
  return widest;
}

export function alignEquals(editor: Editor): void {
  const { source } = editor;
  const writer = new Writer(editor);
  for (const group of groupsFrom(source, source.statements.first)) {
    const pairs = group.filter((entry) => entry.keys.length && source.gapBefore(entry).opensLine);
    padToWidest(
      writer,
      pairs.map(({ keys }) => (keys.at(-1) as Key).to),
    );
  }
  writer.applyWithoutAligning();
}

export function alignComments(editor: Editor): void {
  const { source } = editor;
  const writer = new Writer(editor);
  for (const group of groupsFrom(source, source.statements.first)) {
    // The comment after a value of several lines is far from its neighbours, so it keeps its single space.
    const gaps = group
      .filter((entry) => !entry.text.includes("\n"))
      .map((entry) => source.gapAfter(entry))
      .filter(({ firstLine }) => firstLine.comment);
    const column = padToWidest(
      writer,
      gaps.map(({ firstLine }) => firstLine.comment?.from as number),
    );
    for (const gap of gaps) {
      for (const line of continuedLines(gap)) {
        const spaces = " ".repeat(Math.max(column, leastContinuedIndent(gap.lead)));
        const old = indentOf(gap, line);
        if (old !== spaces) writer.replace({ from: line.from, to: line.from + old.length }, spaces);
      }
    }
  }
  writer.applyWithoutAligning();
}
