// The diff and the findings, drawn over a tool's output.
import type { Range, Text } from "@codemirror/state";
import { Decoration, type DecorationSet, WidgetType } from "@codemirror/view";
import { element } from "../../editor/element";
import type { DiffLine, Fault, Verdict } from "../../repro/comparison";
import { proseParts } from "../../shared/wording";

class Block extends WidgetType {
  constructor(private readonly draw: () => HTMLElement) {
    super();
  }

  override toDOM(): HTMLElement {
    return this.draw();
  }
}

function removedLines(lines: readonly DiffLine[]): HTMLElement {
  const block = document.createElement("div");
  block.append(...lines.map(({ text }) => element("del", "diff-removed", text)));
  return block;
}

function findingNote({ message }: Fault, isChosen: boolean): HTMLElement {
  const note = element("div", isChosen ? "finding-note chosen" : "finding-note");
  note.append(...proseParts(message).map(({ text, isCode }) => (isCode ? element("code", "", text) : text)));
  return note;
}

/** Each run of removed lines, by the line of the output that it stands above. */
function removalsIn(diff: readonly DiffLine[]): Map<number, DiffLine[]> {
  const removals = new Map<number, DiffLine[]>();
  // What the output has gained over the other text so far.
  let growth = 0;
  for (const line of diff) {
    if (line.source === undefined) growth++;
    else if (line.result === undefined) {
      const above = line.source + growth--;
      removals.set(above, removals.get(above) ?? []);
      removals.get(above)?.push(line);
    }
  }
  return removals;
}

/** The line of the output that a fault is on. For a thing that is gone, it is the line after where that stood. */
export function outputLineOf({ source, result }: Fault, { diffs }: Verdict): number {
  if (result || !source) return result?.line ?? 1;
  let growth = 0;
  for (const line of diffs.source.lines) {
    if (line.source !== undefined && line.source >= source.line) break;
    growth += Number(line.source === undefined) - Number(line.result === undefined);
  }
  return source.line + growth;
}

export function outputMarks(doc: Text, verdict: Verdict, diff: readonly DiffLine[], chosen?: Fault): DecorationSet {
  const marks: Range<Decoration>[] = [];
  /** `order` sorts the blocks that stand between the same two lines. */
  const addAbove = (line: number, order: number, draw: () => HTMLElement) => {
    const isPastEnd = line > doc.lines;
    const side = isPastEnd ? order + 1 : order - 10;
    const at = isPastEnd ? doc.length : doc.line(line).from;
    marks.push(Decoration.widget({ widget: new Block(draw), block: true, side }).range(at));
  };
  for (const [line, removed] of removalsIn(diff)) addAbove(line, 1, () => removedLines(removed));
  for (const { source, result } of diff) {
    if (source === undefined && result)
      marks.push(Decoration.line({ class: "diff-added" }).range(doc.line(result).from));
  }
  for (const fault of verdict.faults) {
    const line = outputLineOf(fault, verdict);
    const draw = () => findingNote(fault, fault === chosen);
    // A note stands under what it is about: the line of the output, or else the removed lines.
    if (fault.result) addAbove(line + 1, 0, draw);
    else addAbove(line, 2, draw);
    if (!fault.result) continue;
    const to = Math.min(fault.result.to, doc.line(Math.min(line, doc.lines)).to);
    if (fault.result.from < to) marks.push(Decoration.mark({ class: "finding-mark" }).range(fault.result.from, to));
  }
  return Decoration.set(marks, true);
}
