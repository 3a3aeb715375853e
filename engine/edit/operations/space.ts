import type { Range } from "../../base/changes.js";
import { skipSpacesBack } from "../../base/characters.js";
import { fail } from "../../base/errors.js";
import { entriesOf, type Item, List, ownEntry } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import { findMark } from "../../syntax/marks.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";
import type { Plan } from "../plan.js";
import { leadingSpaces } from "../survey/lines.js";
import { looseLines, touchingCount } from "../survey/loose-lines.js";
import { planFor, type Segments } from "../targets.js";

/** A number of spaces, or the very spaces and tabs. */
export type Spaces = number | string;

export interface SpaceOptions {
  /** Before the item. The comments that touch it and the later lines of its value move with it. */
  indent?: Spaces | undefined;
  beforeEquals?: Spaces | undefined;
  afterEquals?: Spaces | undefined;
  /** Before the comment beside it. */
  beforeComment?: Spaces | undefined;
}

/** The most spaces or blank lines that a number can ask for, so that a slip cannot fill the memory. */
export const MOST_SPACES = 10_000;

export const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0 && count <= MOST_SPACES;

function spelled(spaces: Spaces | undefined): string | undefined {
  if (spaces === undefined || (typeof spaces === "string" && /^[ \t]*$/.test(spaces))) return spaces;
  if (typeof spaces === "number" && isCount(spaces)) return " ".repeat(spaces);
  return fail("bad-option", `Spacing is a whole number up to ${MOST_SPACES}, or a string of spaces and tabs.`);
}

function respace(plan: Plan, range: Range, spaces: string | undefined): void {
  if (spaces !== undefined && plan.editor.source.text.slice(range.from, range.to) !== spaces)
    plan.replace(range, spaces);
}

function planIndent(plan: Plan, item: Item, entry: Entry, indent: string): void {
  const { source } = plan.editor;
  const gap = source.gapBefore(entry);
  if (!gap.opensLine) refuse("cannot-represent", item, "does not start its line, so it has no indentation.");
  const old = leadingSpaces(gap.lead);
  const lines = looseLines(gap);
  const starts = [...lines.slice(lines.length - touchingCount(lines)), gap.lastLine].map(({ from }) => from);
  const { text } = entry;
  for (let at = findMark(text, "\n"); at >= 0; at = findMark(text, "\n", at + 1)) {
    if (!/[\r\n]/.test(text.charAt(at + 1))) starts.push(entry.from + at + 1);
  }
  for (const from of starts) {
    const to = from + old.length;
    if (source.text.slice(from, to) === old) respace(plan, { from, to }, indent);
  }
}

/** The lines that an item stands on: its pair or header, each pair of a dotted table, each header of an array. */
function linesOf(item: Item): Entry[] {
  const own = ownEntry(item);
  return own ? [own] : item instanceof List ? item.items.flatMap(linesOf) : entriesOf(item);
}

export function space(editor: Editor, path: Segments, options: SpaceOptions): void {
  const asked = [options.indent, options.beforeEquals, options.afterEquals, options.beforeComment].map(spelled);
  const [indent, beforeEquals, afterEquals, beforeComment] = asked;
  if (asked.every((spaces) => spaces === undefined))
    fail("bad-option", "Say what to space: `indent`, `before-equals`, `after-equals` or `before-comment`.");
  planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const entries = linesOf(item);
    if (!entries.length) refuse("cannot-represent", item, "has no line of its own.");
    for (const entry of entries) {
      if (indent !== undefined) planIndent(plan, item, entry, indent);
      const key = entry.isHeader ? undefined : entry.keys.at(-1);
      if (key) {
        const sign = key.to + entry.slice(key.to, entry.value.from).indexOf("=");
        respace(plan, { from: key.to, to: sign }, beforeEquals);
        respace(plan, { from: sign + 1, to: entry.value.from }, afterEquals);
      }
      const gap = editor.source.gapAfter(entry);
      const to = gap.firstLine.comment?.from;
      if (to !== undefined)
        respace(plan, { from: gap.from + skipSpacesBack(gap.text, to - gap.from), to }, beforeComment);
    }
  }).applyWithoutAligning();
}
