// What the text says of an item, beyond its data.
import { textsOf } from "../decor/policy.js";
import type { Structure } from "../decor/structure.js";
import { entriesOf, headersOf, type Item } from "../model/items.js";
import type { Entry, Section } from "../syntax/nodes.js";

/** All of an item's text, wherever its parts are. Items with the same text hold the same data. */
export function textOf({ source }: Structure, item: Item): string {
  if (item.entry) return item.entry.value.text;
  let text = "";
  for (const pair of entriesOf(item)) text += `${pair.text}\n`;
  for (const { from, to, section } of headersOf(item)) text += `${source.text.slice(from, section?.last?.to ?? to)}\n`;
  return text;
}

/** The comments of an item and of all that it holds. */
export function commentsOn({ ownership }: Structure, item: Item): string[] {
  const ofEntry = (entry: Entry) => [
    ...ownership.before(entry),
    ...ownership.within(entry),
    ...ownership.beside(entry),
  ];
  const ofSection = (header: Entry) => {
    const section = header.section as Section;
    const last = section.last as Entry;
    const within = ownership.between(header.from, last.to - 1);
    return [...ownership.before(header), ...within, ...ownership.beside(last), ...ownership.below(section)];
  };
  return textsOf([...entriesOf(item).flatMap(ofEntry), ...headersOf(item).flatMap(ofSection)]);
}

export const hasComments = (structure: Structure, item: Item): boolean => commentsOn(structure, item).length > 0;

export const isOnOneLine = (item: Item): boolean =>
  item.entry ? !item.entry.value.text.includes("\n") : item.form === "dotted" && entriesOf(item).length < 2;
