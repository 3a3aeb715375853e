// Plans the changes that make an item hold given data, once it is known which of its parts is which.
import type { Matching } from "../../match/matching.js";
import { inOrder } from "../../match/order.js";
import { hasComments } from "../../match/texts.js";
import type { GivenItem } from "../../match/tree.js";
import { holds } from "../../model/equality.js";
import {
  entriesOf,
  type Item,
  List,
  lastHeaderOf,
  orderedChildren,
  Scalar,
  spelledKey,
  Table,
} from "../../model/items.js";
import { refuse } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Given, GivenTable } from "../../values/given.js";
import { formByKeys } from "../habits/form.js";
import { holdsTables, shapeOf } from "../habits/likeness.js";
import { type Between, nameOfElement } from "../habits/order.js";
import { Precedents } from "../habits/precedents.js";
import { respell } from "../habits/spelling.js";
import { type Content, commentsOf } from "../pieces.js";
import type { Plan } from "../plan.js";
import { attach, attachElement, keepEmpty, refuseElement } from "../splice/attach.js";
import { putInBrackets } from "../splice/brackets.js";
import { placeInstead, placeSections, type SectionPlace } from "../splice/placement.js";
import { indentAt, indentedTo } from "../survey/lines.js";
import { type ContentFor, newValue } from "../text/new-value.js";
import { Carrier } from "./carried.js";
import { placesBetween, positionsIn } from "./positions.js";
import { lowerHeader, moveInPlace, type Preparation, raiseHeader, renameKeys } from "./renames.js";
import { reorderGroups } from "./titles.js";

function writeValue(plan: Plan, { value }: Entry, text: string): void {
  if (text !== value.text.replaceAll("\r\n", "\n")) plan.replace(value, text);
}

/** Gives a scalar a new value in its own spelling. Tells whether that was all there was to do. */
export function updateScalar(plan: Plan, item: Item, given: Given): boolean {
  if (!(item instanceof Scalar) || given.type === "table" || given.type === "array") return false;
  if (!(given.exact && given.typed) && holds(item, given)) return true;
  const spelling = respell(given, item);
  if (spelling) writeValue(plan, item.entry, spelling);
  return !!spelling;
}

/** Puts something else where a table or array of tables stands that has no entry of its own. */
export function supplant(plan: Plan, item: Item, source: Content | ContentFor): void {
  const { parent } = item;
  if (!parent) refuse("not-a-table", item, "can only be set to a table.");
  if (!(parent instanceof Table)) refuseElement(parent);
  const spelled = spelledKey(item);
  const content = typeof source === "function" ? source(Precedents.at(plan, item), "pairs") : source;
  if (item.form === "dotted" && content.form !== "table") placeInstead(plan, item, [content.inline(spelled)]);
  else attach(plan, parent, [item.key as string], source, { spelled });
  plan.remove(item);
}

/** Whether a table on one line keeps none of its keys, and the file writes the new ones in the other of the two forms for that. */
function changesForm(plan: Plan, table: Table, given: GivenTable): boolean {
  const shape = shapeOf(given);
  if (!shape.keys.length || shape.keys.some((key) => table.children.has(key)) || lastHeaderOf(table)) return false;
  const [pair, second] = entriesOf(table);
  if (!pair?.keys.length || second || table.parent?.form === "dotted" || hasComments(plan.editor, table)) return false;
  const form = formByKeys(Precedents.at(plan, table), shape);
  return table.entry ? form === "dotted" && shape.keys.length === 1 : form === "inline";
}

const lastSectionOf = (table: Item): Item | undefined =>
  orderedChildren(table).findLast((child) => lastHeaderOf(child));

/** Values are replaced as they are met. All else is only gathered, for `update` to decide on. */
export class Difference {
  readonly preparations: Preparation[] = [];
  readonly additions: (() => void)[] = [];
  /** The items that leave a table or array that stays, each with what that is to become. */
  readonly leaving = new Map<Item, GivenItem>();
  readonly carrier: Carrier;
  private readonly movesInPlace = new Map<Item, Preparation>();

  /** Without `mayRearrange`, it asks for no preparation that it can do without. */
  constructor(
    private readonly plan: Plan,
    private readonly matching: Matching<GivenItem>,
    private readonly mayRearrange: boolean,
  ) {
    this.carrier = new Carrier(plan, matching);
    this.update(matching.oldRoot, matching.newRoot);
    // No header can be rewritten twice in one batch.
    const isInMoved = (item: Item | undefined): boolean =>
      !!item && (this.movesInPlace.has(item) || isInMoved(item.parent));
    if (this.preparations.length) return;
    for (const [item, move] of this.movesInPlace) if (!isInMoved(item.parent)) this.prepare(move);
  }

  private update(item: Item, target: GivenItem): void {
    const { plan } = this;
    const { entry } = item;
    const { given } = target;
    if (updateScalar(plan, item, given)) return;
    // A typed spelling gives way where it would wipe out comments, unless it was asked for.
    const isAsTyped = entry && given.exact && (given.verbatim || !plan.editor.ownership.within(entry).length);
    if (!isAsTyped && this.updateChildren(item, target)) return;
    if (!entry)
      this.add(target, this.matching.newOf(item) === target ? item : undefined, (content) =>
        supplant(plan, item, content),
      );
    else if ((isAsTyped && given.typed) || !holds(item, given)) this.replace(item, entry, target);
  }

