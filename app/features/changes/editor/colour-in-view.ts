import { StringStream } from "@codemirror/language";
import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView } from "@codemirror/view";
import { TOML_STATEMENT, tomlScanner } from "../../../editor/languages";
import { drawnInView } from "../../../editor/overlay";
import type { Span } from "../../../shared/spans";

/** Scanning starts at a statement this many characters up, to learn whether a string or a bracket is open. */
const RUN_UP = 3000;
const LONGEST_RUN_UP = 30_000;
/** The rest of a longer line stays plain. */
const LONGEST_LINE = 10_000;

function startingLine(doc: Text, at: number): number {
  let line = doc.lineAt(Math.max(0, at - RUN_UP));
  while (
    line.number > 1 &&
    at - line.from < LONGEST_RUN_UP &&
    !TOML_STATEMENT.test(line.text.slice(0, 200).trimStart())
  )
    line = doc.line(line.number - 1);
  return line.number;
}

function colour(doc: Text, { from, to }: Span): Range<Decoration>[] {
  const marks: Range<Decoration>[] = [];
  const nextToken = tomlScanner();
  for (let number = startingLine(doc, from), last = doc.lineAt(to).number; number <= last; number++) {
    const line = doc.line(number);
    for (const stream = new StringStream(line.text.slice(0, LONGEST_LINE), 4, 2); !stream.eol(); ) {
      stream.start = stream.pos;
      const className = nextToken(stream);
      const [start, end] = [Math.max(from, line.from + stream.start), Math.min(to, line.from + stream.pos)];
      if (className && start < end) marks.push(Decoration.mark({ class: className }).range(start, end));
    }
  }
  return marks;
}

const colourAll = ({ state, visibleRanges }: EditorView): DecorationSet =>
  Decoration.set(visibleRanges.flatMap((range) => colour(state.doc, range)));

/** TOML's colours for an editor with folds, where a CodeMirror language would scan all that they hide, at each change. */
export const colourInView: Extension = drawnInView(colourAll);
