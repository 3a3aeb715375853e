// Decides which commented-out items a path means.
import { listIn } from "../../base/lists.js";
import { checkDefinitions } from "../../model/definitions.js";
import { type Item, itemFor } from "../../model/items.js";
import { formatPath, isLiteral, isWildcard, type PathSegment } from "../../model/path.js";
import { descend, testOf } from "../../model/resolve.js";
import { type Disabled, type ElementStep, idOf, itemAt, type Step } from "./find.js";
import { addsTo } from "./obstacles.js";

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

/** Lower is better: valid, disabled last since the text was read, commented out once, outermost, in need of no header, and marked as `disable` marks. */
const rankOf = ({ isValid, depth, steps, header, text, disabledBy }: Disabled): number[] => [
  +!isValid,
  -(disabledBy?.order ?? 0),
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

export const isUnder = (item: Disabled | undefined, test: (header: Disabled) => boolean): boolean =>
  !!item && (test(item) || isUnder(item.header, test));

/** Where a table or array stands already, its own commented-out headers are meant, and not each default within it. */
function isMeant(root: Item, item: Disabled, path: readonly PathSegment[]): boolean {
  const { length } = path;
  if (item.isProse && item.steps.length === length && isWildcard(path.at(-1) ?? "")) return false;
  const live = itemAt(root, item.steps.slice(0, length));
  if (!live || item.steps.length === length) return true;
  return isUnder(item, (each) => each.steps.length === length + +each.entry.isArrayHeader && addsTo(each, live));
}

/** The places that `enable` means by a path. Failing all else, a pair may belong to the table that it stands in. */
export function placesMeant(root: Item, all: readonly Disabled[], path: readonly PathSegment[]): Disabled[][] {
  const among = (items: readonly Disabled[]): Disabled[][] =>
    placesOf(items, path)
      .map((place) => place.filter((item) => isMeant(root, item, path)))
      .filter((place) => place.length);
  const places = among(all);
  // With the very path that `disable` was given, it undoes that edit and no more.
  const spelled = formatPath(path);
  const undone = places.filter(([best]) => best?.disabledBy?.path === spelled);
  if (undone.length) return undone;
  if (places.length || !path.every(isLiteral)) return places;
  return among(all.flatMap((item) => (item.looseSteps ? { ...item, steps: item.looseSteps, header: undefined } : [])));
}
