// Decides which commented-out items a path means.
import { listIn } from "../../base/lists.js";
import { checkDefinitions } from "../../model/definitions.js";
import { type Item, itemFor, List, lastHeaderOf } from "../../model/items.js";
import { isLiteral, isWildcard, type PathSegment } from "../../model/path.js";
import { descend, testOf } from "../../model/resolve.js";
import { type Disabled, type ElementStep, idOf, itemAt, type Step } from "./find.js";

function valueIn({ entry, isValid }: Disabled, keys: readonly string[]): Item | undefined {
  if (!isValid) return undefined;
  // This marks the keys that an inline table repeats, which are then not read.
  checkDefinitions(entry.tape);
  return descend(itemFor(undefined, "", entry), keys);
}

/** The pair under a commented-out header that holds what some keys name. */
const pairAt = ({ pairs }: Disabled, keys: readonly string[]): Disabled | undefined =>
  pairs.filter((pair) => pair.keys.every((key, i) => key === keys[i])).sort(byPreference)[0];

/** The commented-out pairs by which a path selects the elements on an item's way. Without them it would lead nowhere. */
export const selectingPairs = ({ steps }: Disabled, path: readonly PathSegment[]): Disabled[] =>
  path.flatMap((segment, i) => {
    const { disabled } = steps[i] as ElementStep;
    return (typeof segment === "object" && "where" in segment && disabled && pairAt(disabled, segment.where)) || [];
  });

/** The value at some keys of an element, whether that is commented out or not. */
function valueAt({ item, disabled }: ElementStep, keys: readonly string[]): Item | undefined {
  if (disabled?.kind !== "header") return disabled ? valueIn(disabled, keys) : descend(item, keys);
  const pair = pairAt(disabled, keys);
  return pair && valueIn(pair, keys.slice(pair.keys.length));
}

function stepTest(segment: PathSegment): (step: Step) => boolean {
  if (typeof segment === "string") return (step) => step === segment;
  if (isLiteral(segment))
    return (step) => typeof step !== "string" && (segment < 0 ? -1 - step.after : step.before) === segment;
  if (isWildcard(segment)) return () => true;
  const fits = testOf(segment);
  return (step) => typeof step !== "string" && fits(valueAt(step, segment.where));
}

/** Lower is better: valid, commented out once, outermost, in need of no header, and marked as `disable` marks. */
const rankOf = ({ isValid, depth, steps, header, text }: Disabled): number[] => [
  +!isValid,
  depth,
  steps.length,
  +!!header,
  +!/^# [^\s#]/.test(text),
];

/** Among equals the last wins, as a value that is set stands under its commented-out default. */
export function byPreference(a: Disabled, b: Disabled): number {
  const others = rankOf(b);
  return rankOf(a).reduce((order, rank, i) => order || rank - (others[i] as number), 0) || b.from - a.from;
}

/** The items at or below a path, by the place that they are at or below. Those of a place come best first. */
export function placesOf(all: readonly Disabled[], path: readonly PathSegment[]): Disabled[][] {
  const tests = path.map(stepTest);
  const places = new Map<string, Disabled[]>();
  for (const item of all) {
    const steps = item.steps.slice(0, path.length);
    if (steps.length < path.length || !steps.every((step, i) => tests[i]?.(step))) continue;
    // Commented-out neighbours have the same index, so an index makes them rivals for one place.
    listIn(places, idOf(steps.map((step, i) => (typeof path[i] === "number" ? "" : step)))).push(item);
  }
  return Array.from(places.values(), (items) => items.sort(byPreference));
}

/** Whether a header adds to what stands at its keys: an element to its array, or a header to a table that has none. */
export const addsTo = ({ entry, kind }: Disabled, item: Item): boolean =>
  kind === "header" && item.form === (entry.isArrayHeader ? "sections" : "implied");

/** Why an item cannot be enabled where it stands, as the end of a sentence. */
export function obstacleTo(root: Item, item: Disabled): string | undefined {
  const { kind, entry, gap, steps, header } = item;
  if (!item.isValid) return "is not valid TOML as it is written.";
  if (entry.list && entry.next) return "shares its line with another entry.";
  if (kind === "header" && gap.after && !gap.after.isHeader) return "would take over the keys that follow it.";
  const list = entry.isArrayHeader && itemAt(root, steps.slice(0, -1));
  const previous = list instanceof List ? list.items[(steps.at(-1) as ElementStep).before - 1] : undefined;
  if ((lastHeaderOf(previous)?.from ?? 0) > item.from) return "would take over sub-tables of the element before it.";
  return header && obstacleTo(root, header);
}

/** What stands already where an item would, unless the item only adds to it. */
export function rivalOf(root: Item, item: Disabled): Item | undefined {
  const live = itemAt(root, item.entry.isArrayHeader ? item.steps.slice(0, -1) : item.steps);
  return live && !addsTo(item, live) ? live : item.header && rivalOf(root, item.header);
}

/** The items that are to be enabled. Of two that define the same thing, the one that is offered first is taken. */
export class Choice {
  readonly taken = new Set<Disabled>();
  /** What they define, by `idOf`. */
  private readonly defined = new Map<string, "value" | "header" | "implied">();

  /** Takes an item with the headers that it needs. Tells whether it could. */
  offer(item: Disabled): boolean {
    if (this.taken.has(item)) return true;
    const ids = item.steps.map((_, i) => idOf(item.steps.slice(0, i + 1)));
    const own = ids.pop() as string;
    const state = this.defined.get(own);
    const isHeader = item.kind === "header";
    if ((state && !(isHeader && state === "implied")) || ids.some((id) => this.defined.get(id) === "value"))
      return false;
    if (item.header && !this.offer(item.header)) return false;
    for (const id of ids) if (!this.defined.has(id)) this.defined.set(id, "implied");
    this.defined.set(own, isHeader ? "header" : "value");
    this.taken.add(item);
    return true;
  }
}
