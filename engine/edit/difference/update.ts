// Makes an existing item hold a new value, by changing only what differs.

import { matchData } from "../../match/match.js";
import { holds } from "../../model/equality.js";
import { entriesOf, headersOf, type Item, List, lastHeaderOf, spelledKey, startOf, Table } from "../../model/items.js";
import { descend, refuse } from "../../model/resolve.js";
import { verbatim } from "../../model/typed.js";
import { Entry } from "../../syntax/nodes.js";
import type { Given, GivenTable } from "../../values/given.js";
import type { Segment } from "../../values/types.js";
import { formByKeys } from "../habits/form.js";
import { holdsTables, shapeOf } from "../habits/likeness.js";
import { type Between, nameOfElement } from "../habits/order.js";
import { Precedents } from "../habits/precedents.js";
import { respell } from "../habits/spelling.js";
import { type Content, commentsOf } from "../pieces.js";
import type { Plan } from "../plan.js";
import { attach, attachElement, keepEmpty, refuseElement } from "../splice/attach.js";
import { putInBrackets } from "../splice/brackets.js";
import { placeInstead, placeSections } from "../splice/placement.js";
import { blocksOf, indentAt, indentedTo } from "../survey/lines.js";
import { Moved } from "../text/moved.js";
import { type Carried, type ContentFor, newValue } from "../text/new-value.js";
import { type Arrival, findMoves } from "./carried.js";
import { pairElements } from "./pairing.js";
import { placesBetween, positionsIn } from "./positions.js";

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

function hasComments({ editor }: Plan, subject: Item | Entry): boolean {
  const { ownership } = editor;
  const entry = subject instanceof Entry ? subject : subject.entry;
  if (entry)
    return [ownership.before(entry), ownership.beside(entry), ownership.within(entry)].some(({ length }) => length);
  return blocksOf(editor, headersOf(subject as Item)).some(({ from, to }) => ownership.between(from, to - 1).length);
}

/** Whether an array is a grid of numbers or booleans, in which the place of each says what it is. */
function isGrid(plan: Plan, { entry, items }: List): boolean {
  const lines = entry?.value.text.split("\n").length ?? 1;
  const isPlain = (item: Item): boolean => item.form === "value" && item.type !== "string" && !hasComments(plan, item);
  return lines > 1 && lines <= items.length && items.every(isPlain);
}

/** Whether a table on one line keeps none of its keys, and the file writes the new ones in the other of the two forms for that. */
function changesForm(plan: Plan, table: Table, given: GivenTable): boolean {
  const shape = shapeOf(given);
  if (!shape.keys.length || shape.keys.some((key) => table.children.has(key)) || lastHeaderOf(table)) return false;
  const [pair, second] = entriesOf(table);
  if (!pair?.keys.length || second || table.parent?.form === "dotted" || hasComments(plan, pair)) return false;
  const form = formByKeys(Precedents.at(plan, table), shape);
  return table.entry ? form === "dotted" && shape.keys.length === 1 : form === "inline";
}

/** One difference. What is new waits until all that leaves is known, as some of it may only have changed its place. */
class Difference {
  private readonly leaving: Item[] = [];
  private readonly arriving: Arrival[] = [];
  private readonly additions: ((carried: Carried) => void)[] = [];

  constructor(private readonly plan: Plan) {}

  /** `path` is where the item will be once the difference is applied. */
  update(item: Item, given: Given, path: Segment[]): void {
    const { plan } = this;
    const { entry } = item;
    // A typed spelling gives way where it would wipe out comments, unless it was asked for.
    const isAsTyped = entry && given.exact && (given.verbatim || !plan.editor.ownership.within(entry).length);
    if (!isAsTyped && this.updateChildren(item, given, path)) return;
    if (!entry) {
      this.leaving.push(item);
      this.add(path, given, (content) => supplant(plan, item, content));
    } else if ((isAsTyped && given.typed) || !holds(item, given)) this.replace(item, entry, given, path);
  }

  finish(): void {
    const { plan } = this;
    if (!this.additions.length) return;
    const moves = findMoves(this.leaving, this.arriving, (item) => hasComments(plan, item));
    const carried = new Map(moves.map(({ given, item }) => [given, new Moved(plan, item, item.parent as Item)]));
    for (const add of this.additions) add(carried);
    for (const { item, given, path } of moves) if (!holds(item, given)) this.updateLater(given, path);
  }

  /** Tells whether the item is a table or array that can stay, with only its children changing. */
  private updateChildren(item: Item, given: Given, path: Segment[]): boolean {
    if (item instanceof Table && given.type === "table" && !changesForm(this.plan, item, given)) {
      this.updateTable(item, given, path);
      return true;
    }
    // `[]` has no shape to keep, so its elements are wrapped as those of a new array would be.
    if (!(item instanceof List) || given.type !== "array" || /^\[ ?\]$/.test(item.entry?.value.text ?? ""))
      return false;
    if (item.entry || holdsTables(given))
      this.updateList(item, given.verbatim ? given.items.map(verbatim) : given.items, path);
    else if (given.items.some(({ type }) => type === "table")) {
      // Only brackets can hold other values among the tables, some of which may survive.
      putInBrackets(this.plan, item);
      this.updateLater(given, [...path]);
    } else return false;
    return true;
  }

  private remove(item: Item): void {
    this.leaving.push(item);
    this.plan.remove(item);
  }

