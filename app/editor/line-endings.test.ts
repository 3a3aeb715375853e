import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { exactText } from "./line-endings";

const stateOf = (doc: string, anchor = 0) => EditorState.create({ doc, selection: { anchor }, extensions: exactText });

test.each([
  ["Enter in a CRLF line types CRLF", "a\r\nb\n", 1, 1, "\n", "a\r\n\r\nb\n"],
  ["Enter in an LF line of a mixed file types LF", "a\r\nb\n", 4, 4, "\n", "a\r\nb\n\n"],
  ["Enter on an unended last line copies the line before", "a\r\nb", 4, 4, "\n", "a\r\nb\r\n"],
  ["Backspace at a line's start takes the whole CRLF", "a\r\nb", 2, 3, "", "ab"],
  ["Delete at a line's end takes the whole CRLF", "a\r\nb", 1, 2, "", "ab"],
  ["typing within a CRLF goes before it", "a\r\nb", 2, 2, "x", "ax\r\nb"],
  ["deleting to the line's end leaves its CRLF", "abc\r\nd", 1, 4, "", "a\r\nd"],
  ["typing at the start goes after the byte-order mark", "\uFEFFa", 0, 0, "x", "\uFEFFxa"],
  ["Backspace leaves the byte-order mark", "\uFEFFa", 0, 1, "", "\uFEFFa"],
  ["pasted lines take the file's ending", "a\nb\n", 1, 1, "\r\nx", "a\nx\nb\n"],
  ["a paste over everything keeps its own endings", "a\nb\n", 0, 4, "x\r\ny\n", "x\r\ny\n"],
])("%s", (_, doc, from, to, insert, expected) => {
  const { state } = stateOf(doc, from).update({
    changes: { from, to, insert },
    userEvent: insert ? "input" : "delete",
  });
  expect(state.doc.toString()).toBe(expected);
});

test.each([
  ["to the right", 1, 3],
  ["to the left", 3, 1],
])("the cursor steps over a CRLF %s", (_, start, end) => {
  expect(
    stateOf("a\r\nb", start).update({ selection: { anchor: 2 }, userEvent: "select" }).state.selection.main.head,
  ).toBe(end);
});
