import type { Change } from "../../engine/index";
import { BLANK, type Report } from "../repro/snapshot";
import type { Settings } from "../shared/settings";
import type { Span } from "../shared/spans";
import { shorten } from "../shared/wording";
import { bufferOf, changeBuffer } from "./buffer";
import { bringForward } from "./front";
import { load } from "./loading";
import { inform } from "./notices";
import { type EditorName, snapshotOf, store } from "./store";
import { noteWritten } from "./typing";
import { offerUndo } from "./undo";

/** Changes a text as if it were typed, so that the editor's own Undo takes it back. */
export function changeText(editor: "source" | "edits", changes: readonly Change[]): void {
  store.setState((state) => ({ [editor]: changeBuffer(state[editor], changes) }));
}

export function setOptions(options: Partial<Settings>): void {
  store.setState((state) => ({ options: { ...state.options, ...options } }));
}

/** Scrolls an editor to a span and puts the cursor there. */
export function goTo(editor: Exclude<EditorName, "expected">, span: Span): void {
  bringForward(editor);
  store.setState({ reveal: { editor, span, cursor: "focus" } });
}

/** Writes lines at the end of the script, in place of whatever follows `from`. */
export function writeEdits(lines: string, from = store.getState().edits.text.length): void {
  const { text } = store.getState().edits;
  const lead = lines && from > 0 && text.sliceString(from - 1, from) !== "\n" ? "\n" : "";
  const insert = lines && `${lead}${lines}\n`;
  if (insert === text.sliceString(from)) return;
  changeText("edits", [{ from, to: text.length, insert }]);
  const at = from + lead.length;
  store.setState({ editsCursor: at, reveal: { editor: "edits", span: { from: at, to: at } } });
}

/** Writes the line that a gesture stands for, and offers to take it back. */
export function addEdit(line: string): void {
  writeEdits(line);
  noteWritten([line, ...line.split("\n")]);
  offerUndo(`Added to Edits: ${shorten(line, 120)}`);
}

export function clearEdits(): void {
  writeEdits("", 0);
  offerUndo("Cleared the edits.");
}

/** Starts the expected result as a copy of the actual one. */
export function addExpected(): void {
  store.setState(({ result, expected }) => ({
    expected: expected ?? bufferOf(result.text.toString()),
  }));
  bringForward("result");
}

export function removeExpected(): void {
  const { expected } = store.getState();
  store.setState({ expected: null });
  inform("expected", "Removed the expected result.", [{ label: "Undo", run: () => store.setState({ expected }) }]);
}

/** Replaces some of the texts in one step that can be undone. */
export function replaceTexts(
  texts: { source: string; edits?: string; expected?: string | null; name?: string },
  message: string,
): void {
  load({ ...snapshotOf(store.getState()), ...texts, selection: BLANK.selection, example: null }, "derived", message);
}

export function changeReport(change: Partial<Report>): void {
  store.setState(({ report }) => ({ report: { ...report, ...change } }));
}
