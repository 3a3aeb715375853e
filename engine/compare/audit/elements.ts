// An element has no key, so what became of it is told from its text, its value or its name.
import { listIn } from "../../base/lists.js";
import { commonSubsequence } from "../../base/subsequence.js";
import { identityOf } from "../../model/equality.js";
import { type Item, type List, orderedChildren, Scalar } from "../../model/items.js";
import { leadingWord } from "../../values/order.js";
import { Pairing } from "./pairing.js";
import type { Side } from "./side.js";

/** What may name an element: a string's leading word, or one of a table's pairs. */
function traitsOf(item: Item): string[] {
  if (item instanceof Scalar) return item.type === "string" ? [leadingWord(item.value as string)] : [];
  return item.type === "table" ? orderedChildren(item).map((child) => `${child.key}=${identityOf(child)}`) : [];
}

function byTrait(items: readonly Item[]): Map<string, Item[]> {
  const holders = new Map<string, Item[]>();
  for (const item of items) for (const trait of traitsOf(item)) listIn(holders, trait).push(item);
  return holders;
}

/** The elements that are surely the same ones, changed or not. */
export function pairElements({ items: olds }: List, { items: news }: List, before: Side, after: Side): Pairing<Item> {
  const pairing = new Pairing<Item>();
  const pairAt = ([old, heir]: [number, number]): void => pairing.add(olds[old] as Item, news[heir]);
  if (`${olds.map(identityOf)}` === `${news.map(identityOf)}`) {
    for (const index of olds.keys()) pairAt([index, index]);
    return pairing;
  }
  // Equal values are told apart by their spelling and comments: `1, # low` is not `1, # high`.
  const [oldText, newText] = [textIn(before), textIn(after)];
  commonSubsequence(olds.map(oldText), news.map(newText)).forEach(pairAt);
  pairing.addByKey(olds, news, oldText, newText);
  pairing.addByKey(olds, news, identityOf);
  // A changed element is known by its first trait that no other has: `name = "cli"`, or the `flask` of "flask>=2".
  const [oldHolders, newHolders] = [byTrait(olds), byTrait(news)];
  for (const old of olds) {
    const name = traitsOf(old).find((trait) => oldHolders.get(trait)?.length === 1);
    const [heir, rival] = (name && newHolders.get(name)) || [];
    if (!rival) pairing.add(old, heir);
  }
  return pairing;
}

const textIn =
  ({ remarks }: Side) =>
  (item: Item): string =>
    (item.entry?.text ?? identityOf(item)) + (remarks.get(item) ?? "");
