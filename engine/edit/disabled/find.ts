// Gives each commented-out pair, element and header the path that it would have if it were enabled.
import type { Range } from "../../base/changes.js";
import { countWhile, listIn } from "../../base/lists.js";
import { type CommentedOut, commentedOutIn, proseTestFor } from "../../decor/commented-out.js";
import { containerOf, type Disabling } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { type Item, List, startOf, Table } from "../../model/items.js";
import { childOf, descend } from "../../model/resolve.js";
import type { Comment, Gap, GapLine } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Segment } from "../../values/types.js";

/** An element on the way to an item. It is one of the array's, or is commented out itself. */
export interface ElementStep {
  /** The numbers of the array's elements before it and after it. */
  before: number;
  after: number;
  item?: Item;
  disabled?: Disabled;
}

export type Step = string | ElementStep;

/** A commented-out item. Its range runs from its first `#` to the end of its last line. */
export interface Disabled extends Range, Omit<CommentedOut, "header"> {
  readonly gap: Gap;
  /** Its first line, from the `#` on. */
  readonly text: string;
  /** The edit that commented it out, if that was since the text was read. */
  readonly disabledBy: Disabling | undefined;
  /** Whether it is more likely prose, as `# Default = 30` is. */
  readonly isProse: boolean;
  steps: Step[];
  /** The commented-out header without which it would stand elsewhere: a pair's own, or that of a table's element. */
  header?: Disabled | undefined;
  /** For a header, the pairs under it. */
  readonly pairs: Disabled[];
  /** For a pair that is set off from its commented-out header, its way as a pair of the table that it stands in. */
  looseSteps?: Step[];
}

/** A text that is the same for the same steps. */
export const idOf = (steps: readonly Step[]): string =>
  JSON.stringify(steps.map((step) => (typeof step === "string" ? step : [step.disabled?.from ?? -1, step.before])));

export const segmentsOf = (steps: readonly Step[]): Segment[] =>
  steps.map((step) => (typeof step === "string" ? step : step.before));

export function stepsTo(item: Item): Step[] {
  const { parent, key } = item;
  if (!parent) return [];
  const step = typeof key === "string" ? key : { before: key, after: (parent as List).items.length - key - 1, item };
  return [...stepsTo(parent), step];
}

/** What stands at the end of some steps already. */
export const itemAt = (root: Item, steps: readonly Step[]): Item | undefined =>
  steps.reduce<Item | undefined>(
    (item, step) => (typeof step === "string" ? item && childOf(item, step) : step.item),
    root,
  );

/** The marks and the indentation with which an item was commented out. */
const markerOf = ({ gap, start, to }: Disabled): string | undefined =>
  /^[# \t]*# ?/.exec(gap.slice(gap.lines[start]?.from ?? to, to))?.[0];

class Finder {
  readonly found: Disabled[] = [];
  /** The commented-out `[[headers]]` so far, by the `idOf` their array. */
  private readonly elements = new Map<string, Disabled[]>();

  constructor(
    private readonly structure: Structure,
    private readonly byTextAlone: boolean,
  ) {}

  /** Looks before each entry from `first` on, within it, and after the last. */
  among(first: Entry | undefined, list?: Entry["value"]): void {
    let before: Entry | undefined;
    for (let entry = first; ; entry = entry.next) {
      this.inGap(this.structure.source.gap(before, entry, list));
      if (!entry) return;
      if (entry.value.isList && entry.text.includes("#")) this.among(entry.value.entries[0], entry.value);
      before = entry;
    }
  }

  private inGap(gap: Gap): void {
    const { tables, ownership } = this.structure;
    const items = commentedOutIn(gap);
    const container = items[0] && descend(tables.root, tables.pathOf(containerOf(gap)));
    if (!container) return;
    const way = stepsTo(container);
    /** The headers in force, each commented out more often than the one before it. */
    const headers: Disabled[] = [];
    const isProse = proseTestFor(gap, items);
    let isParted = false;
    let previous = 0;
    for (const each of items) {
      const { kind, keys, start, end, depth } = each;
      const { from, text } = (gap.lines[start] as GapLine).comment as Comment;
      const { to } = gap.lines[end - 1] as GapLine;
      const disabledBy = this.byTextAlone ? undefined : ownership.disabledBy(from);
      const known = { ...each, from, to, text, gap, disabledBy, isProse: !disabledBy && isProse(each) };
      const item: Disabled = { ...known, steps: [...way, ...keys], header: undefined, pairs: [] };
      this.found.push(item);
      while ((headers.at(-1)?.depth ?? 0) > (kind === "header" ? depth - 1 : depth)) headers.pop();
      const header = headers.at(-1);
      isParted = kind !== "header" && (isParted || gap.lines.slice(previous, start).some((line) => line.isBlank));
      previous = end;
      if (kind === "element") {
        const before = gap.after?.index ?? gap.list?.entries.length ?? 0;
        item.steps.push({ before, after: (gap.list?.entries.length ?? 0) - before, disabled: item });
      } else if (kind === "header") {
        this.follow(item);
        // With a pair still to come, the table that the gap lies in goes on.
        if (!gap.after || gap.after.isHeader) headers.push(item);
      } else if (header && header.disabledBy === disabledBy) {
        if (isParted || markerOf(item) !== markerOf(header)) item.looseSteps = item.steps;
        item.steps = [...header.steps, ...keys];
        item.header = header;
        header.pairs.push(item);
      }
    }
  }

  /** Works out a header's steps. An array of tables on the way stands for its latest element, commented out or not. */
  private follow(header: Disabled): void {
    const { root } = this.structure.tables;
    const steps: Step[] = [];
    header.steps = steps;
    // What was live when it was disabled stood within nothing that was commented out then.
    const mayHold = ({ depth, disabledBy }: Disabled): boolean =>
      depth <= header.depth && (!header.disabledBy || disabledBy === header.disabledBy);
    for (const [i, key] of header.keys.entries()) {
      steps.push(key);
      const item = itemAt(root, steps);
      const elements = item instanceof List && !item.entry ? item.items : [];
      const before = countWhile(elements, (element) => startOf(element) < header.from);
      const disabled = listIn(this.elements, idOf(steps));
      if (i < header.keys.length - 1) {
        const latest = item instanceof Table ? undefined : disabled.findLast(mayHold);
        const live = elements[before - 1];
        if (latest && (!live || startOf(live) < latest.from)) {
          header.header = latest;
          steps.push(latest.steps.at(-1) as Step);
        } else if (live) steps.push(stepsTo(live).at(-1) as Step);
      } else if (header.entry.isArrayHeader) {
        disabled.push(header);
        steps.push({ before, after: elements.length - before, disabled: header });
      }
    }
  }
}

/** Every commented-out item, in source order. `byTextAlone` forgets what `disable` did, as a later run would. */
export function findDisabled(structure: Structure, { byTextAlone = false } = {}): Disabled[] {
  const finder = new Finder(structure, byTextAlone);
  finder.among(structure.source.statements.first);
  return finder.found;
}
