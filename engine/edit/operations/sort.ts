import { byPosition } from "../../base/changes.js";
import { fail } from "../../base/errors.js";
import { dataOf, headersOf, type Item, type List, orderedChildren, Scalar, Table } from "../../model/items.js";
import { descend, reached, refuseType } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import { TomlDateTime } from "../../values/dates.js";
import { compareText, naturalKey } from "../../values/order.js";
import type { Segment, TomlScalar, TomlValue } from "../../values/types.js";
import type { Editor } from "../editor.js";
import { Plan } from "../plan.js";
import { partedByMarkers } from "../splice/marked-blocks.js";
import { permuteEntries, permuteLines } from "../splice/permute.js";
import { Titles } from "../splice/titles.js";
import { blocksOf } from "../survey/lines.js";
import { childKeyIndex, isParted, pairsOf } from "../survey/pairs.js";
import { planFor, type Segments } from "../targets.js";

/** A child of what is being sorted. An element's key is its index. */
export interface SortItem {
  key: Segment;
  value: TomlValue;
}

export interface SortOptions {
  /** Sorts tables by the value of this key, or of these dotted keys. Those without it go last. */
  by?: string | readonly string[] | undefined;
  /** Keys that lead, in this order. In an array, strings. */
  first?: readonly string[] | undefined;
  /** Keys that come at the end, in this order. One that is in `first` too comes first. */
  last?: readonly string[] | undefined;
  /** Sorts over blank lines, and not within each group. */
  acrossGroups?: boolean | undefined;
  /** Compares leading words first, and runs of digits by value. */
  natural?: boolean | undefined;
  /** Sorts the keys of every table below too. Arrays below keep their order. */
  deep?: boolean | undefined;
  compare?: ((a: SortItem, b: SortItem) => number) | undefined;
}

/** Among values of different types: booleans, numbers, dates, strings, and then what has no order. */
function rankOf(value: TomlScalar | undefined): number {
  const type = typeof value === "bigint" ? "number" : Number.isNaN(value) ? "undefined" : typeof value;
  return ["boolean", "number", "object", "string", "undefined"].indexOf(type);
}

export function compareValues(a: TomlScalar | undefined, b: TomlScalar | undefined): number {
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  if (a instanceof TomlDateTime && b instanceof TomlDateTime)
    return +a.toDate() - +b.toDate() || compareText(`${a}`, `${b}`);
  return rankOf(a) - rankOf(b) || ((a as number) < (b as number) ? -1 : +((a as number) > (b as number)));
}

/** Gives each child its rank in the sorted order. */
function ranksOf(container: Item, options: SortOptions): Map<Item | undefined, number> {
  const { by, first = [], last = [], natural, compare } = options;
  const records = orderedChildren(container).map((item) => {
    const subject = by === undefined ? item : descend(item, [by].flat());
    const isKeyed = by === undefined && container instanceof Table;
    const value = isKeyed ? item.key : subject instanceof Scalar ? subject.value : undefined;
    const name = (container instanceof Table ? item.key : value) as string;
    // Those of `first` are below 0, those of `last` above it, and all the others at 0.
    const tier = first.includes(name) ? first.indexOf(name) - first.length : last.indexOf(name) + 1;
    const sortKey = natural && typeof value === "string" ? naturalKey(value) : value;
    const shown = (compare && { key: item.key, value: dataOf(item) }) as SortItem;
    return { item, sortKey, tier, shown };
  });
  records.sort(
    (a, b) => a.tier - b.tier || (compare ? compare(a.shown, b.shown) : compareValues(a.sortKey, b.sortKey)),
  );
  return new Map(records.map(({ item }, rank) => [item, rank]));
}

/**
 * Returns whether it brings a child's sections together across a marker. They then move as one, with the marker, and so
 * may be free to go further.
 */
