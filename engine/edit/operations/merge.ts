import { attachedComments } from "../../decor/attached.js";
import { textsOf } from "../../decor/policy.js";
import { Structure } from "../../decor/structure.js";
import { holds, identityOf } from "../../model/equality.js";
import { type Item, List, orderedChildren, spelledKey, Table } from "../../model/items.js";
import { refuseType } from "../../model/resolve.js";
import { givenFrom, verbatim } from "../../model/typed.js";
import type { Tape } from "../../syntax/tape.js";
import type { Segment } from "../../values/types.js";
import { supplant } from "../difference/difference.js";
import { update } from "../difference/update.js";
import type { Editor } from "../editor.js";
import type { Plan } from "../plan.js";
import { attach, attachElement } from "../splice/attach.js";
import { defaultFor, defaultSectionFor } from "../splice/placement.js";
import { planFor, type Segments } from "../targets.js";
import { Merged } from "../text/merged.js";
import { type Counterpart, mergeComments, mergeHeadings } from "./merge-comments.js";
import { create } from "./set.js";

/** A run with more lines than this is a list of defaults, each of which need not be compared with all above it. */
const LONGEST_EXPLANATION = 100;

export interface MergeOptions {
  /** Adds an array's elements to those of the array that is there. */
  appendArrays?: boolean | undefined;
  /** Brings only what is absent. What is there keeps its value and its comments. */
  keepExisting?: boolean | undefined;
}

/** The run of comments that ends with the commented-out self of what is about to be added to a table. */
function linesOfDefault(plan: Plan, table: Table, { key, entry, form }: Item): Set<string> {
  const find = entry || form === "dotted" ? defaultFor : defaultSectionFor;
  const { text } = plan.editor.source;
  const lines = new Set<string>();
  for (let to = find(plan, table, [key as string], {})?.under.to ?? -1; to >= 0 && lines.size < LONGEST_EXPLANATION; ) {
    const line = text.slice(text.lineStart(to), to).trim();
    if (line[0] !== "#") break;
    lines.add(line);
    to = text.lineStart(to) - 1;
  }
  return lines;
}

/** Lays the data of a delta over a document's. What is new to the document brings its comments with it. */
class Merger {
  readonly counterparts: Counterpart[] = [];
  /** The delta's items that came whole. */
  readonly brought = new Set<Item>();

  constructor(
    private readonly delta: Structure,
    private readonly options: MergeOptions,
  ) {}

  lift(plan: Plan, item: Item, container: Item, standing?: ReadonlySet<string>): Merged {
    this.brought.add(item);
    return new Merged(this.delta, item, plan.styleIn(container), standing);
  }

  private tables(plan: Plan, table: Table, overlay: Table): void {
    const children = orderedChildren(overlay);
    for (const child of children) {
      const old = table.children.get(child.key as string);
      if (old) this.item(plan, old, child);
    }
    for (const child of children) {
      const key = child.key as string;
      if (table.children.has(key)) continue;
      const standing = this.options.keepExisting ? linesOfDefault(plan, table, child) : undefined;
      attach(plan, table, [key], this.lift(plan, child, table, standing), { spelled: spelledKey(child) });
    }
  }

  item(plan: Plan, old: Item, overlay: Item): void {
    const { appendArrays, keepExisting } = this.options;
    if (old instanceof Table && overlay instanceof Table) this.tables(plan, old, overlay);
    else if (old instanceof List && overlay instanceof List && appendArrays) {
      const present = new Set(keepExisting ? old.items.map(identityOf) : []);
      for (const element of overlay.items) {
        if (!present.has(identityOf(element))) attachElement(plan, old, {}, this.lift(plan, element, old));
      }
    } else if (keepExisting || !this.replace(plan, old, overlay)) return;
    this.counterparts.push({ overlay, path: old.path, above: textsOf(attachedComments(plan.editor, old, "above")) });
  }

  /** Tells whether the old item's entry or header stays. */
  private replace(plan: Plan, old: Item, overlay: Item): boolean {
    const given = givenFrom(overlay);
    const areLists = old instanceof List && overlay instanceof List;
    // By difference where that keeps comments of the old elements.
    if (areLists && (old.entry ? plan.editor.ownership.within(old.entry).length : !overlay.entry)) {
      update(plan, old, { ...given, exact: false });
      this.pairChildren(overlay, old.path);
    } else if (old.entry && overlay.entry) {
      if (given.exact || !holds(old, given)) update(plan, old, { ...verbatim(given), indent: given.indent });
    } else {
      supplant(plan, old, this.lift(plan, overlay, old.parent as Item));
      return false;
    }
    return true;
  }

  private pairChildren(overlay: Item, path: Segment[]): void {
    for (const child of orderedChildren(overlay)) {
      this.counterparts.push({ overlay: child, path: [...path, child.key] });
      this.pairChildren(child, [...path, child.key]);
    }
  }
}

export function merge(editor: Editor, path: Segments, toml: Tape, options: MergeOptions = {}): void {
  const delta = new Structure(toml, editor.settings);
  const { root } = delta.tables;
  const merger = new Merger(delta, options);
  editor.ownership.expect(delta.ownership.between(0, Infinity), { areForeign: true });
  planFor(editor, path, (plan, match) => {
    const { item, rest } = match;
    if (rest.length) create(plan, match, merger.lift(plan, root, item));
    else merger.item(plan, item instanceof Table ? item : refuseType(item, "table"), root);
  }).commit();
  if (options.keepExisting) mergeHeadings(editor, delta, merger.counterparts, merger.brought);
  else mergeComments(editor, delta, merger.counterparts);
}