  /** Tells whether the item is a table or array that can stay, with only its children changing. */
  private updateChildren(item: Item, target: GivenItem): boolean {
    const { given } = target;
    if (item instanceof Table && given.type === "table") {
      if (this.prepareTable(item, target)) return true;
      if (changesForm(this.plan, item, given)) return false;
      this.updateTable(item, target);
      return true;
    }
    // `[]` has no shape to keep, so its elements are wrapped as those of a new array would be.
    if (!(item instanceof List) || given.type !== "array" || /^\[ ?\]$/.test(item.entry?.value.text ?? ""))
      return false;
    if (item.entry || holdsTables(given)) this.updateList(item, target);
    // Only brackets can hold other values among the tables, some of which may survive.
    else if (given.items.some(({ type }) => type === "table")) this.prepare(() => putInBrackets(this.plan, item));
    else return false;
    return true;
  }

  private prepare(preparation: Preparation | undefined): boolean {
    if (preparation) this.preparations.push(preparation);
    return !!preparation;
  }

  private prepareTable(table: Table, target: GivenItem): boolean {
    const { children } = table;
    const gainsKey = (): boolean => [...target.children.keys()].some((key) => !children.has(key));
    if (!this.mayRearrange || (children.size === target.children.size && !gainsKey())) return false;
    return [renameKeys, lowerHeader, raiseHeader].some((find) =>
      this.prepare(find(this.plan, this.matching, table, target)),
    );
  }

  private add(target: GivenItem, replaced: Item | undefined, place: (content: ContentFor) => void): void {
    const { carrier } = this;
    this.additions.push(() => {
      carrier.gather(target, replaced);
      place(newValue(target.given, carrier.contents));
    });
  }

  private replace(item: Item, entry: Entry, target: GivenItem): void {
    const { plan } = this;
    const key = entry.keys.at(-1);
    this.add(target, item, (contentFor) => {
      const content = contentFor(Precedents.at(plan, item), "pairs");
      const dotted = key && content.form === "dotted" && item.parent?.form !== "dotted" ? content.dotted(key.text) : [];
      const text = (dotted.length === 1 && dotted[0]) || content.inline(key?.text ?? "");
      if (key && text.key !== key.text) plan.insert(key.to, text.key.slice(key.text.length));
      plan.hoist(entry, commentsOf(text));
      writeValue(plan, entry, indentedTo(text, indentAt(plan.editor.source, entry.from)).value);
    });
  }

  private updateTable(table: Table, target: GivenItem): void {
    const { plan } = this;
    const { children } = table;
    for (const [key, child] of children) if (!target.children.has(key)) this.leaving.set(child, target);
    const lastSection = (): Item | undefined => plan.once(lastSectionOf, table);
    let positionOf: ReturnType<typeof positionsIn> | undefined;
    for (const [key, wanted] of target.children) {
      const child = children.get(key);
      if (child) this.update(child, wanted);
      else {
        positionOf ??= positionsIn(plan, table, target.given as GivenTable);
        const position = positionOf(key);
        const origin = this.mayRearrange ? this.matching.oldOf(wanted) : undefined;
        const previous = position.amongSections?.previous ?? (position.amongSections?.next ? undefined : lastSection());
        const move = origin && moveInPlace(plan, origin, table, key, { ...position.amongSections, previous });
        if (move) this.movesInPlace.set(origin, move);
        this.add(wanted, undefined, (content) => attach(plan, table, [key], content, position));
      }
    }
    if (!target.children.size) keepEmpty(plan, table);
  }

  private updateList(list: List, target: GivenItem): void {
    const { plan, matching } = this;
    const { items } = list;
    const origins = target.items.map((wanted) => matching.oldOf(wanted));
    const paired = target.items.filter((_, index) => origins[index]?.parent === list);
    const indexOf = (wanted: GivenItem): number => origins[wanted.key as number]?.key as number;
    const staying = inOrder(paired, indexOf);
    const isReordered = staying.length < paired.length;
    if (isReordered && this.mayRearrange && this.prepare(reorderGroups(plan, matching, list, target))) return;
    let [old, index] = [0, 0];
    for (const wanted of [...staying, undefined]) {
      const [oldEnd, end] = wanted ? [indexOf(wanted), wanted.key as number] : [items.length, origins.length];
      if (old < oldEnd || index < end) {
        const between = { previous: items[old - 1], next: items[oldEnd] };
        this.updateStretch(list, target, between, items.slice(old, oldEnd), target.items.slice(index, end));
      }
      // Even an equal one may differ in its spelling, or be a float where it was an integer.
      if (wanted) this.update(items[oldEnd] as Item, wanted);
      [old, index] = [oldEnd + 1, end + 1];
    }
  }

  /** Between two elements that stay, takes out those that are there and puts in those that are wanted. */
  private updateStretch(list: List, target: GivenItem, between: Between, passed: Item[], coming: GivenItem[]): void {
    const { plan, matching } = this;
    for (const element of passed) this.leaving.set(element, target);
    const gone = passed.filter((element) => matching.newOf(element)?.parent !== target);
    const names = coming.map(({ given }) => nameOfElement(given));
    const texts = names.map(({ name }) => name);
    // A new section would step out of a marked block, and so pass one that moves within it.
    const isFixed = coming.length > 1 && coming.some((wanted) => matching.oldOf(wanted));
    for (const [i, place] of placesBetween(plan, between, gone, texts, names[0]?.by).entries())
      this.addElement(list, { ...place, isFixed }, coming[i] as GivenItem);
  }

  private addElement(list: List, place: SectionPlace, wanted: GivenItem): void {
    const { plan } = this;
    const origin = this.matching.oldOf(wanted);
    if (origin?.parent !== list) this.add(wanted, undefined, (content) => attachElement(plan, list, place, content));
    else
      this.additions.push(() => {
        const moved = this.carrier.carry(origin, wanted);
        if (list.entry) attachElement(plan, list, place, moved);
        else placeSections(plan, list, moved.existingSections(), place);
      });
  }
}
