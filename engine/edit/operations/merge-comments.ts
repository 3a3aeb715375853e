// The second half of a merge: the delta's comments on what the document had already.
import { attachedComments, COMMENT_PLACES } from "../../decor/attached.js";
import { isBeside, textsOf } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { carrierOf, headersOf, type Item, List, ownEntry, Table } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Segment } from "../../values/types.js";
import type { Editor } from "../editor.js";
import { commentLines } from "../pieces.js";
import { markersIn } from "../splice/marked-blocks.js";
import { Writer } from "../splice/writer.js";
import {
  blockStart,
  gapAtLineStart,
  indentAfter,
  indentAt,
  ownedLines,
  sectionEnd,
  trimBlanks,
} from "../survey/lines.js";
import { pairOrNone, pairsOf } from "../survey/pairs.js";
import { writeComments } from "./comment.js";

/** An item of the delta, and the item of the document that it was merged into. */
export interface Counterpart {
  overlay: Item;
  path: Segment[];
  /** The comments that the document's item owned above it before the merge. */
  above?: string[];
}

/** The path to an item from the delta's root. Indices count from the end, which holds for appended elements too. */
function pathInDelta({ parent, key }: Item): Segment[] {
  return parent ? [...pathInDelta(parent), parent instanceof List ? (key as number) - parent.items.length : key] : [];
}

const spellingOf = (item: Item): string | undefined => item.entry?.value.text.replace(/\s/g, "");

class CommentMerger extends Writer {
  private readonly deltaComments: Set<string>;

  constructor(
    editor: Editor,
    private readonly delta: Structure,
  ) {
    super(editor);
    this.deltaComments = new Set(textsOf(delta.ownership.between(0, Infinity)));
  }

  /** Those above and beside an item of the delta, which replace its counterpart's. */
  attached({ overlay, above }: Counterpart, item: Item): void {
    const { source, ownership } = this.editor;
    const entry = ownEntry(item);
    const origin = ownEntry(overlay);
    if (!origin) return;
    for (const place of COMMENT_PLACES) {
      const lines = textsOf(
        place === "above" ? this.delta.ownership.before(origin) : attachedComments(this.delta, overlay, place),
      );
      if (!lines.length || (entry && textsOf(ownership.within(entry)).includes(lines.join()))) continue;
      let old = attachedComments(this.editor, item, place);
      const own = (place === "above" && above) || [];
      const isFromDelta = (text: string): boolean => this.deltaComments.has(text) && !lines.includes(text);
      // New neighbours can make a heading of a comment, or the reverse. Its owner is the one that it had before.
      if (entry && own.length) {
        const all = ownership.in(source.gapBefore(entry)).filter(({ line }) => !isBeside(line));
        old = all.slice(Math.max(0, textsOf(all).lastIndexOf(own.at(-1) as string) + 1 - own.length));
      } else if (above && place === "above") old = old.filter(({ text }) => this.deltaComments.has(text));
      // What the delta has just brought to this line stays.
      const joined = [...lines, ...textsOf(old).slice(own.length).filter(isFromDelta)];
      const fits = entry && (place === "above" || !joined[1]);
      if (!(fits && writeComments(this, item, place, joined, old))) this.addAbove(item, lines);
    }
  }

