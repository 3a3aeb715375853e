// Takes the spelling and the comments of what is in a text, to write them elsewhere or in another form.
import { textsOf } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import {
  headersOf,
  type Item,
  keyIndex,
  List,
  orderedChildren,
  ownEntry,
  spelledKey,
  Table,
} from "../../model/items.js";
import type { Entry, Key, Section } from "../../syntax/nodes.js";
import { ARRAY, INLINE_TABLE } from "../../syntax/tape.js";
import { alignedColumn } from "../habits/alignment.js";
import { isTableArray } from "../habits/likeness.js";
import type { LocalStyle } from "../habits/local-style.js";
import {
  type Block,
  type Content,
  commentsOf,
  type EntryText,
  joinKeys,
  type Notes,
  type SectionText,
  withPrefix,
} from "../pieces.js";
import { hasBlankLine, indentAt, ownedLines, paddingStart, trimBlanks } from "../survey/lines.js";
import { childKeyIndex, pairsOf } from "../survey/pairs.js";

/** An entry's or header's keys from one of them on, as they are spelled. */
function keysFrom(entry: Entry, index: number): string {
  const first = entry.keys[index];
  return first ? entry.slice(first.from, (entry.keys.at(-1) as Key).to) : "";
}

/** The comments of a piece that go above it in its new form: all of them, unless the one beside it is `kept` there. */
const commentsAbove = (notes: Notes, kept: string | undefined): string[] =>
  commentsOf(kept ? { ...notes, beside: "" } : notes);

/** The entries within a table or array, and the comments that follow the last of them. */
interface Body {
  entries: EntryText[];
  below: string[];
}

export class Lifted implements Content {
  /** `style` is that of the place that it goes to, for brackets that it does not have yet. */
  constructor(
    protected readonly structure: Structure,
    protected readonly item: Item,
    protected readonly style: LocalStyle,
  ) {}

  get type(): Content["type"] {
    return this.item instanceof Table ? "table" : isTableArray(this.item) ? "tables" : "value";
  }

  get form(): Content["form"] {
    return this.item.entry ? "inline" : this.item.form === "dotted" ? "dotted" : "table";
  }

  entry(entry: Entry, key = keysFrom(entry, 0), above?: string[]): EntryText {
    const value = entry.value.text;
    const indent = value.includes("\n") ? indentAt(this.structure.source, entry.from) : undefined;
    const wasSetOff = hasBlankLine(this.structure.source.gapBefore(entry));
    const under = textsOf(this.structure.ownership.under(entry));
    return { key, value, indent, wasSetOff, under, ...this.notesAround(entry, above) };
  }

  inline(key: string, item = this.item): EntryText {
    if (item.entry) return this.entry(item.entry, key);
    const notes = this.notesOf(ownEntry(item));
    const { entries, below } = item instanceof Table ? this.bodyOf(item) : { entries: [], below: [] };
    const children =
      item instanceof List
        ? item.items.map((each) => this.inline("", each))
        : [...entries, ...this.subTables(item, false)];
    // The comment beside an only child stays at the end of that line.
    const kept = !notes.beside && children.length === 1 ? children[0]?.beside : undefined;
    const above = [
      ...commentsAbove(notes, notes.beside),
      ...children.flatMap((child) => commentsAbove(child, kept)),
      ...below.filter(Boolean),
    ];
    const value = this.style.brackets(item instanceof List ? ARRAY : INLINE_TABLE, children);
    return { key, value, indent: "", ...notes, ...(kept && { beside: kept }), above };
  }

  dotted(key: string, item = this.item): readonly EntryText[] {
    if (!(item instanceof Table) || !item.children.size) return [this.inline(key, item)];
    const { entries, below } = this.bodyOf(item);
    const [first, ...rest] = [...entries, ...this.subTables(item, true)] as [EntryText, ...EntryText[]];
    // A dotted table has no line of its own for its comments. Only a pair that is all of it can hold the one beside it.
    const notes = this.notesOf(ownEntry(item));
    const kept = !rest.length && !first.beside ? notes.beside : undefined;
    const own = commentsAbove(notes, kept);
    const above = [...own, ...below.filter(Boolean), ...(first.above ?? [])];
    return withPrefix(key, [{ ...first, ...(kept && { beside: kept }), above }, ...rest]);
  }

  sections(path: string, isElement = false): readonly Block[] {
    const { item } = this;
    // The document's own pairs have no header either.
    const needsHeader = item.parent
      ? item.entry || item.form === "dotted"
      : !this.structure.source.statements.first?.isHeader;
    const own = needsHeader ? this.asSections(path, isElement) : [];
    return [...own, ...this.existingSections(path, isElement)];
  }

