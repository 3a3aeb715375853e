// The styles that are not about a value's spelling: those of a key, a last comma, a header and the file.
import type { Change } from "../../base/changes.js";
import { type Item, keyOf, spellingsOf, Table } from "../../model/items.js";
import { reached, refuse, refuseType } from "../../model/resolve.js";
import { INLINE_TABLE } from "../../syntax/tape.js";
import { spellKey, spellString } from "../../values/strings.js";
import type { Editor } from "../editor.js";
import type { Plan } from "../plan.js";
import { keepEmpty } from "../splice/attach.js";
import { planFor, type Segments } from "../targets.js";
import { STYLES, type Style, style } from "./style.js";

type Planner = (plan: Plan, item: Item) => void;

function keyStyle(spell: (name: string) => string | undefined): Planner {
  return (plan, item) => {
    if (!(item.parent instanceof Table)) refuse("cannot-represent", item, "has no key.");
    const text = spell(item.key as string) ?? refuse("cannot-represent", item, "has a key that needs other quotes.");
    for (const entry of spellingsOf(item)) {
      const key = keyOf(item, entry);
      if (key && key.text !== text) plan.replace(key, text);
    }
  };
}

function lastComma(isWanted: boolean): Planner {
  return (plan, item) => {
    const { source } = plan.editor;
    const list = item.entry?.value;
    if (!list?.isList) refuse("cannot-represent", item, "has no brackets, so it has no last comma.");
    if (isWanted && list.kind === INLINE_TABLE && source.version === "1.0")
      refuse("cannot-represent", item, "is an inline table, which needs TOML 1.1 to end with a comma.");
    const { comma, before, from } = source.gapIn(list, list.entries.length);
    if (isWanted && before && comma === undefined) plan.insert(from, ",");
    else if (!isWanted && comma !== undefined) plan.delete(comma, comma + 1);
  };
}

const addHeader: Planner = (plan, item) => {
  if (!(item instanceof Table)) refuseType(item, "table");
  if (item.form === "implied") keepEmpty(plan, item);
  else if (item.form !== "section") refuse("cannot-represent", item, "is no section. Convert it to `table` first.");
};

const dropHeader: Planner = (plan, item) => {
  if (!(item instanceof Table)) refuseType(item, "table");
  if (item.form === "implied") return;
  const header = item.section?.header;
  if (!header || header.isArrayHeader || item.section?.last !== header || !item.children.size)
    refuse("cannot-represent", item, "can do without a header only if it holds sections and nothing else.");
  plan.removeEntries([header]);
};

function fileStyle(change: (plan: Plan, text: string) => void): Planner {
  return (plan, item) => {
    if (item.parent) refuse("bad-path", item, "is a part of the file, and this style is for the whole of it: `.`.");
    change(plan, plan.editor.source.text.toString());
  };
}

const finalNewline = (isWanted: boolean): Planner =>
  fileStyle(({ editor }) => {
    editor.leavesUnended = !isWanted;
  });

/** Applied as they are: a plan would end new lines like the old ones. */
const changesAt = (text: string, pattern: RegExp, insert: string): Change[] =>
  Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({ from: index, to: index + found.length, insert }));

const plannersByStyle = () =>
  ({
    "bare-key": keyStyle((name) => (spellKey(name) === name ? name : undefined)),
    "basic-key": keyStyle((name) => spellString(name, "basic")),
    "literal-key": keyStyle((name) => spellString(name, "literal")),
    "trailing-comma": lastComma(true),
    "no-trailing-comma": lastComma(false),
    header: addHeader,
    "no-header": dropHeader,
    lf: fileStyle(({ editor }, text) => editor.apply(changesAt(text, /\r(?=\n)/g, ""))),
    crlf: fileStyle(({ editor }, text) => editor.apply(changesAt(text, /(?<!\r)(?=\n)/g, "\r"))),
    bom: fileStyle(({ editor }, text) => editor.apply(changesAt(text, /^(?!\uFEFF)/g, "\uFEFF"))),
    "no-bom": fileStyle(({ editor }, text) => editor.apply(changesAt(text, /^\uFEFF/g, ""))),
    "final-newline": finalNewline(true),
    "no-final-newline": finalNewline(false),
  }) satisfies Record<string, Planner>;

// The marks let a bundler leave all of this out of a program that never edits.
const PLANNERS = /* @__PURE__ */ plannersByStyle();

export type LayoutStyle = keyof typeof PLANNERS;
export const LAYOUT_STYLES = /* @__PURE__ */ Object.keys(PLANNERS) as LayoutStyle[];
export const ALL_STYLES = /* @__PURE__ */ [STYLES, LAYOUT_STYLES].flat();

const isLayoutStyle = (name: string): name is LayoutStyle => Object.hasOwn(PLANNERS, name);

/** A style deletes no comment, not even that of a header which it drops. */
const KEEPS_COMMENTS = true;

/** Applies a style of either kind. */
export function anyStyle(editor: Editor, path: Segments, name: Style | LayoutStyle, perLine?: number): void {
  if (isLayoutStyle(name))
    planFor(editor, path, (plan, match) => PLANNERS[name](plan, reached(match))).commit(KEEPS_COMMENTS);
  else style(editor, path, name, perLine);
}
