// Reads a command into the edit that it asks for.
import { COMMENT_PLACES } from "../decor/attached.js";
import type { Editor } from "../edit/editor.js";
import { append, insert } from "../edit/operations/append.js";
import { comment } from "../edit/operations/comment.js";
import { convert } from "../edit/operations/convert.js";
import { directive } from "../edit/operations/directive.js";
import { disable } from "../edit/operations/disable.js";
import { enable } from "../edit/operations/enable.js";
import { format } from "../edit/operations/format.js";
import { ALL_STYLES, anyStyle } from "../edit/operations/layout-styles.js";
import { merge } from "../edit/operations/merge.js";
import { moveBeside, moveTo } from "../edit/operations/move.js";
import { moveAlone } from "../edit/operations/move-alone.js";
import { disown, OWNED_PLACES, own } from "../edit/operations/own.js";
import { remove } from "../edit/operations/remove.js";
import { rename } from "../edit/operations/rename.js";
import { set } from "../edit/operations/set.js";
import { sort } from "../edit/operations/sort.js";
import { ARRAY_FORMS, TABLE_FORMS } from "../edit/pieces.js";
import { verbatim } from "../model/typed.js";
import type { Given } from "../values/given.js";
import type { ScriptCursor } from "./cursor.js";
import { LAYOUT_PARSERS } from "./layout-commands.js";

export type Command = (editor: Editor) => void;

const flag = (): true => true;
const spelled = (given: Given, isVerbatim: true | undefined): Given => (isVerbatim ? verbatim(given) : given);

type Parsers = Record<string, (cursor: ScriptCursor) => Command>;

const parsersByName = (): Parsers => ({
  set(cursor) {
    const path = cursor.target();
    const given = cursor.value();
    const key = (): string => cursor.name();
    const options = cursor.options({
      sorted: flag,
      fit: flag,
      before: key,
      after: key,
      as: () => cursor.form(TABLE_FORMS),
      verbatim: flag,
    });
    if ([options.sorted, options.fit, options.before, options.after].filter((each) => each !== undefined).length > 1) {
      cursor.reject("Give only one of `sorted`, `fit`, `before` and `after`.");
    }
    return (editor) => set(editor, path, spelled(given, options.verbatim), options);
  },
  append(cursor) {
    const path = cursor.target();
    const given = cursor.value();
    const options = cursor.options({
      sorted: flag,
      fit: flag,
      unique: flag,
      as: () => cursor.form(ARRAY_FORMS),
      verbatim: flag,
    });
    if (options.sorted && options.fit) cursor.reject("Give only one of `sorted` and `fit`.");
    return (editor) => append(editor, path, spelled(given, options.verbatim), options);
  },
  insert(cursor) {
    const path = cursor.target();
    const given = spelled(cursor.value(), cursor.options({ verbatim: flag }).verbatim);
    return (editor) => insert(editor, path, given);
  },
  remove(cursor) {
    const path = cursor.target();
    const options = cursor.options({ "keep-comments": flag, "keep-empty": flag, prune: flag });
    const { "keep-comments": keepComments, "keep-empty": keepEmpty, prune } = options;
    if (keepEmpty && prune) cursor.reject("Give only one of `keep-empty` and `prune`.");
    return (editor) => remove(editor, path, { keepComments, keepEmpty, prune });
  },
  disable(cursor) {
    const path = cursor.target();
    return (editor) => disable(editor, path);
  },
  enable(cursor) {
    const path = cursor.target();
    return (editor) => enable(editor, path);
  },
  rename(cursor) {
    const path = cursor.target();
    cursor.word(["to"]);
    const key = cursor.name();
    return (editor) => rename(editor, path, key);
  },
  move(cursor) {
    const path = cursor.target();
    const how = cursor.word(["to", "before", "after"]);
    const other = cursor.target();
    if (how !== "to" && cursor.options({ alone: flag }).alone)
      return (editor) => moveAlone(editor, path, other, how === "before");
    return (editor) => (how === "to" ? moveTo(editor, path, other) : moveBeside(editor, path, other, how === "before"));
  },
  sort(cursor) {
    const path = cursor.target();
    const options = cursor.options({
      by: () => cursor.names("."),
      first: () => cursor.names(","),
      last: () => cursor.names(","),
      "across-groups": flag,
      natural: flag,
      deep: flag,
    });
    return (editor) => sort(editor, path, { ...options, acrossGroups: options["across-groups"] });
  },
  convert(cursor) {
    const path = cursor.target();
    cursor.word(["to"]);
    const form = cursor.form(TABLE_FORMS);
    return (editor) => convert(editor, path, form);
  },
  style(cursor) {
    const path = cursor.target();
    const name = cursor.word(ALL_STYLES);
    const perLine = name === "multi-line" ? cursor.count() : undefined;
    return (editor) => anyStyle(editor, path, name, perLine);
  },
  comment(cursor) {
    const path = cursor.target();
    const place = cursor.word(COMMENT_PLACES);
    const text = cursor.string();
    const keepExisting = place === "above" && cursor.options({ "keep-existing": flag })["keep-existing"];
    return (editor) => comment(editor, path, place, text, { keepExisting });
  },
  own(cursor) {
    const path = cursor.target();
    const place = cursor.isAtEnd ? "above" : cursor.word(OWNED_PLACES);
    return (editor) => own(editor, path, place);
  },
  disown(cursor) {
    const path = cursor.target();
    return (editor) => disown(editor, path);
  },
  merge(cursor) {
    const path = cursor.target();
    const toml = cursor.toml();
    const options = cursor.options({ "append-arrays": flag, "keep-existing": flag });
    const { "append-arrays": appendArrays, "keep-existing": keepExisting } = options;
    return (editor) => merge(editor, path, toml, { appendArrays, keepExisting });
  },
  ...LAYOUT_PARSERS,
  directive(cursor) {
    const name = cursor.name();
    const text = cursor.string();
    return (editor) => directive(editor, name, text);
  },
  format(cursor) {
    const indent = () => cursor.indent();
    const words = cursor.options({
      "align-equals": flag,
      "align-comments": flag,
      "indent-arrays": indent,
      "indent-tables": indent,
      "indent-keys": indent,
    });
    return (editor) =>
      format(editor, {
        alignEquals: words["align-equals"],
        alignComments: words["align-comments"],
        indentArrays: words["indent-arrays"],
        indentTables: words["indent-tables"],
        indentKeys: words["indent-keys"],
      });
  },
});

/** By name, what reads the rest of each command. The mark lets a bundler leave them out of a program with no script. */
export const PARSERS: Parsers = /* @__PURE__ */ parsersByName();
