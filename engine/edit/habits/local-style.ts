// How the text near a place is written, so that new text can look the same.
import { type Item, lastHeaderOf, Table } from "../../model/items.js";
import type { Entry, Section, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { ARRAY, INLINE_TABLE } from "../../syntax/tape.js";
import { commentLines, type EntryText } from "../pieces.js";
import { indentAt, indentedTo } from "../survey/lines.js";
import { alignedColumn, padTo, widthOf } from "./alignment.js";
import { joinColumns, rowColumns } from "./columns.js";
import { FEW_VOTERS, vote } from "./vote.js";

/** How many entries are searched for a precedent in each direction, so that an edit stays cheap in a large file. */
const REACH = 400;

/** The first entries that have an answer: an entry, those before it, those after it, then the same a level up. */
function nearest(start: Entry | undefined, answerOf: (entry: Entry) => unknown, count: number): Entry[] {
  const found: Entry[] = [];
  let budget = 0;
  const search = (first: Entry | undefined, direction: "previous" | "next"): void => {
    for (let entry = first; entry && found.length < count && budget-- > 0; entry = entry[direction]) {
      if (answerOf(entry) !== undefined) found.push(entry);
      else if (entry.value.isList) search(entry.value.entries[0], "next");
    }
  };
  for (let level = start; level; level = level.list?.entry) {
    for (const direction of ["previous", "next"] as const) {
      budget = REACH;
      search(direction === "next" ? level.next : level, direction);
    }
  }
  return found;
}

/** A pair's `=` with the spaces around it. */
export function equalsOf(entry: Entry): string | undefined {
  const key = entry.keys.at(-1);
  return key && !entry.isHeader ? entry.slice(key.to, entry.value.from) : undefined;
}

/** The same without any padding to a column. */
const plainEqualsOf = (entry: Entry): string | undefined => equalsOf(entry)?.replace(/\s+/g, " ");

/** The entry from which the search for a container's precedents starts: its last, or failing that one nearby. */
export function lastEntryIn(source: Source, container: Item): Entry | undefined {
  const holder = container instanceof Table ? container.host : container;
  if (holder.entry) return holder.entry.value.entries.at(-1) ?? holder.entry;
  const section = (holder instanceof Table && holder.section) || lastHeaderOf(holder)?.section;
  return section?.last ?? source.statements.first;
}

/** The habits of the file around one entry. Each is looked up when first needed. */
export class LocalStyle {
  private readonly found = new Map<string, Entry | undefined>();

  constructor(
    private readonly source: Source,
    private readonly near: Entry | undefined,
  ) {}

  /** The nearest entry that has an answer to a question. */
  nearest(answerOf: (entry: Entry) => unknown): Entry | undefined {
    return nearest(this.near, answerOf, 1)[0];
  }

  /** The nearest entry that answers a question as most of the near ones do. */
  usual(question: string, answerOf: (entry: Entry) => unknown): Entry | undefined {
    if (!this.found.has(question)) this.found.set(question, vote(nearest(this.near, answerOf, FEW_VOTERS), answerOf));
    return this.found.get(question);
  }

  /** The spacing of `=` for a pair with no neighbour to copy, in braces or outside them. */
  equals(inBraces: boolean): string {
    const pick = (entry: Entry): string | undefined => (!entry.list === inBraces ? undefined : plainEqualsOf(entry));
    return this.lookUp(`equals ${inBraces}`, pick) ?? (inBraces ? this.equals(false) : " = ");
  }

  /** The same for the first pairs of a table. Each table has one say, so that one odd table is outvoted. */
  private get equalsOfTables(): string {
    const heard = new Set<Section | undefined>();
    const spacingOf = (entry: Entry): string | undefined => (entry.list ? undefined : plainEqualsOf(entry));
    const isFirstHeard = (entry: Entry): true | undefined =>
      (spacingOf(entry) && !heard.has(entry.section) && !!heard.add(entry.section)) || undefined;
    const model = vote(nearest(this.near, isFirstHeard, FEW_VOTERS), spacingOf);
    return (model && spacingOf(model)) ?? " = ";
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

  /** An array or inline table whose entries follow one another on a line. That line is not indented. */
  brackets(kind: number, entries: readonly EntryText[]): string {
    const texts = entries.map((entry) => (entry.key && entry.key + this.equals(true)) + indentedTo(entry, "").value);
    const padding = texts.length ? this.padding(kind) : "";
    const body = padding + texts.join(texts.length > 1 ? this.separator(kind) : "") + padding;
    return kind === INLINE_TABLE ? `{${body}}` : `[${body}]`;
  }

  /** An array or inline table with an entry a line. Its own line is not indented. */
  wrappedBrackets(kind: number, entries: readonly EntryText[]): string {
    const step = this.indentStep;
    const write = this.entryWriter(undefined, true, step);
    const lines = entries.map((entry, i) => {
      const comma = i < entries.length - 1 ? "," : this.trailingComma;
      return `${commentLines(entry.above, step)}${step}${write(entry)}${comma}${entry.beside ?? ""}\n${commentLines(entry.under, step)}`;
    });
    return kind === INLINE_TABLE ? `{\n${lines.join("")}}` : `[\n${lines.join("")}]`;
  }

  /** Gives a function that writes an entry on a line that starts with `lead`, spaced like `model`. */
  entryWriter(model: Entry | undefined, inBraces: boolean, lead?: string): (entry: EntryText) => string {
    const equalsAfter = this.equalsWriter(model, inBraces, lead);
    const row = model?.value.kind === INLINE_TABLE && lead !== undefined && rowColumns(this.source.text, model.from);
    return (entry) => {
      const { key, value } = lead === undefined ? entry : indentedTo(entry, lead.replace(",", " "));
      const line = key ? key + equalsAfter(key) + value : value;
      return row ? joinColumns(row, lead + line).slice(lead.length) : line;
    };
  }

  /** Gives a function that writes the pairs of a table that has none yet. */
  firstPairWriter(lead: string): (pair: EntryText) => string {
    const equals = this.equalsOfTables;
    return (pair) => pair.key + equals + indentedTo(pair, lead).value;
  }

  /** Gives the `=` after a key with its spaces. Where `model` has its line to itself, its `=` or its value may be a column. */
  private equalsWriter(model: Entry | undefined, inBraces: boolean, lead: string | undefined): (key: string) => string {
    const equals = (model && equalsOf(model)) ?? (model && !model.keys.length ? "" : this.equals(inBraces));
    if (!model || !equals || lead === undefined) return () => equals;
    const { text } = this.source;
    const [before = "", after = ""] = equals.split("=");
    const columnOf = (offset: number): number => widthOf(text.slice(text.lineStart(offset), offset));
    const sign = model.value.from - after.length - 1;
    const isLopsided = (wide: string, narrow: string): boolean => wide.startsWith("  ") && narrow.length < 2;
    const isColumn = isLopsided(before, after) || alignedColumn(text, sign, "=") !== undefined;
    return (key) => {
      if (
        isColumn ||
        (before === " " && !model.text.includes("\n") && widthOf(lead + key) + 1 < columnOf(sign) && this.alignsEquals)
      ) {
        return `${padTo(columnOf(sign), lead + key)}=${after}`;
      }
      return isLopsided(after, before)
        ? `${before}=${padTo(columnOf(model.value.from), `${lead}${key}${before}=`)}`
        : equals;
    };
  }

  /** Whether neighbouring pairs with keys of different lengths have their `=` in one column. */
  private get alignsEquals(): boolean {
    const pick = (entry: Entry): string | undefined => {
      const { previous } = entry;
      const [own, other] = [equalsOf(entry), previous && equalsOf(previous)];
      if (!own || !other || !previous || !/^[^\n]*\n[ \t]*$/.test(this.source.gapBefore(entry).text)) return undefined;
      const [start, otherStart] = [entry.value.from - entry.from, previous.value.from - previous.from];
      return start - own.length === otherStart - other.length ? undefined : start === otherStart ? "yes" : "no";
    };
    return this.lookUp("aligned", pick) === "yes";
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
    const model = this.usual(name, pick);
    return model && pick(model);
  }
}
