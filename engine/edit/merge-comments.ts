// The second half of a merge: the delta's comments on what the document had already.
import { attachedComments, COMMENT_PLACES, carrierOf } from "../decor/attached.js";
import type { Reading } from "../decor/reading.js";
import { headersOf, type Item, List, ownEntry, Table } from "../model/items.js";
import { descend } from "../model/resolve.js";
import type { Gap } from "../syntax/gap.js";
import type { Entry, Section } from "../syntax/nodes.js";
import type { Segment } from "../values/types.js";
import { writeComments } from "./comment.js";
import type { Editor } from "./editor.js";
import { blockStart, gapAtLineStart, indentAfter, indentAt, ownedLines, sectionEnd, trimBlanks } from "./lines.js";
import { commentLines } from "./pieces.js";
import { pairsOf } from "./placement.js";
import { Writer } from "./writer.js";

/** The path to an item from the delta's root. Indices count from the end, which holds for appended elements too. */
function pathInDelta({ parent, key }: Item): Segment[] {
  return parent ? [...pathInDelta(parent), parent instanceof List ? (key as number) - parent.items.length : key] : [];
}

class CommentMerger extends Writer {
  private readonly deltaComments: Set<string>;

  constructor(
    editor: Editor,
    private readonly delta: Reading,
  ) {
    super(editor);
    this.deltaComments = new Set(delta.ownership.between(0, Infinity).map(({ text }) => text));
  }

  /** Those above and beside an item of the delta, which replace its counterpart's. */
  attached(overlay: Item, item: Item): void {
    for (const place of ownEntry(overlay) ? COMMENT_PLACES : []) {
      const lines = attachedComments(this.delta, overlay, place).map(({ text }) => text);
      if (!lines.length) continue;
      // What the delta has just brought to this line stays.
      const brought = attachedComments(this.editor, item, place)
        .map(({ text }) => text)
        .filter((text) => this.deltaComments.has(text) && !lines.includes(text));
      const joined = [...lines, ...brought];
      const fits = (place === "above" || !joined[1]) && ownEntry(item);
      if (!(fits && writeComments(this, item, place, joined))) this.addAbove(item, lines);
    }
  }

  /** Those that a table of the delta owns among its entries and after them: headings, banners and the like. */
  loose(overlay: Table, table: Table): void {
    const { source, tables } = this.delta;
    const owner = ownEntry(overlay);
    const bring = (entry: Entry, path: Segment[]): void => {
      const lines = ownedLines(this.delta, source.gapBefore(entry), [owner]);
      if (lines.some(Boolean)) this.addAbove(descend(table, path) as Item, lines.slice(lines.findIndex(Boolean)));
    };
    const pairs = pairsOf(source, overlay);
    for (const pair of pairs)
      bring(
        pair,
        pair.keys.map(({ name }) => name),
      );
    for (const header of owner ? [] : headersOf(overlay)) {
      bring(header, pathInDelta(tables.tableOf(header.section as Section) as Table));
    }
    const last = owner ? (pairs.at(-1) ?? owner) : source.statements.last;
    const closing = overlay.entry ? source.gapIn(overlay.entry.value, pairs.length) : source.gap(last, last?.next);
    this.addBelow(table, trimBlanks(ownedLines(this.delta, closing, [owner])));
  }

  /** Those that an array of the delta owns within its brackets, where its elements came without them. */
  looseInArray(list: List, item: Item): void {
    const overlay = list.entry as Entry;
    const present = new Set(item.entry && this.editor.ownership.within(item.entry).map(({ text }) => text));
    const own = this.delta.ownership
      .within(overlay)
      .filter(({ owner, text }) => owner === overlay && !present.has(text));
    const attached = attachedComments(this.delta, list, "beside");
    const lines = own.filter(({ from }) => from !== attached[0]?.from).map(({ text }) => text);
    if (lines.length) this.addAbove(item, lines);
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
    const present = new Set(gap.comments.map(({ text }) => text));
    if (lines.some((line) => line && !present.has(line))) this.insert(at, commentLines(lines, indent));
  }
}

/** `counterparts` are items of the delta, each with the path of the item that it was merged into. */
export function mergeComments(editor: Editor, delta: Reading, counterparts: readonly [Item, Segment[]][]): void {
  const merger = new CommentMerger(editor, delta);
  const pairs = counterparts.map(([overlay, path]) => [overlay, descend(editor.tables.root, path) as Item] as const);
  for (const [overlay, item] of pairs) {
    if (overlay instanceof Table && (overlay.entry || overlay.section)) merger.loose(overlay, item as Table);
    else if (overlay instanceof List && overlay.entry) merger.looseInArray(overlay, item);
  }
  for (const [overlay, item] of pairs) merger.attached(overlay, item);
  merger.applyAsItIs();
}