  private add(path: readonly Segment[], given: Given, place: (content: ContentFor) => void): void {
    this.arriving.push({ path: [...path], given });
    this.additions.push((carried) => place(newValue(given, carried)));
  }

  private replace(item: Item, entry: Entry, given: Given, path: Segment[]): void {
    const { plan } = this;
    const write = (text: string): void => {
      if (text !== entry.value.text.replaceAll("\r\n", "\n")) plan.replace(entry.value, text);
    };
    const respelled = given.type !== "table" && given.type !== "array" && respell(given, item);
    if (respelled) {
      if (item.parent instanceof List && given.type === "string" && !hasComments(plan, item))
        this.overwrite(item, { path: [...path], given }, () => write(respelled));
      else write(respelled);
      return;
    }
    const key = entry.keys.at(-1);
    this.add(path, given, (contentFor) => {
      const content = contentFor(Precedents.at(plan, item), "pairs");
      const dotted = key && content.form === "dotted" && item.parent?.form !== "dotted" ? content.dotted(key.text) : [];
      const text = (dotted.length === 1 && dotted[0]) || content.inline(key?.text ?? "");
      if (key && text.key !== key.text) plan.insert(key.to, text.key.slice(key.text.length));
      plan.hoist(entry, commentsOf(text));
      write(indentedTo(text, indentAt(plan.editor.source, entry.from)).value);
    });
  }

  /** Writes over an element, unless what takes its place comes from another array with comments. */
  private overwrite(element: Item, arrival: Arrival, write: () => void): void {
    this.arriving.push(arrival);
    this.additions.push((carried) => {
      const moved = carried.get(arrival.given);
      if (moved && commentsOf(moved.inline("")).length) {
        attachElement(this.plan, element.parent as List, { previous: element }, moved);
        this.plan.remove(element);
      } else write();
    });
  }

  private updateTable(table: Table, given: GivenTable, path: Segment[]): void {
    const { plan } = this;
    const { children } = table;
    const spelled = (child: Given): Given => (given.verbatim ? verbatim(child) : child);
    // In the order of the text, so that which of two equal ones is carried does not depend on earlier edits.
    const leaving = [...children.values()].filter(({ key }) => !given.entries.has(key as string));
    for (const child of leaving.sort((a, b) => startOf(a) - startOf(b))) this.remove(child);
    let positionOf: ReturnType<typeof positionsIn> | undefined;
    for (const [key, value] of given.entries) {
      const child = children.get(key);
      if (child) {
        path.push(key);
        this.update(child, spelled(value), path);
        path.pop();
      } else {
        positionOf ??= positionsIn(plan, table, given);
        const position = positionOf(key);
        this.add([...path, key], spelled(value), (content) => attach(plan, table, [key], content, position));
      }
    }
    if (!given.entries.size) keepEmpty(plan, table);
  }

  private updateList(list: List, givens: readonly Given[], path: Segment[]): void {
    const { plan } = this;
    const { items } = list;
    const updateElement = (item: number, given: number): void => {
      path.push(given);
      this.update(items[item] as Item, givens[given] as Given, path);
      path.pop();
    };
    if (items.length === givens.length && isGrid(plan, list)) {
      for (const index of items.keys()) updateElement(index, index);
      return;
    }
    const { origins, staying } = pairElements(items, givens, (item) => hasComments(plan, item));
    const isPaired = new Uint8Array(items.length);
    for (const origin of origins) if (origin >= 0) isPaired[origin] = 1;
    let [item, given] = [0, 0];
    for (const [itemEnd, givenEnd] of [...staying, [items.length, givens.length] as const]) {
      if (item < itemEnd || given < givenEnd) {
        const passed = items.slice(item, itemEnd);
        const gone = passed.filter(({ key }) => !isPaired[key as number]);
        for (const each of passed) isPaired[each.key as number] ? plan.remove(each) : this.remove(each);
        const coming = givens.slice(given, givenEnd).map(nameOfElement);
        const between = { previous: items[item - 1], next: items[itemEnd] };
        const names = coming.map(({ name }) => name);
        for (const place of placesBetween(plan, between, gone, names, coming[0]?.by)) {
          this.bring(list, place, givens[given] as Given, items[origins[given] as number], [...path, given]);
          given++;
        }
      }
      // A match may still differ in its spelling, or be a float where it was an integer.
      if (itemEnd < items.length) updateElement(itemEnd, givenEnd);
      [item, given] = [itemEnd + 1, givenEnd + 1];
    }
  }

  /** Adds an element. One that comes from elsewhere in the array travels as it is, and is then brought up to date. */
  private bring(list: List, place: Between, given: Given, origin: Item | undefined, path: Segment[]): void {
    const { plan } = this;
    if (!origin) {
      this.add(path, given, (content) => attachElement(plan, list, place, content));
      return;
    }
    this.additions.push(() => {
      const moved = new Moved(plan, origin, list);
      if (list.entry) attachElement(plan, list, place, moved);
      else placeSections(plan, list, moved.existingSections(), place);
    });
    this.updateLater(given, path);
  }

  private updateLater(given: Given, path: Segment[]): void {
    this.plan.followUp((next) => apply(next, descend(next.editor.tables.root, path) as Item, given));
  }
}

export function update(plan: Plan, item: Item, given: Given): void {
  plan.editor.log?.matched(matchData(plan.editor, item, given));
  apply(plan, item, given);
}

function apply(plan: Plan, item: Item, given: Given): void {
  const difference = new Difference(plan);
  difference.update(item, given, item.path);
  difference.finish();
}
