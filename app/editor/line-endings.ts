import {
  type ChangeSpec,
  EditorSelection,
  EditorState,
  type Extension,
  Prec,
  type StateCommand,
  type Text,
  Transaction,
} from "@codemirror/state";
import { keymap } from "@codemirror/view";

export const BOM = "\uFEFF";

export const splitsCrlf = (doc: Text, at: number) => at > 0 && doc.sliceString(at - 1, at + 1) === "\r\n";
const afterBom = (doc: Text) => (doc.sliceString(0, 1) === BOM ? 1 : 0);

/** The ending of the line at `at`, or of the line before where that one has none. */
function endingNear(doc: Text, at: number): string {
  const { number } = doc.lineAt(at);
  const ended = Math.min(number, doc.lines - 1);
  return ended > 0 && doc.line(ended).text.endsWith("\r") ? "\r\n" : "\n";
}

/** What the user types takes the file's line ending, and takes no half of a CRLF nor the byte-order mark with it. */
function keepBytes(transaction: Transaction): ChangeSpec[] | undefined {
  const doc = transaction.startState.doc;
  const changes: ChangeSpec[] = [];
  let differs = false;
  transaction.changes.iterChanges((typedFrom, typedTo, _, __, inserted) => {
    const typed = inserted.toString();
    // Text that replaces everything is a new file, with endings of its own.
    if (typedFrom === 0 && typedTo === doc.length) return void changes.push({ from: 0, to: typedTo, insert: typed });
    const from = Math.max(afterBom(doc), splitsCrlf(doc, typedFrom) ? typedFrom - 1 : typedFrom);
    // A lone `\r` is the Delete key at a line's end, and a lone `\n` is Backspace at its start.
    const takesBreak = !typed && typedTo - typedFrom === 1;
    const to = Math.max(from, splitsCrlf(doc, typedTo) ? typedTo + (takesBreak ? 1 : -1) : typedTo);
    const insert = doc.lines > 1 ? typed.replace(/\r?\n/g, endingNear(doc, from)) : typed;
    differs ||= from !== typedFrom || to !== typedTo || insert !== typed;
    changes.push({ from, to, insert });
  });
  return differs ? changes : undefined;
}

/** Moves cursors out of a CRLF and off the byte-order mark. */
function settleCursors(transaction: Transaction): EditorSelection | undefined {
  const { newDoc: doc, newSelection: selection, startState } = transaction;
  const byKey = !transaction.docChanged && transaction.annotation(Transaction.userEvent) === "select";
  const settle = (at: number) => {
    if (!splitsCrlf(doc, at)) return at;
    return byKey && startState.selection.main.head === at - 1 ? at + 1 : at - 1;
  };
  const ranges = selection.ranges.map((range) => {
    const head = range.empty ? Math.max(afterBom(doc), settle(range.head)) : settle(range.head);
    const anchor = range.empty ? head : range.anchor - Number(splitsCrlf(doc, range.anchor));
    return head === range.head && anchor === range.anchor
      ? range
      : EditorSelection.range(anchor, head, range.goalColumn);
  });
  const moved = ranges.some((range, index) => range !== selection.ranges[index]);
  return moved ? EditorSelection.create(ranges, selection.mainIndex) : undefined;
}

const changeFilter = EditorState.transactionFilter.of((transaction) => {
  const byUser = ["input", "delete", "move"].some((event) => transaction.isUserEvent(event));
  const corrected = byUser && keepBytes(transaction);
  if (!corrected) return transaction;
  const changes = transaction.startState.changes(corrected);
  const selection = transaction.startState.selection.map(changes, 1);
  const userEvent = transaction.annotation(Transaction.userEvent);
  return { changes, selection: EditorSelection.cursor(selection.main.to), userEvent, scrollIntoView: true };
});

const cursorFilter = EditorState.transactionFilter.of((transaction) => {
  const selection = transaction.selection || transaction.docChanged ? settleCursors(transaction) : undefined;
  return selection ? [transaction, { selection, sequential: true }] : transaction;
});

/** CodeMirror's own command trims whitespace around the cursor, `\r` included. */
const insertLineBreak: StateCommand = ({ state, dispatch }) => {
  if (state.readOnly) return false;
  const { from } = state.selection.main;
  const line = state.doc.lineAt(from);
  const indent = /^[ \t]*/.exec(line.text.slice(0, from - line.from))?.[0] ?? "";
  dispatch(state.update(state.replaceSelection(`\n${indent}`), { userEvent: "input", scrollIntoView: true }));
  return true;
};

/** At a line's end, End would otherwise be taken for a step to the right, over the CRLF. */
const stayAtEnd: StateCommand = ({ state }) => splitsCrlf(state.doc, state.selection.main.head + 1);

/** Keeps every character of a CRLF, mixed or BOM file through typing. */
export const exactText: Extension = [
  EditorState.lineSeparator.of("\n"),
  // Filters run last to first.
  cursorFilter,
  changeFilter,
  Prec.high(
    keymap.of([
      { key: "Enter", run: insertLineBreak, shift: insertLineBreak },
      { key: "End", run: stayAtEnd, shift: stayAtEnd },
      { mac: "Cmd-ArrowRight", run: stayAtEnd, shift: stayAtEnd },
    ]),
  ),
];
