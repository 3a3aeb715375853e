// Gives the draft the wanted data. Keys go by their names here, as renames are done, and elements by the matcher.
import type { Structure } from "../../decor/structure.js";
import { formOf } from "../../edit/habits/likeness.js";
import type { Matching } from "../../match/matching.js";
import { hasComments, isOnOneLine } from "../../match/texts.js";
import { holds } from "../../model/equality.js";
import { type Item, List, orderedChildren, Table } from "../../model/items.js";
import { givenFrom } from "../../model/typed.js";
import type { Segment } from "../../values/types.js";
import { addElement, addItem, affordsAdding, type Slot } from "./additions.js";
import type { Draft } from "./draft.js";
import { fitForm } from "./forms.js";
import { hasSameText, isSections, sizeOf } from "./items.js";
import { literalOf, spellingOf } from "./literals.js";
import { orderElements, orderKeys } from "./order.js";
import { affordsEdits, fitValue } from "./spelling.js";
import { substituteIn } from "./strings.js";
import { linesLeft } from "./unsaid.js";

/**
 * A table that gains or loses more keys than this, and a good share of what it has, is set in one command.
 * One for each key would read the comments that pile up between them again and again.
 */
const MOST_KEYS_LISTED = 300;

/** Two commands are tried, and each time both texts are cut into lines. */
const READINGS_TO_COMPARE = 4;

/** Each child of a table, with the siblings of its kind that are there when its turn comes. */
function slotsIn(table: Table, old: Table): Slot[] {
  const slots: Slot[] = orderedChildren(table).map((item) => ({ item }));
  const nearest = new Map<boolean, Item>();
  for (const slot of slots) {
    slot.previous = nearest.get(isSections(slot.item));
    nearest.set(isSections(slot.item), slot.item);
  }
  nearest.clear();
  for (const slot of slots.toReversed()) {
    slot.next = nearest.get(isSections(slot.item));
    if (old.children.has(slot.item.key as string)) nearest.set(isSections(slot.item), slot.item);
  }
  return slots;
}

export class DataEditor {
  /** `old` is the draft's text as it stood when `matching` was made. */
  constructor(
    private readonly draft: Draft,
    private readonly old: Structure,
    private readonly matching: Matching,
  ) {}

  /** The old item stands at the wanted one's path by now. */
  update(old: Item, wanted: Item): void {
    const { draft } = this;
    if (this.hasSameText(old, wanted)) return;
    const mark = draft.commands.length;
    if (old instanceof Table && wanted instanceof Table) this.updateTable(old, wanted);
    else if (old instanceof List && wanted instanceof List) this.updateList(old, wanted);
    else if (!holds(old, givenFrom(wanted))) this.replace(old, wanted);
    // A long array waits until its indentation is right.
    if (old.entry && (wanted.form === "value" || isOnOneLine(old) || isOnOneLine(wanted)))
      fitValue(draft, wanted, mark);
  }

  private hasSameText(old: Item, wanted: Item): boolean {
    return hasSameText(this.old, old, this.draft.target, wanted);
  }

  private replace(old: Item, wanted: Item): void {
    const { draft } = this;
    const { path } = wanted;
    const areStrings = old.type === "string" && wanted.type === "string";
    if (areStrings && substituteIn(draft, path, old.value as string, wanted.value as string)) return;
    const command = `set ${draft.name(path)} = ${literalOf(wanted)}`;
    const commands = wanted.entry ? [command, `${command} verbatim`] : [`${command} as ${formOf(wanted)}`, command];
    draft.runBest(commands, () => Number(spellingOf(draft.at(path)) !== spellingOf(wanted)));
  }

  /** Whether a table or array is better set whole: nothing of it stays, or too much of it changes. */
  private isSetWhole(old: Item, wanted: Item, pairs: readonly (readonly [Item, Item])[]): boolean {
    const sizes = [sizeOf(old), sizeOf(wanted)] as const;
    if (!pairs.length && sizes[0] && sizes[1] && isOnOneLine(old) && isOnOneLine(wanted)) return true;
    if (!sizes[1] && wanted.entry && !old.entry) return true;
    if (!old.entry || !wanted.entry) {
      if (!affordsAdding(this.draft, wanted, sizes[1] - pairs.length)) return true;
      const changes = sizes[0] + sizes[1] - 2 * pairs.length;
      return changes > Math.max(MOST_KEYS_LISTED, pairs.length / 2) && !orderedChildren(wanted).some(isSections);
    }
    const same = pairs.filter(([a, b]) => this.hasSameText(a, b)).length;
    const moved = pairs.filter(([a], i) => i && (a.entry?.from ?? 0) < (pairs[i - 1]?.[0].entry?.from ?? 0)).length;
    return !affordsEdits(this.draft, old.entry.value, Math.max(...sizes) - same + moved);
  }