  /** Sections for what is now within brackets or spelled by dotted keys. */
  asSections(path: string, isElement = false): SectionText[] {
    const { item } = this;
    if (item instanceof Table) return [this.section(isElement ? `[[${path}]]` : `[${path}]`, item)];
    const { entries, below } = this.bodyOf(item as List);
    const notes = this.notesOf(item.entry);
    const kept = entries.length === 1 && !entries[0]?.beside ? notes.beside : undefined;
    const own = commentsAbove(notes, kept);
    return (item as List).items.map((table, i) => {
      const section = this.section(`[[${path}]]`, table as Table);
      const above = [...(i ? [] : own), ...commentsOf({ ...entries[i], beside: "" })];
      return {
        ...section,
        ...(kept && { beside: kept }),
        above,
        below: [...(section.below ?? []), ...(entries[i + 1] ? [] : below)],
      };
    });
  }

  /** The sections that it has, under a new path. */
  existingSections(path: string, isElement = false): Block[] {
    const { item, structure } = this;
    const own = isElement ? ownEntry(item) : undefined;
    // An element's header must come before those of its sub-tables.
    const headers = headersOf(item).sort((a, b) => Number(b === own) - Number(a === own));
    return headers.map((header) =>
      this.section(
        this.headerText(header, path, isElement),
        structure.tables.tableOf(header.section as Section) as Table,
      ),
    );
  }

  protected headerText(header: Entry, path: string, isElement: boolean): string {
    const keys = joinKeys(path, keysFrom(header, keyIndex(this.item, header) + 1));
    return (header === ownEntry(this.item) ? isElement : header.isArrayHeader) ? `[[${keys}]]` : `[${keys}]`;
  }

  /** Whose comments come along from among the entries of a table or array. */
  protected ownersOfLinesIn(container: Entry | undefined): (Entry | undefined)[] {
    return [container];
  }

  private section(header: string, table: Table): SectionText {
    const { entries, below } = this.bodyOf(table);
    return { header, pairs: entries, below, ...this.notesOf(ownEntry(table)) };
  }

  /** The tables within a table that have headers, as pairs of that table. */
  private subTables(table: Item, isDotted: boolean): EntryText[] {
    return orderedChildren(table).flatMap((child) => {
      const key = child.entry ? "" : spelledKey(child);
      if (!key) return [];
      if (child.form === "dotted") return withPrefix(key, this.subTables(child, isDotted));
      return isDotted ? this.dotted(key, child) : this.inline(key, child);
    });
  }

  private bodyOf(container: Table | List): Body {
    const { source } = this.structure;
    const owner = ownEntry(container);
    const list = container.entry?.value;
    const own = list ? list.entries : pairsOf(source, container as Table);
    const entries = own.map((entry, i) => {
      const key = keysFrom(entry, list ? 0 : childKeyIndex(container as Table, entry));
      const owners = container.form === "dotted" ? [entry] : [entry, ...this.ownersOfLinesIn(owner)];
      const above = this.linesAbove(entry, owners, i > 0 && entry.previous === own[i - 1]);
      return this.entry(entry, key, above);
    });
    const last = own.at(-1) ?? owner;
    const gap = list ? source.gapIn(list, own.length) : owner && last && source.gapAfter(last);
    return { entries, below: gap ? trimBlanks(ownedLines(this.structure, gap, [owner])) : [] };
  }

  protected linesAbove(entry: Entry, owners: readonly (Entry | undefined)[], followsNeighbour = false): string[] {
    const lines = ownedLines(this.structure, this.structure.source.gapBefore(entry), owners);
    const first = lines.findIndex(Boolean);
    return followsNeighbour ? lines : first < 0 ? [] : lines.slice(first);
  }

  /** The comments of an entry or header that takes another form. Those that were under it go above it. */
  private notesOf(entry: Entry | undefined): Notes {
    if (!entry) return {};
    return this.notesAround(entry, [
      ...this.linesAbove(entry, [entry]),
      ...textsOf(this.structure.ownership.under(entry)),
    ]);
  }

  private notesAround(entry: Entry, above = this.linesAbove(entry, [entry])): Notes {
    const { source, ownership } = this.structure;
    const comments = ownership.beside(entry);
    const last = comments.pop();
    if (!last) return { above };
    // A column means nothing on another line.
    const from = alignedColumn(source.text, last.from, "#") ? last.from - 1 : paddingStart(source, last);
    return { above: [...above, ...textsOf(comments)], beside: source.text.slice(from, last.to) };
  }
}
