// Values and text as a command spells them.
import { type Item, List, orderedChildren } from "../../model/items.js";
import { basicString, spellKey, spellString } from "../../values/strings.js";

export const withLf = (text: string): string => text.replaceAll("\r\n", "\n");

/** The text of a pair's or an element's value. */
export const spellingOf = (item: Item | undefined): string | undefined => item?.entry && withLf(item.entry.value.text);

/** A table in braces, with some of its children. */
export function tableLiteral(children: readonly Item[]): string {
  const pairs = children.map((child) => `${spellKey(child.key as string)} = ${literalOf(child)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}

/** An item as one value, spelled as its file spells it wherever it can be. */
export function literalOf(item: Item): string {
  const spelling = spellingOf(item);
  if (spelling !== undefined) return spelling;
  return item instanceof List ? `[${item.items.map(literalOf).join(", ")}]` : tableLiteral(orderedChildren(item));
}

/** A string in the quotes that need the fewest escapes. Two lines or more of text get lines of their own. */
export function quote(text: string): string {
  if (/\S[^\n]*\n\s*\S/.test(text))
    return spellString(text, "multi-literal") ?? (spellString(text, "multi-basic") as string);
  return (/["\\]/.test(text) && spellString(text, "literal")) || basicString(text);
}

/** Spaces and tabs as `space` takes them: a number, unless there is a tab. */
export const spacesOf = (spaces: string): string => (spaces.includes("\t") ? basicString(spaces) : `${spaces.length}`);
