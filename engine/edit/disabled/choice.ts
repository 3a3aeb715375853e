import { byPosition, type Change } from "../../base/changes.js";
import type { Item } from "../../model/items.js";
import type { PathSegment } from "../../model/path.js";
import type { Source } from "../../syntax/source.js";
import { mendCommas } from "./commas.js";
import { type Disabled, idOf } from "./find.js";
import { lift, linesIn, stretchesOf, unmark } from "./marks.js";
import { isUnder, selectingPairs } from "./match.js";
import { obstacleTo } from "./obstacles.js";

type Definition = "value" | "header" | "implied" | "array";

/** What an item makes of each step of its way. */
const definitionsOf = ({ steps, kind }: Disabled): Definition[] =>
  steps.map((_, i) => {
    if (i === steps.length - 1) return kind === "header" ? "header" : "value";
    return typeof steps[i + 1] === "string" ? "implied" : "array";
  });

/** A table may be implied many times and have one header. An array may have many elements. */
const agree = (a: Definition, b: Definition): boolean =>
  a === b ? a === "implied" || a === "array" : [a, b].sort().join() === "header,implied";

/** The items that a path is to enable. Of two that define the same thing, the one that is offered first is taken. */
export class Choice {
  readonly taken = new Set<Disabled>();
  /** What they define, by `idOf`. */
  private readonly defined = new Map<string, Definition>();
  /** For each table among them, its number of marks and all that is within it, enabled or not. */
  private readonly tables: { depth: number; items: Disabled[] }[] = [];

  constructor(
    private readonly root: Item,
    private readonly path: readonly PathSegment[],
  ) {}

  /** Takes `best`, and those of a place's other items that make up one table with it. */
  takePlace(best: Disabled, items: readonly Disabled[]): void {
    const { length } = this.path;
    const placeOf = ({ steps }: Disabled): string => idOf(steps.slice(0, length));
    const place = placeOf(best);
    const own = items.filter((item) => placeOf(item) === place);
    const { depth } = best;
    // What was commented out before this script disabled the table is no part of it, though it may now stand under it.
    const parts = own.filter((each) => each.depth === depth && (!best.disabledBy || each.disabledBy));
    for (const item of [best, ...selectingPairs(best, this.path), ...parts]) this.offer(item);
    if (best.kind !== "header" && best.steps.length === length) return;
    const isLeftOut = (item: Disabled): boolean => item.depth <= depth && !this.taken.has(item);
    this.tables.push({ depth, items: own.filter((item) => !isUnder(item, isLeftOut)) });
  }

  /** What is taken loses all of its marks, and the other comments of its tables the ones that `disable` added. */
  changes(source: Source): Change[] {
    const taken = [...this.taken].sort(byPosition);
    const marks = new Map(taken.flatMap((item) => unmark(source, item)).map((change) => [change.from, change]));
    const enabled = new Set(marks.keys());
    for (const { depth, items } of this.tables) {
      const own = new Set<Disabled | undefined>(items);
      const stretches = stretchesOf(items, ({ header }) => (own.has(header) ? header : undefined));
      const lifted = stretches.flatMap((stretch) => lift(linesIn(source, stretch), depth, enabled));
      for (const change of lifted) marks.set(change.from, change);
    }
    return [...marks.values(), ...mendCommas(taken)].sort(byPosition);
  }

  /** Takes an item with the headers that it needs. Tells whether it could. */
  private offer(item: Disabled): boolean {
    if (this.taken.has(item)) return true;
    const made = definitionsOf(item).map((definition, i) => ({ id: idOf(item.steps.slice(0, i + 1)), definition }));
    const clashes = made.some(({ id, definition }) => {
      const earlier = this.defined.get(id);
      return earlier && !agree(earlier, definition);
    });
    if (clashes || obstacleTo(this.root, item) || (item.header && !this.offer(item.header))) return false;
    for (const { id, definition } of made) if (this.defined.get(id) !== "header") this.defined.set(id, definition);
    this.taken.add(item);
    return true;
  }
}
