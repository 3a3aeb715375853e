import { acrossBuilds } from "./base/builds.js";
import { checkSource, decodeUtf8 } from "./base/decode.js";
import { fail, locatedIn } from "./base/errors.js";
import { checkedChoice } from "./base/suggest.js";
import { COMMENT_PLACES, type CommentPlace } from "./decor/attached.js";
import { settle } from "./decor/settle.js";
import type { Options, Settings } from "./decor/structure.js";
import { Editor } from "./edit/editor.js";
import type { FormatOptions } from "./edit/format/options.js";
import { type AppendOptions as AppendPlacement, append, insert } from "./edit/operations/append.js";
import { blank } from "./edit/operations/blank.js";
import { type CommentOptions, comment } from "./edit/operations/comment.js";
import { convert } from "./edit/operations/convert.js";
import { directive } from "./edit/operations/directive.js";
import { disable } from "./edit/operations/disable.js";
import { enable } from "./edit/operations/enable.js";
import { format } from "./edit/operations/format.js";
import { ALL_STYLES, anyStyle, type LayoutStyle } from "./edit/operations/layout-styles.js";
import { type MergeOptions, merge } from "./edit/operations/merge.js";
import { moveBeside, moveTo } from "./edit/operations/move.js";
import { moveAlone } from "./edit/operations/move-alone.js";
import { NOTE_PLACES, type NoteOptions, type NotePlace, note } from "./edit/operations/note.js";
import { disown, OWNED_PLACES, type OwnedPlace, own } from "./edit/operations/own.js";
import { type RemoveOptions, remove } from "./edit/operations/remove.js";
import { rename } from "./edit/operations/rename.js";
import { set } from "./edit/operations/set.js";
import { type SortOptions, sort } from "./edit/operations/sort.js";
import { type SpaceOptions, space } from "./edit/operations/space.js";
import type { Style } from "./edit/operations/style.js";
import { substitute } from "./edit/operations/substitute.js";
import { ARRAY_FORMS, formCalled, type SectionWord, TABLE_FORMS, type TableForm } from "./edit/pieces.js";
import type { Placement } from "./edit/splice/placement.js";
import { SIDES, type Side } from "./edit/survey/loose-lines.js";
import { ifPresent, type Segments } from "./edit/targets.js";
import { documentData, withDefaults } from "./model/data.js";
import { isLiteral, type Path, toSegments } from "./model/path.js";
import { readValid } from "./model/read.js";
import { checkVersion } from "./model/typed.js";
import { ReadableDocument } from "./readable-document.js";
import { parseSyntax } from "./syntax/parser.js";
import type { Tape } from "./syntax/tape.js";
import { type DataOptions, type Given, toGiven } from "./values/given.js";
import { isWellFormed } from "./values/strings.js";
import type { TomlTable } from "./values/types.js";

export interface SetOptions extends Placement, DataOptions {
  /** The form of a table given as the value. With any other value, that of the new tables on the way to it. */
  as?: TableForm | SectionWord | undefined;
}

export interface AppendOptions extends Omit<AppendPlacement, "as"> {
  /** For a table: whether the array is written inline, or as an array of tables. */
  as?: AppendPlacement["as"] | SectionWord;
}

/** Options as a caller gave them. `null` for all of them, or for one, is the same as leaving that out. */
const present = <T extends object>(options: T | null | undefined): T =>
  (options && Object.values(options).includes(null)
    ? Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null))
    : (options ?? {})) as T;

const givenAt = ({ settings }: Editor, path: Segments, value: unknown, options?: DataOptions | null): Given =>
  checkVersion(toGiven(value, path.filter(isLiteral), options ?? undefined), settings.version);
const checkedForm = (form: TableForm | SectionWord): TableForm =>
  checkedChoice(formCalled<TableForm>(form), TABLE_FORMS, "form of table");

function checkedText(text: string, what: string): string {
  return typeof text === "string" && isWellFormed(text) ? text : fail("bad-option", `${what} must be Unicode text.`);
}

/**
 * A TOML text that can be read and edited. Each edit changes only what it must and returns the document,
 * or throws a `TomlError` and changes nothing.
 */