  private remove(old: Item, path: Segment[], emptiesParent: boolean): void {
    const { draft } = this;
    const wouldVanish = emptiesParent && !/root|section$|inline/.test(draft.at(path)?.parent?.form ?? "root");
    const command = `remove ${draft.name(path)}${wouldVanish ? " keep-empty" : ""}`;
    // To tell whether its comments stay, the lines of the two texts are compared.
    if (hasComments(this.old, old) && draft.affords(draft.editor.source.text.length * READINGS_TO_COMPARE))
      draft.runBest([command, `${command} keep-comments`], () => linesLeft(draft));
    else draft.run(command);
  }

  private updateTable(old: Table, wanted: Table): void {
    const { draft } = this;
    const slots = slotsIn(wanted, old);
    const oldOf = ({ key }: Item): Item | undefined => old.children.get(key as string);
    const pairs = slots.flatMap(({ item }) => (oldOf(item) ? [[oldOf(item) as Item, item] as const] : []));
    if (this.isSetWhole(old, wanted, pairs)) {
      this.replace(old, wanted);
      return;
    }
    fitForm(draft, wanted);
    const gone = orderedChildren(old).filter(({ key }) => !wanted.children.has(key as string));
    const removeGone = (): void => {
      for (const item of gone) this.remove(item, [...wanted.path, item.key], !slots.length && item === gone.at(-1));
    };
    // A table that exists only through its children must have one at all times.
    const removesFirst = pairs.length > 0 || old.section !== undefined;
    if (removesFirst) removeGone();
    for (const [child, item] of pairs) if (isSections(child) !== isSections(item) && sizeOf(item)) fitForm(draft, item);
    orderKeys(draft, wanted);
    for (const slot of slots) {
      const child = oldOf(slot.item);
      if (child) this.update(child, slot.item);
      else addItem(draft, slot.item, slot);
    }
    if (!removesFirst) removeGone();
  }

  /** The old element that a wanted one was. A table that shares little but its place with one is another table. */
  private originOf(old: List, wanted: Item): Item | undefined {
    const origin = this.matching.oldOf(wanted);
    if (origin?.parent !== old) return undefined;
    if (!(origin instanceof Table && wanted instanceof Table && this.matching.isGuess(origin))) return origin;
    const changed = [...wanted.children].filter(([key, child]) => !holds(origin.children.get(key), givenFrom(child)));
    return changed.length > Math.max(1, wanted.children.size / 2) ? undefined : origin;
  }

  /** An element that is paired on a guess is not moved for it. */
  private withoutStrays(origins: (Item | undefined)[]): (Item | undefined)[] {
    const isSure = (origin: Item | undefined): origin is Item => !!origin && !this.matching.isGuess(origin);
    for (const direction of [1, -1]) {
      let limit = -Infinity;
      for (let i = direction > 0 ? 0 : origins.length - 1; i >= 0 && i < origins.length; i += direction) {
        const place = direction * (origins[i]?.key as number);
        if (isSure(origins[i])) limit = place;
        else if (place < limit) origins[i] = undefined;
      }
    }
    return origins;
  }

  private updateList(old: List, wanted: List): void {
    const { draft } = this;
    const { path } = wanted;
    const origins = this.withoutStrays(wanted.items.map((item) => this.originOf(old, item)));
    const pairs = origins.flatMap((origin, i) => (origin ? [[origin, wanted.items[i] as Item] as const] : []));
    if (this.isSetWhole(old, wanted, pairs)) {
      this.replace(old, wanted);
      return;
    }
    fitForm(draft, wanted);
    const staying = new Set(origins);
    const gone = old.items.filter((item) => !staying.has(item));
    // An array of tables must have an element at all times, so its last one waits for the new ones.
    const last = !pairs.length && wanted.items.length && draft.at(path)?.form === "sections" ? gone.pop() : undefined;
    gone.forEach((item, removed) => {
      this.remove(item, [...path, (item.key as number) - removed], removed + 1 === old.items.length);
    });
    const current = old.items.filter((item) => staying.has(item));
    orderElements(
      draft,
      path,
      current,
      pairs.map(([origin]) => origin),
    );
    wanted.items.forEach((item, i) => {
      const origin = origins[i];
      if (origin) this.update(origin, item);
      else addElement(draft, item);
    });
    if (last) this.remove(last, [...path, wanted.items.length], false);
  }
}
