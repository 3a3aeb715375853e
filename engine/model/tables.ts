import { byPosition } from "../base/changes.js";
import { countWhile } from "../base/lists.js";
import type { Entry, Section } from "../syntax/nodes.js";
import type { Source, Splice } from "../syntax/source.js";
import type { Segment } from "../values/types.js";
import { type Item, List, lastHeaderOf, startOf, Table, widen } from "./items.js";

function renumber(items: readonly Item[], from: number): void {
  for (let i = from; i < items.length; i++) (items[i] as Item).key = i;
}

/** Takes away a table that nothing spells any more, and those above that existed only through it. */
function prune(item: Table | List): void {
  const { parent } = item;
  const isEmpty = item instanceof List ? !item.items.length : item.form === "implied" && !item.knownChildren.size;
  if (!isEmpty || !parent) return;
  if (parent instanceof Table) parent.knownChildren.delete(item.key as string);
  else {
    parent.items.splice(item.key as number, 1);
    renumber(parent.items, item.key as number);
  }
  prune(parent);
}

/** More changed headers than this, and indexing afresh is quicker than following each. */
const MOST_HEADERS = 50;

/**
 * The tables of a source, kept in step with it. Headers are indexed at once, and a table's pairs when
 * it is first asked for a child. An edit may pass through invalid text, so changes wait until the next read.
 */
export class Tables {
  private rootTable: Table | undefined;
  private readonly bySection = new Map<Section, Table>();
  private readonly removed = new Set<Entry>();
  private readonly added = new Set<Entry>();

  constructor(private readonly source: Source) {}

  get root(): Table {
    if (this.rootTable && (this.removed.size || this.added.size) && !this.catchUp()) this.rootTable = undefined;
    return this.rootTable ?? this.build();
  }

  record({ removed, added, recaptured }: Splice): void {
    if (recaptured) this.rootTable = undefined;
    if (!this.rootTable) return;
    for (const statement of removed) if (!this.added.delete(statement)) this.removed.add(statement);
    for (const statement of added) this.added.add(statement);
  }

  /** The table that a section defines. None does under a rejected header. */
  tableOf(section: Section): Table | undefined {
    return this.root && this.bySection.get(section);
  }

  /** The path of what an entry or header defines, even where it is rejected. */
  pathOf(entry: Entry | undefined): Segment[] {
    if (!entry) return [];
    const names = entry.keys.map((key) => key.name);
    if (entry.isHeader) return this.tableOf(entry.section as Section)?.path ?? names;
    const above = this.pathOf(entry.list ? entry.list.entry : entry.section?.header);
    return names.length ? [...above, ...names] : [...above, entry.index];
  }

  private build(): Table {
    const { statements } = this.source;
    const root = new Table(undefined, "", undefined);
    this.rootTable = root;
    this.bySection.clear();
    this.removed.clear();
    this.added.clear();
    this.attach(root, statements.root);
    let header = statements.headerAfter(statements.root);
    for (; header; header = statements.headerAfter(header.section as Section)) {
      if (!header.isRejected) this.addHeader(root, header, true);
    }
    return root;
  }

  private attach(table: Table, section: Section): void {
    table.section = section;
    table.unread = this.source.statements;
    this.bySection.set(section, table);
    for (let each: Item | undefined = table; each; each = each.parent) {
      if (each instanceof Table) widen(each.headerEnds, section.header);
    }
  }

  /** Tells whether it could be added without taking tables from an element before it. */
  private addHeader(root: Table, header: Entry, isLast: boolean): boolean {
    const { tape } = header;
    const last = tape.end(header.node) - 1;
    const place = ({ items }: List): number =>
      isLast ? items.length : countWhile(items, (item) => startOf(item) < header.from);
    let parent = root;
    for (let key = header.node + 1; key < last; key++) {
      const child = parent.tableAt(tape.key(key));
      parent = child instanceof List ? (child.items[place(child) - 1] as Table) : child;
    }
    const name = tape.key(last);
    if (!header.isArrayHeader) {
      this.attach(parent.tableAt(name) as Table, header.section as Section);
      return true;
    }
    const list = (parent.knownChildren.get(name) as List | undefined) ?? new List(parent, name, undefined);
    const index = place(list);
    if (!isLast && (lastHeaderOf(list.items[index - 1])?.from ?? 0) > header.from) return false;
    const table = new Table(list, index, undefined);
    if (!list.items.length) parent.knownChildren.set(name, list);
    if (index === list.items.length) list.items.push(table);
    else list.items.splice(index, 0, table);
    renumber(list.items, index + 1);
    this.attach(table, header.section as Section);
    return true;
  }

  /** Follows the recorded changes. Tells whether that was possible. */
  private catchUp(): boolean {
    const emptied: Table[] = [];
    const headers: Entry[] = [];
    for (const statement of this.added) if (statement.isHeader) headers.push(statement);
    for (const statement of this.removed) {
      const table = this.bySection.get(statement.section as Section);
      if (table && statement.isHeader) emptied.push(table);
      else if (table && !table.unread) removePair(table, statement);
    }
    if (emptied.length + headers.length > MOST_HEADERS) return false;
    for (const table of emptied) {
      this.bySection.delete(table.section as Section);
      table.section = table.unread = undefined;
      for (let each: Item | undefined = table; each; each = each.parent)
        if (each instanceof Table) each.headerEnds = undefined;
      prune(table);
    }
    // What is left of an element without its header belongs to another element now.
    if (emptied.some((table) => table.parent instanceof List && table.knownChildren.size)) return false;
    if (!headers.sort(byPosition).every((header) => this.addHeader(this.rootTable as Table, header, false)))
      return false;
    for (const statement of this.added) {
      const table = this.bySection.get(statement.section as Section);
      if (table && !table.unread && !statement.isHeader) table.addPair(statement);
    }
    this.removed.clear();
    this.added.clear();
    return true;
  }
}

function removePair(host: Table, pair: Entry): void {
  const { tape } = pair;
  let table = host;
  let key = pair.node + 1;
  for (; tape.isKey(key + 1); key++) {
    table = table.knownChildren.get(tape.key(key)) as Table;
    table.dottedPairs?.delete(pair);
    table.pairEnds = undefined;
  }
  table.knownChildren.delete(tape.key(key));
  if (table !== host) prune(table);
}