  /**
   * Those that a table of the delta owns among its entries and after them: headings, banners and the like.
   * With `only`, just those directly before one of these items, or before something within one.
   */
  loose(overlay: Table, table: Table, only?: ReadonlySet<Item>): void {
    const { source, tables } = this.delta;
    const owner = ownEntry(overlay);
    // One that follows an opening brace is written beside the table.
    const [beside] = overlay.entry ? textsOf(attachedComments(this.delta, overlay, "beside")) : [];
    const linesIn = (gap: Gap): string[] =>
      ownedLines(this.delta, gap, pairOrNone(gap.after) ? [owner, undefined] : [owner]).filter(
        (line) => line !== beside,
      );
    const isBrought = (path: Segment[]): boolean =>
      !only || path.some((_, i) => only.has(descend(overlay, path.slice(0, i + 1)) as Item));
    // The marker that ends a block comes with the section above it, and not with the one below.
    const closersIn = (gap: Gap): string[] =>
      markersIn(this.delta, gap)
        .filter(({ block }) => block.from < gap.from)
        .flatMap(({ lines }) =>
          gap
            .slice(lines.from, lines.to)
            .trim()
            .split(/\s*\n\s*/),
        );
    const bring = (entry: Entry, path: Segment[]): void => {
      if (!isBrought(path)) return;
      const gap = source.gapBefore(entry);
      const closers = only && entry.isHeader && gap.before?.section?.header ? closersIn(gap) : [];
      const lines = linesIn(gap).filter((line) => !closers.includes(line.trim()));
      if (lines.some(Boolean)) this.addAbove(descend(table, path) as Item, lines.slice(lines.findIndex(Boolean)));
    };
    const pairs = pairsOf(source, overlay);
    for (const pair of pairs)
      bring(
        pair,
        pair.keys.map(({ name }) => name),
      );
    for (const header of owner ? [] : headersOf(overlay)) {
      const path = pathInDelta(tables.tableOf(header.section as Section) as Table);
      bring(header, path);
      const closing = only && isBrought(path) ? closersIn(source.gapAfter(header.section?.last as Entry)) : [];
      this.addBelow(descend(table, path) as Table, closing);
    }
    if (only) return;
    const last = owner ? (pairs.at(-1) ?? owner) : source.statements.last;
    const closing = overlay.entry ? source.gapIn(overlay.entry.value, pairs.length) : source.gap(last, last?.next);
    this.addBelow(table, trimBlanks(linesIn(closing)));
  }

  /** Those that an array of the delta owns within its brackets, where its elements came without them. */
  looseInArray(list: List, item: Item): void {
    const present = new Set(item.entry && textsOf(this.editor.ownership.within(item.entry)));
    const [beside] = attachedComments(this.delta, list, "beside");
    const missing = this.delta.ownership
      .within(list.entry as Entry)
      .filter(({ owner, from, text }) => owner === list.entry && from !== beside?.from && !present.has(text));
    if (missing.length) this.addAbove(item, textsOf(missing));
  }

  private addAbove(item: Item, lines: readonly string[]): void {
    const gap = gapAtLineStart(this.editor.source, carrierOf(item) as Entry);
    this.add(gap, blockStart(this.editor, gap.after as Entry), lines, indentAfter(gap));
  }

  private addBelow(table: Table, lines: readonly string[]): void {
    if (!lines.length) return;
    const { source } = this.editor;
    const last = table.parent ? table.section?.last : source.statements.last;
    if (table.parent && !last) this.addAbove(table, lines.filter(Boolean));
    else {
      const gap = source.gap(last, last?.next);
      const at = table.parent ? sectionEnd(this.editor, table.section as Section) : gap.to;
      this.add(gap, at, lines, last ? indentAt(source, last.from) : "");
    }
  }

  /** Merging the same delta again adds nothing. */
  private add(gap: Gap, at: number, lines: readonly string[], indent: string): void {
    const present = new Set(textsOf(gap.comments));
    if (lines.some((line) => line && !present.has(line))) this.insert(at, commentLines(lines, indent));
  }
}

/** Brings the headings of what is new, and leaves the comments of all else as they are. */
export function mergeHeadings(
  editor: Editor,
  delta: Structure,
  counterparts: readonly Counterpart[],
  brought: ReadonlySet<Item>,
): void {
  const merger = new CommentMerger(editor, delta);
  for (const { overlay, path } of counterparts) {
    if (overlay instanceof Table && (overlay.entry || overlay.section))
      merger.loose(overlay, descend(editor.tables.root, path) as Table, brought);
  }
  merger.applyWithoutAligning();
}

export function mergeComments(editor: Editor, delta: Structure, counterparts: readonly Counterpart[]): void {
  const merger = new CommentMerger(editor, delta);
  const found = counterparts.map((each) => ({ ...each, item: descend(editor.tables.root, each.path) as Item }));
  // A value that came whole brought the comments within it.
  const whole = new Set<Item | undefined>();
  for (const { overlay, item } of found) {
    if (overlay.entry && spellingOf(overlay) === spellingOf(item)) whole.add(overlay);
    else if (overlay instanceof Table && (overlay.entry || overlay.section)) merger.loose(overlay, item as Table);
    else if (overlay instanceof List && overlay.entry) merger.looseInArray(overlay, item);
  }
  for (const each of found) {
    const { parent } = each.overlay;
    if (!whole.has(parent instanceof Table ? parent.host : parent)) merger.attached(each, each.item);
  }
  merger.applyWithoutAligning();
}
