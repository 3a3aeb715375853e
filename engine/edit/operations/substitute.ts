import { excerpt, fail } from "../../base/errors.js";
import { Scalar } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import { parseValue } from "../../syntax/parser.js";
import { basicString, decodeString } from "../../values/strings.js";
import { describeType } from "../../values/types.js";
import { update } from "../difference/update.js";
import type { Editor } from "../editor.js";
import { planFor, type Segments } from "../targets.js";

const replaced = (text: string, old: string, words: string): string => text.split(old).join(words);

/** The spelling with just those words changed, plain or escaped, if it then reads as the wanted value. */
function respelled({ source }: Editor, spelling: string, old: string, words: string, value: string) {
  const escaped = (text: string): string => basicString(text).slice(1, -1);
  const lines = spelling.replaceAll("\r\n", "\n");
  return [replaced(lines, old, words), replaced(lines, escaped(old), escaped(words))].find((text) => {
    const { diagnostics, end } = parseValue(text, 0, source.version);
    return /^["']/.test(text) && !diagnostics.length && end === text.length && decodeString(text) === value;
  });
}

/** Changes some words wherever they occur in the value of a string. The rest keeps its spelling. */
export function substitute(editor: Editor, path: Segments, old: string, words: string): void {
  if (!old) fail("bad-option", "The text to look for cannot be empty.");
  planFor(editor, path, (plan, match) => {
    const item = reached(match);
    if (!(item instanceof Scalar) || typeof item.value !== "string")
      refuse("cannot-represent", item, `is ${describeType(item.type)}, and only a string has text to change.`);
    if (!item.value.includes(old)) refuse("not-found", item, `does not contain ${excerpt(old)}.`);
    if (old === words) return;
    const value = replaced(item.value, old, words);
    const spelling = respelled(editor, item.entry.value.text, old, words, value);
    if (spelling) plan.replace(item.entry.value, spelling);
    else update(plan, item, { type: "string", value });
  }).commit();
}