export class Document extends ReadableDocument {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ acrossBuilds("Document");

  /** The syntax of the whole text, until an edit outdates it. */
  private tape: Tape | undefined;
  /** Built on first need, as many documents are only ever turned into data. */
  private editor: Editor | undefined;
  private readonly settings: Settings;

  /** The same as `parse`. */
  constructor(source: string | Uint8Array, options?: Options | null) {
    super();
    checkSource(source);
    this.settings = settle(options);
    this.tape = readValid(typeof source === "string" ? source : decodeUtf8(source), this.settings.version);
  }

  /** @internal */
  protected get structure(): Editor {
    this.editor ??= new Editor(this.tape as Tape, this.settings);
    return this.editor;
  }

  override toString(): string {
    return this.tape?.text ?? this.structure.source.text.toString();
  }

  /** The data as plain objects and arrays, laid over a copy of `defaults` if there are any. */
  toJS<T extends object = TomlTable>(options?: { defaults?: T } | null): T & TomlTable {
    this.tape ??= parseSyntax(this.toString(), this.settings.version).tape;
    return withDefaults(documentData(this.tape), options?.defaults ?? undefined) as T & TomlTable;
  }

  /** Replaces a value, or adds it with the tables on the way. A table or array over another applies the difference. */
  set(path: Path, value: unknown, options?: SetOptions | null): this {
    const { sorted, fit, before, after, as } = present(options);
    return this.edit(path, (editor, at) =>
      set(editor, at, givenAt(editor, at, value, options), { sorted, fit, before, after, as: as && checkedForm(as) }),
    );
  }

  /** Adds an element at the end of an array, which is created if it is missing. */
  append(path: Path, value: unknown, options?: (AppendOptions & DataOptions) | null): this {
    const { sorted, fit, unique, as: word } = present(options);
    const as = word && checkedChoice(formCalled<"inline" | "table">(word), ARRAY_FORMS, "form of array");
    return this.edit(path, (editor, at) =>
      append(editor, at, givenAt(editor, at, value, options), { sorted, fit, unique, as }),
    );
  }

  /** Adds an element at the index that the path ends with, or before the one that it selects. */
  insert(path: Path, value: unknown, options?: DataOptions | null): this {
    return this.edit(path, (editor, at) => insert(editor, at, givenAt(editor, at, value, options)));
  }

  /** Removes an item with the comments that it owns. What is not there is no error. */
  remove(path: Path, options?: RemoveOptions | null): this {
    return this.edit(path, (editor, at) => remove(editor, at, present(options)));
  }

  /** Turns an item into comment lines. */
  disable(path: Path): this {
    return this.edit(path, disable);
  }

  /** Turns the item that is commented out at a path back into TOML. */
  enable(path: Path): this {
    return this.edit(path, enable);
  }

  /** Gives an item another key, which is one literal key and no path. */
  rename(path: Path, key: string): this {
    return this.edit(path, (editor, at) => rename(editor, at, checkedText(key, "A key")));
  }

  /** Moves an item to a new path, or before or after one of its siblings. `alone` moves just its own section or pair. */
  move(path: Path, to: Path | { before: Path; alone?: boolean } | { after: Path; alone?: boolean }): this {
    const { before, after, alone } = (to ?? {}) as { before?: Path; after?: Path; alone?: boolean };
    const sibling = before ?? after;
    return this.edit(path, (editor, at) =>
      sibling === undefined
        ? moveTo(editor, at, toSegments(to as Path))
        : (alone ? moveAlone : moveBeside)(editor, at, toSegments(sibling), before !== undefined),
    );
  }

  sort(path: Path = [], options?: SortOptions | null): this {
    return this.edit(path, (editor, at) => sort(editor, at, present(options)));
  }

  /** Writes a table, or an array of tables, in another form. */
  convert(path: Path, form: TableForm | SectionWord): this {
    return this.edit(path, (editor, at) => convert(editor, at, checkedForm(form)));
  }