function planSort(plan: Plan, container: Table | List, options: SortOptions, titles: Titles): boolean {
  const { editor } = plan;
  const { source } = editor;
  const ranks = ranksOf(container, options);

  const isTable = container instanceof Table;
  const childOf = (entry: Entry, parent = container): Item | undefined =>
    parent instanceof Table
      ? parent.children.get(entry.keys[childKeyIndex(parent, entry)]?.name ?? "")
      : parent.items[entry.index];
  const groups: Entry[][] = [];
  for (const entry of isTable ? pairsOf(source, container) : (container.entry?.value.entries ?? [])) {
    const group = groups.at(-1);
    if (group && (options.acrossGroups || !isParted(editor, group.at(-1) as Entry, entry))) group.push(entry);
    else groups.push([entry]);
  }
  const ranksBelow = (table: Item) => ranksOf(table, { ...options, by: undefined });
  const byRank = (a: Item | undefined, b: Item | undefined, order = ranks): number =>
    (order.get(a) ?? 0) - (order.get(b) ?? 0);
  // `deep` sorts dotted tables in this pass, as their pairs are among the table's own.
  const byKeys = (a: Entry, b: Entry): number => {
    let [left, right] = [childOf(a), childOf(b)];
    let order = ranks;
    while (options.deep && left === right && left instanceof Table && !left.entry) {
      order = plan.once(ranksBelow, left);
      [left, right] = [childOf(a, left), childOf(b, left)];
    }
    return byRank(left, right, order);
  };
  const sortedGroups = groups.map((group) => [...group].sort(byKeys));
  for (const [i, group] of groups.entries()) {
    const sorted = sortedGroups[i] as Entry[];
    permuteEntries(plan, group, sorted);
    const last = sortedGroups[i - 1]?.at(-1);
    if (last && byKeys(last, sorted[0] as Entry) > 0) titles.watch(groups[i - 1]?.at(-1) as Entry, group[0] as Entry);
  }

  let blocks = orderedChildren(container)
    .flatMap((child) => blocksOf(editor, headersOf(child)).map((block) => ({ ...block, child })))
    .sort(byPosition);
  // The sections of a dotted table stay after the pairs that define it: some parsers insist.
  const pairsStart = (isTable && container.host.section?.header?.from) || 0;
  if ((blocks[0]?.from ?? 0) < pairsStart) blocks = blocks.filter(({ child }) => child.form !== "dotted");
  const parts = options.acrossGroups ? [blocks] : partedByMarkers(editor, blocks);
  const sortedParts = parts.map((part) => part.toSorted((a, b) => byRank(a.child, b.child)));
  const sortedBlocks = sortedParts.flat();
  permuteLines(plan, blocks, sortedBlocks);
  if (!isTable && editor.log) {
    const elements = [
      ...sortedGroups.flat().map((entry) => childOf(entry) as Item),
      ...sortedBlocks.map(({ child }) => child),
    ];
    editor.log.reordered(container, [...new Set(elements)]);
  }
  const joinsAt = (all: typeof parts, i: number): boolean => all[i - 1]?.at(-1)?.child === all[i]?.[0]?.child;
  return parts.some((_, i) => joinsAt(sortedParts, i) && !joinsAt(parts, i));
}

export function sort(editor: Editor, path: Segments, options: SortOptions): void {
  for (const option of ["first", "last"] as const) {
    const keys: unknown = options[option] ?? [];
    if (!Array.isArray(keys) && typeof keys !== "string") fail("bad-option", `\`${option}\` must be a list of keys.`);
  }
  const targets: Segment[][] = [];
  const titles = new Titles(editor);
  let mayGoFurther = false;
  const { changes } = planFor(editor, path, (plan, match) => {
    const item = reached(match);
    if (planSort(plan, item instanceof Scalar ? refuseType(item, "table") : item, options, titles)) mayGoFurther = true;
    if (options.deep) targets.push(item.path);
  });
  titles.apply(changes);
  // A level at a time, as the lines of a table move with it.
  for (let paths = targets; paths.length; ) {
    const plan = new Plan(editor);
    const level = paths
      .flatMap((each) => orderedChildren(descend(editor.tables.root, each) as Item))
      .filter((item) => !(item instanceof Scalar));
    for (const item of level)
      if (item instanceof Table && planSort(plan, item, { ...options, by: undefined }, titles)) mayGoFurther = true;
    paths = level.map((item) => item.path);
    titles.apply(plan.changes);
  }
  titles.setOffUnclear();
  if (mayGoFurther) sort(editor, path, options);
}
