// Reads a command into the edit that it asks for.
import { COMMENT_PLACES } from "../decor/attached.js";
import { append, insert } from "../edit/append.js";
import { comment } from "../edit/comment.js";
import { convert } from "../edit/convert.js";
import type { Editor } from "../edit/editor.js";
import { format } from "../edit/format.js";
import { merge } from "../edit/merge.js";
import { moveBeside, moveTo } from "../edit/move.js";
import { TABLE_FORMS } from "../edit/pieces.js";
import { remove } from "../edit/remove.js";
import { rename } from "../edit/rename.js";
import { set } from "../edit/set.js";
import { sort } from "../edit/sort.js";
import { STYLES, style } from "../edit/style.js";
import { verbatim } from "../model/typed.js";
import type { Draft } from "../values/draft.js";
import type { ScriptReader } from "./reader.js";

export type Command = (editor: Editor) => void;

const flag = (): true => true;
const spelled = (draft: Draft, isVerbatim: true | undefined): Draft => (isVerbatim ? verbatim(draft) : draft);

/** By name, what reads the rest of each command. */
export const PARSERS: Record<string, (reader: ScriptReader) => Command> = {
  set(reader) {
    const path = reader.target();
    const draft = reader.value();
    const key = (): string => reader.name();
    const options = reader.options({
      sorted: flag,
      before: key,
      after: key,
      as: () => reader.word(TABLE_FORMS),
      verbatim: flag,
    });
    if ([options.sorted, options.before, options.after].filter((each) => each !== undefined).length > 1) {
      reader.reject("Give only one of `sorted`, `before` and `after`.");
    }
    return (editor) => set(editor, path, spelled(draft, options.verbatim), options);
  },
  append(reader) {
    const path = reader.target();
    const draft = reader.value();
    const options = reader.options({ sorted: flag, verbatim: flag });
    return (editor) => append(editor, path, spelled(draft, options.verbatim), options.sorted);
  },
  insert(reader) {
    const path = reader.target();
    const draft = spelled(reader.value(), reader.options({ verbatim: flag }).verbatim);
    return (editor) => insert(editor, path, draft);
  },
  remove(reader) {
    const path = reader.target();
    const options = reader.options({ "keep-comments": flag, "keep-empty": flag });
    return (editor) =>
      remove(editor, path, { keepComments: options["keep-comments"], keepEmpty: options["keep-empty"] });
  },
  rename(reader) {
    const path = reader.target();
    reader.word(["to"]);
    const key = reader.name();
    return (editor) => rename(editor, path, key);
  },
  move(reader) {
    const path = reader.target();
    const how = reader.word(["to", "before", "after"]);
    const other = reader.target();
    return (editor) => (how === "to" ? moveTo(editor, path, other) : moveBeside(editor, path, other, how === "before"));
  },
  sort(reader) {
    const path = reader.target();
    const options = reader.options({
      by: () => reader.names("."),
      first: () => reader.names(","),
      "across-groups": flag,
    });
    return (editor) => sort(editor, path, { ...options, acrossGroups: options["across-groups"] });
  },
  convert(reader) {
    const path = reader.target();
    reader.word(["to"]);
    const form = reader.word(TABLE_FORMS);
    return (editor) => convert(editor, path, form);
  },
  style(reader) {
    const path = reader.target();
    const name = reader.word(STYLES);
    const perLine = name === "multi-line" ? reader.count() : undefined;
    return (editor) => style(editor, path, name, perLine);
  },
  comment(reader) {
    const path = reader.target();
    const place = reader.word(COMMENT_PLACES);
    const text = reader.string();
    return (editor) => comment(editor, path, place, text);
  },
  merge(reader) {
    const path = reader.target();
    const toml = reader.toml();
    const options = reader.options({ "append-arrays": flag });
    return (editor) => merge(editor, path, toml, options["append-arrays"]);
  },
  format: () => format,
};
