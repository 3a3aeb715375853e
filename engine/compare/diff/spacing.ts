// The indentation of entries, the spaces around their `=`, and the quotes of their keys.
import { listIn } from "../../base/lists.js";
import type { Structure } from "../../decor/structure.js";
import { type Item, keyOf, ownEntry, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import { stringStyle } from "../../values/strings.js";
import type { Draft } from "./draft.js";
import { differingLines } from "./hunks.js";
import { spacesOf } from "./literals.js";
import { linesLeft } from "./unsaid.js";

/** So many entries of a table that need the same spacing are worth one command for all of its entries. */
const FEWEST_FOR_WILDCARD = 2;

/** `format` is for the whole file, so it is used only where it mends at least this many lines. */
const FEWEST_FORMATTED = 3;

/** An entry's spacing, by the words of `space`. */
function spacingOf({ source }: Structure, entry: Entry | undefined): Map<string, string> {
  const spacing = new Map<string, string>();
  if (!entry) return spacing;
  const gap = source.gapBefore(entry);
  if (gap.opensLine && !gap.lead.includes(",")) spacing.set("indent", gap.lead);
  const key = entry.isHeader ? undefined : entry.keys.at(-1);
  const [before = "", after] = key ? entry.slice(key.to, entry.value.from).split("=") : [];
  return after === undefined ? spacing : spacing.set("before-equals", before).set("after-equals", after);
}

/** The words that `space` needs to give an item the wanted spacing. */
function wordsFor(draft: Draft, wanted: Item): string[] {
  const item = draft.at(wanted.path);
  const current = spacingOf(draft.editor, item && ownEntry(item));
  return [...spacingOf(draft.target, ownEntry(wanted))]
    .filter(([word, spaces]) => (current.get(word) ?? spaces) !== spaces)
    .map(([word, spaces]) => `${word} ${spacesOf(spaces)}`);
}

/** Tries each word that most children of a container need on all of them at once. */
function fitTogether(draft: Draft, container: Item, needy: readonly Item[]): void {
  const children =
    container instanceof Table ? [...container.children.values()] : container.type === "array" ? container.items : [];
  const needs = (): string[] => children.flatMap((child) => wordsFor(draft, child));
  for (const word of wordsFor(draft, needy[0] as Item)) {
    const old = needs();
    const others = old.filter((each) => each !== word).length;
    if (old.length - others < FEWEST_FOR_WILDCARD) continue;
    const all = container.type === "array" ? "[*]" : container.parent ? ".*" : "*";
    const name = container.parent ? draft.name(container.path) : "";
    const isSafe = children.every(ownEntry);
    if (isSafe) draft.run(`space ${name}${all} ${word}`, () => needs().length <= others);
  }
}

export function fitSpacing(draft: Draft, items: readonly Item[]): void {
  const byParent = new Map<Item, Item[]>();
  for (const item of items) if (wordsFor(draft, item).length) listIn(byParent, item.parent as Item).push(item);
  for (const [parent, needy] of byParent) {
    if (needy.length >= FEWEST_FOR_WILDCARD) fitTogether(draft, parent, needy);
    for (const item of needy) {
      const words = wordsFor(draft, item);
      if (words.length) draft.run(`space ${draft.name(item.path)} ${words.join(" ")}`);
    }
  }
}

export function fitKey(draft: Draft, wanted: Item): void {
  if (!(wanted.parent instanceof Table)) return;
  const spelling = (item: Item | undefined): string | undefined => item && keyOf(item)?.text;
  const text = spelling(wanted) ?? "";
  if (spelling(draft.at(wanted.path)) === text) return;
  const style = /^["']/.test(text) ? stringStyle(text) : "bare";
  draft.run(`style ${draft.name(wanted.path)} ${style}-key`, () => spelling(draft.at(wanted.path)) === text);
}

/** Tries `format` where many lines differ only in their spaces, and keeps it if it mends lines and spoils none. */
export function fitByFormat(draft: Draft): void {
  const wanted = draft.target.source.text.toString();
  const { text } = draft;
  const far = differingLines(text, wanted);
  // A line that differs counts twice: it goes, and another comes.
  const least = FEWEST_FORMATTED * 2;
  if (far < least || far - linesLeft(draft) < least) return;
  draft.run("format", () => {
    const gain = far - differingLines(draft.text, wanted);
    return gain >= least && gain >= differingLines(text, draft.text);
  });
}
