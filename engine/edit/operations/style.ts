import type { Item } from "../../model/items.js";
import { Scalar } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Gap } from "../../syntax/gap.js";
import type { Value } from "../../syntax/nodes.js";
import { INLINE_TABLE } from "../../syntax/tape.js";
import { type Integer, RADIXES, type Radix, radixOf, spellInteger } from "../../values/numbers.js";
import { STRING_STYLES, type StringStyle, spellString, stringStyle } from "../../values/strings.js";
import { describeType } from "../../values/types.js";
import type { Editor } from "../editor.js";
import { LocalStyle } from "../habits/local-style.js";
import type { Plan } from "../plan.js";
import { indentAt, reindentEntry } from "../survey/lines.js";
import { planFor, type Segments } from "../targets.js";

export const STYLES = [...STRING_STYLES, ...RADIXES, "one-line", "multi-line"] as const;
export type Style = (typeof STYLES)[number];

/** The gaps of a list, from its opening bracket to its closing one. */
const gapsIn = ({ editor }: Plan, list: Value): Gap[] =>
  Array.from({ length: list.entries.length + 1 }, (_, i) => editor.source.gapIn(list, i));

/** A scalar in a style, or undefined where it does not fit. */
function restyled({ type, value, entry }: Scalar, style: Style): string | undefined {
  const old = entry.value.text;
  if (type === "integer" && RADIXES.includes(style as Radix)) {
    return radixOf(old) === style ? old : spellInteger(value as Integer, style as Radix);
  }
  if (type !== "string" || !STRING_STYLES.includes(style as StringStyle)) return undefined;
  if (stringStyle(old) !== style) return spellString(value as string, style as StringStyle);
  return style.startsWith("multi") ? old.replace(/^...(?!\r?\n)/, "$&\n") : old;
}

/** Tells whether it could be done. */
function joinLines(plan: Plan, list: Value, style: LocalStyle): boolean {
  if (!list.text.includes("\n")) return true;
  if (!list.isList) return false;
  const gaps = gapsIn(plan, list);
  if (gaps.some((gap) => gap.hasComment)) return false;
  for (const gap of gaps.some((each) => each.hasBreak) ? gaps : []) {
    const { before, after } = gap;
    plan.replace(gap, before && after ? style.separator(list.kind) : before || after ? style.padding(list.kind) : "");
  }
  return list.entries.every(({ value }) => joinLines(plan, value, style));
}

function breakLines(plan: Plan, list: Value, style: LocalStyle, perLine: number): boolean {
  const { source, ownership } = plan.editor;
  const gaps = list.entries.length ? gapsIn(plan, list) : [];
  const indent = indentAt(source, list.from);
  const inner = gaps[0]?.hasBreak ? gaps[0].lead : indent + style.indentStep;
  const isCommaFirst = gaps.some((gap) => gap.after && gap.hasBreak && gap.lead.includes(","));
  const wasBroken = gaps.some((gap) => gap.hasBreak);
  return gaps.every((gap, i) => {
    const { before, after } = gap;
    // An entry's later lines follow its first, which is now among the list's lines.
    if (after && (!gap.hasBreak || !gaps[0]?.hasBreak)) {
      for (const change of reindentEntry(after, indentAt(source, after.from), inner)) plan.changes.push(change);
    }
    if (after && i % perLine) {
      if (gap.hasBreak) plan.replace(gap, style.separator(list.kind));
      return !gap.hasComment;
    }
    if (!gap.hasBreak) {
      const comma = after || gap.comma !== undefined ? "," : wasBroken ? "" : style.trailingComma;
      const lead =
        after && before && isCommaFirst ? `\n${inner.slice(2)}, ` : `${before ? comma : ""}\n${after ? inner : indent}`;
      plan.replace(gap, lead);
    } else if (after && !isCommaFirst && !gaps[0]?.hasBreak) plan.replace(gap.lastLine, inner);
    // On a line of several entries, the comment of one would become the array's.
    return perLine === 1 || !before || !ownership.in(gap).some(({ owner }) => owner === before);
  });
}

function planStyle(plan: Plan, item: Item, style: Style, perLine: number): void {
  const { source } = plan.editor;
  const value = item.entry?.value;
  if (item instanceof Scalar) {
    const text = restyled(item, style);
    if (text === undefined)
      refuse("cannot-represent", item, `is ${describeType(item.type)} that cannot be written as \`${style}\`.`);
    if (text !== item.entry.value.text) plan.replace(item.entry.value, text);
    return;
  }
  if (!value || !style.endsWith("-line")) {
    const why = value ? "Only `one-line` and `multi-line` fit it" : "It has no brackets: convert it to inline first";
    refuse("cannot-represent", item, `cannot be written as \`${style}\`. ${why}.`);
  }
  if (style === "multi-line" && value.kind === INLINE_TABLE && source.version === "1.0") {
    refuse("cannot-represent", item, "is an inline table, which needs TOML 1.1 to span lines.");
  }
  const local = new LocalStyle(source, item.entry);
  if (!(style === "one-line" ? joinLines(plan, value, local) : breakLines(plan, value, local, perLine))) {
    refuse("cannot-represent", item, `has comments or multi-line strings that do not fit \`${style}\`.`);
  }
}

export function style(editor: Editor, path: Segments, name: Style, perLine = 1): void {
  planFor(editor, path, (plan, match) => planStyle(plan, reached(match), name, perLine)).commit();
}
