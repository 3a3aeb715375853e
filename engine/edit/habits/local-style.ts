// How the text near a place is written, so that new text can look the same.
import { type Item, type List, lastHeaderOf, Scalar, Table } from "../../model/items.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { ARRAY, INLINE_TABLE } from "../../syntax/tape.js";
import { indentAt, reindent } from "../splice/lines.js";
import type { EntryText } from "../text/pieces.js";
import { alignedColumn, padTo } from "./alignment.js";

/** How many entries are searched for a precedent in each direction, so that an edit stays cheap in a large file. */
const REACH = 400;

/** The first answer that `pick` gives: for an entry, those before it, those after it, then the same a level up. */
function nearest<T>(start: Entry | undefined, pick: (entry: Entry) => T | undefined): T | undefined {
  let budget = 0;
  const search = (first: Entry | undefined, direction: "previous" | "next"): T | undefined => {
    for (let entry = first; entry && budget-- > 0; entry = entry[direction]) {
      const found = pick(entry) ?? (entry.value.isList ? search(entry.value.entries[0], "next") : undefined);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  for (let level = start; level; level = level.list?.entry) {
    for (const direction of ["previous", "next"] as const) {
      budget = REACH;
      const found = search(direction === "next" ? level.next : level, direction);
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

/** A pair's `=` with the spaces around it. */
export function equalsOf(entry: Entry): string | undefined {
  const key = entry.keys.at(-1);
  return key && !entry.isHeader ? entry.slice(key.to, entry.value.from) : undefined;
}

/** Whether the strings that stand directly in a table or array all have single quotes. Undefined if it has none. */
export function usesSingleQuotes(container: Item | undefined): boolean | undefined {
  let found: boolean | undefined;
  const children = container instanceof Table ? container.children.values() : (container as List | undefined)?.items;
  for (const child of children ?? []) {
    if (!(child instanceof Scalar) || child.type !== "string") continue;
    found = child.entry.value.text[0] === "'";
    if (!found) break;
  }
  return found;
}

/** The entry from which the search for a container's precedents starts: its last, or failing that one nearby. */
export function lastEntryIn(source: Source, container: Item): Entry | undefined {
  const holder = container instanceof Table ? container.host : container;
  if (holder.entry) return holder.entry.value.entries.at(-1) ?? holder.entry;
  const section = (holder instanceof Table && holder.section) || lastHeaderOf(holder)?.section;
  return section?.last ?? source.statements.first;
}

/** The habits of the file around one entry. Each is looked up when first needed. */
export class LocalStyle {
  private readonly found = new Map<string, string | undefined>();

  constructor(
    private readonly source: Source,
    private readonly near: Entry | undefined,
  ) {}

  /** The spacing of `=` for a pair with no neighbour to copy, in braces or outside them. */
  equals(inBraces: boolean): string {
    const pick = (entry: Entry): string | undefined =>
      !entry.list === inBraces ? undefined : equalsOf(entry)?.replace(/\s+/g, " ");
    return this.lookUp(`equals ${inBraces}`, pick) ?? (inBraces ? this.equals(false) : " = ");
  }

  /** The spaces inside the brackets of a one-line array or table. */
  padding(kind: number): string {
    return this.inList("padding", kind, 0, (gap) => gap) ?? (kind === ARRAY ? "" : " ");
  }

  /** The comma between two entries on one line, with its spaces. */
  separator(kind: number): string {
    return this.inList("separator", kind, 1, (gap) => gap.replace(/\s+/g, " ")) ?? ", ";
  }

  /** How much further than its opening line a multi-line list indents its entries. */
  get indentStep(): string {
    const pick = ({ value, from }: Entry): string | undefined => {
      const gap = value.isList && value.entries.length ? this.source.gapIn(value, 0) : undefined;
      return gap?.hasBreak ? gap.lead.slice(indentAt(this.source, from).length) : undefined;
    };
    return this.lookUp("step", pick) ?? "  ";
  }

  /** The comma after the last entry of a multi-line list, or "". */
  get trailingComma(): string {
    const pick = ({ value }: Entry): string | undefined => {
      const last = value.isList ? value.entries.at(-1) : undefined;
      const gap = last && this.source.gapAfter(last);
      return gap?.hasBreak ? (gap.comma === undefined ? "" : ",") : undefined;
    };
    return this.lookUp("comma", pick) ?? ",";
  }

  /** An array or inline table on one line. */
  brackets(kind: number, entries: readonly EntryText[]): string {
    const texts = entries.map(({ key, value }) => (key ? key + this.equals(true) + value : value));
    const padding = texts.length ? this.padding(kind) : "";
    const body = padding + texts.join(texts.length > 1 ? this.separator(kind) : "") + padding;
    return kind === INLINE_TABLE ? `{${body}}` : `[${body}]`;
  }

  /** Gives a function that writes an entry on a line that starts with `lead`, spaced like `model`. */
  entryWriter(model: Entry | undefined, inBraces: boolean, lead?: string): (entry: EntryText) => string {
    const equals = model && !model.keys.length ? "" : ((model && equalsOf(model)) ?? this.equals(inBraces));
    const at = equals.indexOf("=");
    const column =
      model && equals && lead !== undefined
        ? alignedColumn(this.source.text, model.value.from - equals.length + at, "=")
        : undefined;
    return ({ key, value, indent }) => {
      const text = indent === undefined || lead === undefined ? value : reindent(value, indent, lead.replace(",", " "));
      return key ? key + (column ? padTo(column, lead + key) + equals.slice(at) : equals) + text : text;
    };
  }

  /** Reads the gap before an entry of the nearest list of a kind that has no line break there. */
  private inList(name: string, kind: number, index: number, read: (gap: string) => string): string | undefined {
    const pickIn = (list: Value): string | undefined => {
      const gap = list.kind === kind && list.entries[index] ? this.source.gapIn(list, index) : undefined;
      return gap && !gap.hasBreak ? read(gap.text) : undefined;
    };
    return this.lookUp(name + kind, ({ value }) => pickIn(value));
  }

  private lookUp(name: string, pick: (entry: Entry) => string | undefined): string | undefined {
    if (!this.found.has(name)) this.found.set(name, nearest(this.near, pick));
    return this.found.get(name);
  }
}
