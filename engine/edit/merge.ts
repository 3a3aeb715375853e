import { attachedComments, COMMENT_PLACES, carrierOf } from "../decor/attached.js";
import { Reading } from "../decor/reading.js";
import { holds } from "../model/equality.js";
import { type Item, List, orderedChildren, ownEntry, spelledKey, Table } from "../model/items.js";
import { descend, refuseType } from "../model/resolve.js";
import { draftOf, verbatim } from "../model/typed.js";
import type { Entry } from "../syntax/nodes.js";
import type { Tape } from "../syntax/tape.js";
import type { Segment } from "../values/types.js";
import { attach, attachElement } from "./attach.js";
import { writeComments } from "./comment.js";
import { supplant, update } from "./difference.js";
import type { Editor } from "./editor.js";
import { Lifted } from "./lift.js";
import { blockStart, gapAtLineStart, indentAfter } from "./lines.js";
import { commentLines } from "./pieces.js";

import { pairsOf } from "./placement.js";
import type { Plan } from "./plan.js";
import { create } from "./set.js";
import { planFor, type Segments } from "./targets.js";
import { Writer } from "./writer.js";

/** Lays the tables of a delta over those of a document: first the data, then the comments of what was there before. */
class Merger {
  /** Items of the delta, each with the path of the one that takes its comments. */
  readonly commented: [Item, Segment[]][] = [];

  /** Comments that the delta's tables own, each with the path of the entry that they stand above. */
  readonly headings: [string[], Segment[]][] = [];

  constructor(
    private readonly delta: Reading,
    private readonly appendArrays: boolean,
  ) {}

  lift(plan: Plan, item: Item, container: Item): Lifted {
    return new Lifted(this.delta, item, plan.styleIn(container));
  }

  tables(plan: Plan, table: Table, overlay: Table): void {
    const { source, ownership } = this.delta;
    for (const pair of overlay.form === "dotted" ? [] : pairsOf(source, overlay)) {
      const loose = ownership.in(source.gapBefore(pair)).filter(({ rule }) => rule === "heading" || rule === "inside");
      const keys = pair.keys.map(({ name }) => name);
      if (loose.length) this.headings.push([loose.map(({ text }) => text), [...table.path, ...keys]]);
    }
    const children = orderedChildren(overlay);
    for (const child of children) {
      const old = table.children.get(child.key as string);
      if (old) this.item(plan, old, child);
    }
    for (const child of children) {
      const key = child.key as string;
      if (!table.children.has(key))
        attach(plan, table, [key], this.lift(plan, child, table), { spelled: spelledKey(child) });
    }
  }

  private item(plan: Plan, old: Item, overlay: Item): void {
    if (old instanceof Table && overlay instanceof Table) this.tables(plan, old, overlay);
    else if (old instanceof List && overlay instanceof List && this.appendArrays) {
      for (const element of overlay.items) attachElement(plan, old, old.items.length, this.lift(plan, element, old));
    } else if (!this.replace(plan, old, overlay)) return;
    this.commented.push([overlay, old.path]);
  }

  /** Tells whether the old item's entry or header stays. */
  private replace(plan: Plan, old: Item, overlay: Item): boolean {
    const draft = draftOf(overlay);
    const areLists = old instanceof List && overlay instanceof List;
    // By difference where that keeps comments of the old elements.
    if (areLists && (old.entry ? plan.editor.ownership.within(old.entry).length : !overlay.entry)) {
      update(plan, old, { ...draft, exact: false });
      this.commentAll(overlay, old.path);
    } else if (old.entry && overlay.entry) {
      if (draft.exact || !holds(old, draft)) update(plan, old, verbatim(draft));
    } else {
      supplant(plan, old, this.lift(plan, overlay, old.parent as Item));
      return false;
    }
    return true;
  }

  private commentAll(overlay: Item, path: Segment[]): void {
    for (const child of orderedChildren(overlay)) {
      this.commented.push([child, [...path, child.key]]);
      this.commentAll(child, [...path, child.key]);
    }
  }
}

export function merge(editor: Editor, path: Segments, toml: Tape, appendArrays = false): void {
  const delta = new Reading(toml, editor.settings);
  const { root } = delta.tables;
  const merger = new Merger(delta, appendArrays);
  planFor(editor, path, (plan, match) => {
    const { item, rest } = match;
    if (rest.length) create(plan, match, merger.lift(plan, root, item));
    else merger.tables(plan, item instanceof Table ? item : refuseType(item, "table"), root);
  }).commit();

  const writer = new Writer(editor);
  const all = new Set(delta.ownership.between(0, toml.text.length).map(({ text }) => text));
  const itemAt = (target: Segment[]): Item => descend(editor.tables.root, target) as Item;
  const addAbove = (lines: string[], target: Segment[]): void => {
    const gap = gapAtLineStart(editor.source, carrierOf(itemAt(target)) as Entry);
    // Merging the same delta again adds nothing.
    const missing = lines.filter((line) => !gap.comments.some(({ text }) => text === line));
    writer.insert(blockStart(editor, gap.after as Entry), commentLines(missing, indentAfter(gap)));
  };
  for (const [lines, target] of merger.headings) addAbove(lines, target);
  for (const [overlay, target] of merger.commented) {
    const item = itemAt(target);
    for (const place of ownEntry(overlay) ? COMMENT_PLACES : []) {
      const lines = attachedComments(delta, overlay, place).map(({ text }) => text);
      // What the delta has just brought to this line stays.
      const brought = attachedComments(editor, item, place).filter(
        ({ text }) => all.has(text) && !lines.includes(text),
      );
      const joined = [...lines, ...brought.map(({ text }) => text)];
      const fits = (place === "above" || !joined[1]) && ownEntry(item);
      if (lines.length && !(fits && writeComments(writer, item, place, joined))) addAbove(lines, target);
    }
  }
  writer.applyAsItIs();
}
