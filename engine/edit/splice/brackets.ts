import { type List, spelledKey, type Table } from "../../model/items.js";
import { commentLines, commentsOf } from "../pieces.js";
import type { Plan } from "../plan.js";
import { indentAt, indentedTo } from "../survey/lines.js";
import { Lifted } from "../text/lift.js";
import { placePairs } from "./placement.js";

/** Writes an array of tables in brackets, with one inline table a line. */
export function putInBrackets(plan: Plan, list: List): void {
  const parent = list.parent as Table;
  const style = plan.styleIn(parent);
  const lifted = new Lifted(plan.editor, list, style);
  const last = parent.host.section?.last;
  const indent = last ? indentAt(plan.editor.source, last.from) : "";
  const inner = indent + style.indentStep;
  const isPrefix = plan.editor.settings.policy === "prefix";
  const lines = list.items.map((item, i) => {
    const text = indentedTo(lifted.inline("", item), inner);
    // Under `prefix`, a comment after the comma would be the next element's.
    const { above, value, beside = "" } = isPrefix ? { value: text.value, above: commentsOf(text) } : text;
    return `${commentLines(above, inner)}${inner}${value}${list.items[i + 1] ? "," : style.trailingComma}${beside}\n`;
  });
  placePairs(plan, parent, [list.key as string], [{ key: spelledKey(list), value: `[\n${lines.join("")}${indent}]` }]);
  plan.remove(list);
}