  /** Changes how a value, a key, a header or the file is written. `entriesPerLine` is for `multi-line`. */
  style(path: Path, name: Style | LayoutStyle, entriesPerLine?: number | null): this {
    const perLine = entriesPerLine ?? 1;
    if (!Number.isInteger(perLine) || perLine < 1)
      fail("bad-option", "A line holds a whole number of entries, 1 or more.");
    return this.edit(path, (editor, at) => anyStyle(editor, at, checkedChoice(name, ALL_STYLES, "style"), perLine));
  }

  /** Writes or replaces an item's comment, given without `#`. "" removes it. */
  comment(path: Path, place: CommentPlace, text: string, options?: CommentOptions | null): this {
    checkedChoice(place, COMMENT_PLACES, "place for a comment");
    return this.edit(path, (editor, at) => comment(editor, at, place, checkedText(text, "A comment"), options ?? {}));
  }

  /** Gives an item the nearest run of comments above it, or the run directly below it. The text stays as it is. */
  own(path: Path, side?: OwnedPlace | null): this {
    const place = checkedChoice(side ?? "above", OWNED_PLACES, "place of a comment");
    return this.edit(path, (editor, at) => own(editor, at, place));
  }

  /** Gives the comments above an item to its table or array. The text stays as it is. */
  disown(path: Path): this {
    return this.edit(path, disown);
  }

  /** Lays other TOML over a table, with its spelling and its comments. */
  merge(path: Path, toml: string | Document, options?: MergeOptions | null): this {
    const text = toml instanceof Document ? toml.toString() : checkedText(toml, "The TOML to merge");
    const delta = readValid(text, this.settings.version);
    return this.edit(path, (editor, at) => merge(editor, at, delta, present(options)));
  }

  /** Changes some words wherever they occur in a string. */
  substitute(path: Path, old: string, words: string): this {
    const texts = [checkedText(old, "The text to look for"), checkedText(words, "The new text")] as const;
    return this.edit(path, (editor, at) => substitute(editor, at, ...texts));
  }

  /** Writes comment lines by their place, whoever owns them. With `replacing`, "" deletes lines. */
  note(path: Path, place: NotePlace, text: string, options?: NoteOptions | null): this {
    checkedChoice(place, NOTE_PLACES, "place for a note");
    const { replacing, after } = present(options);
    for (const each of [text, replacing ?? "", after ?? ""]) checkedText(each, "A note");
    return this.edit(path, (editor, at) => note(editor, at, place, text, { replacing, after }));
  }

  /** Sets the number of blank lines above or below an item. The default is one. */
  blank(path: Path, side: Side, count?: number | null): this {
    checkedChoice(side, SIDES, "place for a blank line");
    return this.edit(path, (editor, at) => blank(editor, at, side, count ?? 1));
  }

  /** Sets the spaces on an item's line. */
  space(path: Path, options: SpaceOptions): this {
    return this.edit(path, (editor, at) => space(editor, at, present(options)));
  }

  /** Writes or replaces `#:NAME TEXT` at the top of the file. "" removes it. */
  directive(name: string, text: string): this {
    return this.edit([], (editor) => directive(editor, checkedText(name, "A name"), checkedText(text, "A directive")));
  }

  /** Normalises the spacing. With options it also aligns and indents. */
  format(options?: FormatOptions | null): this {
    return this.edit([], (editor) => format(editor, present(options)));
  }

  /** Runs edits that do nothing where their path is missing: they neither create it nor throw. */
  ifPresent(edits: (document: this) => unknown): this {
    if (typeof edits !== "function") fail("bad-option", "`ifPresent` takes a function that makes the edits.");
    ifPresent(this.structure, () => edits(this));
    return this;
  }

  private edit(path: Path, operation: (editor: Editor, path: Segments) => void): this {
    const segments = toSegments(path);
    try {
      this.structure.transact((editor) => operation(editor, segments));
    } catch (error) {
      throw locatedIn(this.toString(), error);
    }
    this.tape = undefined;
    return this;
  }
}

/** Reads TOML text or UTF-8 bytes. Throws a `TomlError` for the first mistake. */
export function parse(source: string | Uint8Array, options?: Options | null): Document {
  return new Document(source, options);
}
