import type { Extension, Text } from "@codemirror/state";
import { Decoration, WidgetType } from "@codemirror/view";
import { element } from "../../../editor/element";
import { Glyph } from "../../../editor/invisibles";
import { askingOverlay, type Drawn, type InView, lined, marked } from "../../../editor/overlay";
import { hangingStyle } from "../../../editor/wrapping";
import { goTo } from "../../../session/editing";
import { store } from "../../../session/store";
import { changeSpan, countChanges } from "../../../shared/change-map";
import type { Span } from "../../../shared/spans";
import { count } from "../../../shared/wording";
import { changesState, shownChanges } from "../changes";
import type { Hunk, MovedLine } from "../types";

const LINE_HEIGHT = 20;
const ENDINGS: Record<string, string> = { "\n": "LF", "\r\n": "CRLF" };

/** Changed text as words, and as spaces, tabs and line endings one by one, so that each can be given a shape. */
function pieces(text: string): { text: string; at: number; shape: string }[] {
  return [...text.matchAll(/\r?\n|[ \t]|[^ \t\r\n]+/g)].map(({ 0: piece, index: at }) => {
    return { text: piece, at, shape: piece === " " ? "space" : piece === "\t" ? "tab" : "" };
  });
}

/** Of lines that move together, the first says where to, or where from. */
function startsMove(lines: readonly MovedLine[], line: MovedLine): boolean {
  const above = lines.findLast(({ to, otherLine }) => to <= line.from && otherLine !== undefined);
  if (line.otherLine === undefined || above?.otherLine === undefined) return line.otherLine !== undefined;
  return line.otherLine - above.otherLine !== lines.indexOf(line) - lines.indexOf(above);
}

function removedLine({ removed, removedMarks: marks, movedAway }: Hunk, line: Span): HTMLElement {
  const moved = movedAway.find(({ from }) => from === line.from);
  const row = moved ? element("div", "diff-moved-away") : element("del", "diff-removed");
  if (moved && startsMove(movedAway, moved)) row.dataset.move = `moved to line ${moved.otherLine}`;
  row.style.cssText = hangingStyle(removed.slice(line.from, line.to));
  const plain = (from: number, to: number) => removed.slice(from, to).replace(/^\uFEFF|\r?\n$/g, "");
  let at = line.from;
  for (const mark of marks) {
    const [from, to] = [Math.max(mark.from, line.from), Math.min(mark.to, line.to)];
    if (from >= to) continue;
    row.append(plain(at, from));
    for (const { text, shape } of pieces(removed.slice(from, to))) {
      const ending = ENDINGS[text];
      row.append(ending ? new Glyph(ending).toDOM() : element("span", `diff-removed-text ${shape}`, text));
    }
    at = to;
  }
  row.append(plain(at, line.to));
  return row;
}

class RemovedLines extends WidgetType {
  constructor(private readonly hunk: Hunk) {
    super();
  }

  private get signature(): string {
    const { removed, removedMarks, movedAway, moreRemoved, removedByStep, origin } = this.hunk;
    return JSON.stringify([removed, removedMarks, movedAway, moreRemoved, removedByStep, origin]);
  }

  override eq(other: RemovedLines): boolean {
    return other.signature === this.signature;
  }

  override get estimatedHeight(): number {
    return this.hunk.removed.trimEnd().split("\n").length * LINE_HEIGHT;
  }

  override toDOM(): HTMLElement {
    const { removed, moreRemoved, removedByStep, origin } = this.hunk;
    const block = element("div", "diff-block");
    for (const { 0: text, index: from } of removed.matchAll(/[^\n]*\n|[^\n]+/g)) {
      const line = { from, to: from + text.length };
      const row = block.appendChild(removedLine(this.hunk, line));
      row.classList.toggle(
        "diff-current",
        removedByStep.some((span) => span.from < line.to && span.to > from),
      );
      if (origin === undefined) continue;
      const at = origin + from + Math.max(0, text.search(/\S/));
      row.title = "Click to find this line in the source";
      row.onclick = () => goTo("source", { from: at, to: at });
    }
    if (moreRemoved) block.append(element("div", "diff-more", `and ${count(moreRemoved, "more line")}`));
    return block;
  }
}

function drawAdded(doc: Text, mark: Span): Drawn {
  return pieces(doc.sliceString(mark.from, mark.to)).flatMap(({ text, at, shape }) => {
    const from = mark.from + at;
    const ending = ENDINGS[text];
    if (ending) return Decoration.widget({ widget: new Glyph(ending), side: 1 }).range(from + text.length - 1);
    return marked(doc, { from, to: from + text.length }, { class: `diff-added-text ${shape}` });
  });
}

function drawHunk(doc: Text, hunk: Hunk, inView: InView): Drawn {
  const drawn = hunk.addedMarks.flatMap((mark) => drawAdded(doc, mark));
  const moved = new Map(hunk.movedHere.map((line) => [line.from, line]));
  for (const added of hunk.to > hunk.from ? lined(doc, hunk, inView, "diff-added") : []) {
    const line = moved.get(added.from);
    const attributes =
      line && startsMove(hunk.movedHere, line) ? { "data-move": `moved from line ${line.otherLine}` } : undefined;
    drawn.push(line ? Decoration.line({ class: "diff-moved", attributes }).range(line.from) : added);
  }
  for (const span of hunk.addedByStep) drawn.push(...lined(doc, span, inView, "diff-current"));
  if (hunk.removed) {
    const side = doc.lineAt(hunk.from).from === hunk.from ? -1 : 1;
    drawn.push(Decoration.widget({ widget: new RemovedLines(hunk), block: true, side }).range(hunk.from));
  }
  return drawn;
}

/** While no line of the script picks out its changes, the change that is counted is picked out. */
function withCurrentChange(hunk: Hunk): Hunk {
  const state = store.getState();
  const { current } = changesState.getState();
  if (state.editsCursor !== null || current === null || countChanges(shownChanges(state)) < 2) return hunk;
  const { from, to } = changeSpan(shownChanges(state), "result", current);
  if (hunk.from < from || hunk.to > to) return hunk;
  const addedByStep = hunk.from < hunk.to ? [hunk] : [];
  return { ...hunk, addedByStep, removedByStep: [{ from: 0, to: hunk.removed.length }] };
}

/** The result's changed lines, with the lines that they replace above them. */
export const diff: Extension = askingOverlay("hunks", {
  fields: ["editsCursor", changesState.fields("against", "current")],
  request: ({ from, to }) => ({
    against: changesState.getState().against,
    editsCursor: store.getState().editsCursor,
    from,
    to,
  }),
  draw: (doc, hunks, inView) => hunks.flatMap((hunk) => drawHunk(doc, withCurrentChange(hunk), inView)),
  takesLateAnswers: true,
});
