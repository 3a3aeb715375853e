import type { Range } from "../../base/changes.js";
import { listIn } from "../../base/lists.js";
import type { Structure } from "../../decor/structure.js";
import { formatPath, type PathSegment, type Selector } from "../../model/path.js";
import type { Segment } from "../../values/types.js";
import { type Disabled, findDisabled, idOf, itemAt, type Step, segmentsOf } from "./find.js";
import { byPreference } from "./match.js";
import { canBeEnabled } from "./obstacles.js";

/** A commented-out item that can be enabled. Its range is its lines; a header's does not include its pairs. */
export interface DisabledItem extends Range {
  kind: Disabled["kind"];
  /** What `enable` takes for it. */
  path: PathSegment[];
  /** The last table or array on the way to it that exists. */
  within: Segment[];
  /** For what stands under a commented-out header, where that header starts. */
  under: number | undefined;
  /** A pair's or an element's value. */
  value: string | undefined;
}

/** The selectors that would pick a commented-out element. */
function selectorsOf(element: Disabled): Selector[] {
  const values = element.kind === "header" ? element.pairs.filter(({ depth }) => depth === element.depth) : [element];
  // `c = 1` cannot stay to select an element in which `c.b` is enabled.
  const clashes = ({ keys }: Disabled): boolean =>
    element.pairs.some(
      ({ keys: other }) => other.length !== keys.length && other.every((key, i) => key === (keys[i] ?? key)),
    );
  return values
    .filter((each) => each.isValid && !each.entry.value.text.includes("\n") && !clashes(each))
    .map(({ keys, entry }) => ({ where: keys, equals: entry.value.text }));
}

/** What `enable` can bring back, in source order. Where several items have one path, it is the one that it would take. */
export function listDisabled(structure: Structure): DisabledItem[] {
  const { root } = structure.tables;
  const all = findDisabled(structure);
  const selectorIdOf = ({ steps }: Disabled, selector: Selector): string =>
    idOf(steps.slice(0, -1)) + formatPath([selector]);
  const picked = new Map<string, Disabled[]>();
  const elements = all.filter(({ steps }) => typeof steps.at(-1) === "object");
  for (const element of elements) {
    for (const selector of selectorsOf(element)) listIn(picked, selectorIdOf(element, selector)).push(element);
  }
  // Commented-out neighbours share their index, so each goes by a value that no other has.
  const selectors = new Map<Disabled | undefined, Selector | undefined>(
    elements.map((each) => [
      each,
      selectorsOf(each).find((selector) => picked.get(selectorIdOf(each, selector))?.length === 1),
    ]),
  );
  const segmentOf = (step: Step): PathSegment =>
    typeof step === "string" ? step : (selectors.get(step.disabled) ?? step.before);

  const seen = new Set<string>();
  const items: DisabledItem[] = [];
  for (const item of all.sort(byPreference)) {
    const { from, to, kind, steps, entry, header } = item;
    const path = steps.map(segmentOf);
    if (item.isProse || !canBeEnabled(root, item) || seen.has(formatPath(path))) continue;
    // Its index now means this item too, and a shorter path a table with this item in it.
    for (const way of [path, segmentsOf(steps)]) for (const i of way.keys()) seen.add(formatPath(way.slice(0, i + 1)));
    const missing = steps.findIndex((_, i) => !itemAt(root, steps.slice(0, i + 1)));
    const within = itemAt(root, steps.slice(0, missing))?.path ?? [];
    items.push({
      from,
      to,
      kind,
      path,
      within,
      under: header?.from,
      value: entry.isHeader ? undefined : entry.value.text,
    });
  }
  return items.sort((a, b) => a.from - b.from);
}
