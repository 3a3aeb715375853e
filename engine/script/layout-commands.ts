// Reads the commands for blank lines, notes and spacing, and for words within a string.
import type { Editor } from "../edit/editor.js";
import { blank } from "../edit/operations/blank.js";
import { NOTE_PLACES, note } from "../edit/operations/note.js";
import { type Spaces, space } from "../edit/operations/space.js";
import { substitute } from "../edit/operations/substitute.js";
import { SIDES } from "../edit/survey/loose-lines.js";
import type { ScriptCursor } from "./cursor.js";

function spaces(cursor: ScriptCursor): Spaces {
  if (cursor.nextWord === "tab") return cursor.word(["tab"]) && "\t";
  return /^["']/.test(cursor.nextWord) ? cursor.quoted() : cursor.wholeNumber("a number of spaces, `tab` or a string");
}

export const LAYOUT_PARSERS: Record<string, (cursor: ScriptCursor) => (editor: Editor) => void> = {
  substitute(cursor) {
    const path = cursor.target();
    const old = cursor.quoted();
    cursor.word(["with"]);
    const words = cursor.quoted();
    return (editor) => substitute(editor, path, old, words);
  },
  note(cursor) {
    const path = cursor.target();
    const place = cursor.word(NOTE_PLACES);
    const text = cursor.string();
    const options = cursor.options({ replacing: () => cursor.quoted(), after: () => cursor.quoted() });
    return (editor) => note(editor, path, place, text, options);
  },
  blank(cursor) {
    const path = cursor.target();
    const side = cursor.word(SIDES);
    const count = cursor.isAtEnd ? 1 : cursor.wholeNumber("a number of blank lines");
    return (editor) => blank(editor, path, side, count);
  },
  space(cursor) {
    const path = cursor.target();
    const read = (): Spaces => spaces(cursor);
    const words = cursor.options({ indent: read, "before-equals": read, "after-equals": read, "before-comment": read });
    const { indent, "before-equals": beforeEquals, "after-equals": afterEquals } = words;
    const options = { indent, beforeEquals, afterEquals, beforeComment: words["before-comment"] };
    return (editor) => space(editor, path, options);
  },
};
