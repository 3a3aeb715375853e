import { applyChanges, byPosition } from "../../base/changes.js";
import { excerpt, fail } from "../../base/errors.js";
import { didYouMean, nearestWord } from "../../base/suggest.js";
import type { Item } from "../../model/items.js";
import { formatPath, isLiteral, isWildcard } from "../../model/path.js";
import { read } from "../../model/read.js";
import { refuse, refuseMatch, resolve } from "../../model/resolve.js";
import { addsTo, Choice, obstacleTo, placesOf, rivalOf, selectingPairs } from "../disabled/choose.js";
import { mendCommas } from "../disabled/commas.js";
import { type Disabled, findDisabled, idOf, itemAt } from "../disabled/find.js";
import { lift, linesIn, stretchesOf, unmark } from "../disabled/marks.js";
import type { Editor } from "../editor.js";
import type { Segments } from "../targets.js";

const spell = ({ steps }: Disabled): string =>
  formatPath(steps.map((step) => (typeof step === "string" ? step : step.before)));

const isUnder = (item: Disabled | undefined, test: (header: Disabled) => boolean): boolean =>
  !!item && (test(item) || isUnder(item.header, test));

/** Where a table or array stands already, its own commented-out headers are meant, and not each default within it. */
function meantAt(root: Item, items: readonly Disabled[], length: number): Disabled[] {
  return items.filter((item) => {
    const live = itemAt(root, item.steps.slice(0, length));
    const isOwn = (each: Disabled): boolean =>
      each.steps.length === length + +each.entry.isArrayHeader && !!live && addsTo(each, live);
    return !live || item.steps.length === length || isUnder(item, isOwn);
  });
}

function refuseMissing(root: Item, path: Segments, all: readonly Disabled[]): never {
  const name = formatPath(path);
  const [match] = resolve(root, path);
  if (match && !match.rest.length) {
    const hint = placesOf(all, path)[0]
      ? ` ${excerpt(formatPath([...path, { wildcard: "key" }]))} means everything commented out within it.`
      : "";
    refuse("not-found", match.item, `is not commented out.${hint}`);
  }
  if (match?.item.form === "value") refuseMatch(match);
  const sameKey = all.find(({ keys }) => keys.at(-1) === path.at(-1));
  const nearest = nearestWord(name, all.map(spell)) ?? (sameKey && spell(sameKey));
  return fail("not-found", `Nothing is commented out at ${excerpt(name)}.${didYouMean(nearest)}`);
}

/** Takes the items of one place. Gives those whose lines are to lose a `#` at least, if they make up a table. */
function choose(
  editor: Editor,
  choice: Choice,
  best: Disabled,
  items: readonly Disabled[],
  path: Segments,
): Disabled[] {
  const { length } = path;
  for (const pair of selectingPairs(best, path)) choice.offer(pair);
  const placeOf = ({ steps }: Disabled): string => idOf(steps.slice(0, length));
  const place = placeOf(best);
  const own = items.filter((item) => placeOf(item) === place);
  for (const item of own) if (item.depth === best.depth && !obstacleTo(editor.tables.root, item)) choice.offer(item);
  if (
    items.some(
      (item) => item.isValid && item.depth === best.depth && item.steps.length === length && !choice.taken.has(item),
    )
  ) {
    const message = `${excerpt(spell(best))} is commented out more than once. ${excerpt(best.text)} is enabled.`;
    editor.warnings.push({ code: "ambiguous", message });
  }
  const isLeftOut = (item: Disabled): boolean => item.depth <= best.depth && !choice.taken.has(item);
  return best.kind !== "header" && best.steps.length === length ? [] : own.filter((item) => !isUnder(item, isLeftOut));
}

export function enable(editor: Editor, path: Segments): void {
  const { source } = editor;
  const { root } = editor.tables;
  if (!path.length)
    refuse(
      "bad-path",
      root,
      "cannot be enabled as a whole. `enable *` enables every commented-out key that it does not have.",
    );
  const all = findDisabled(editor);
  const meant = (items: readonly Disabled[]): Disabled[][] =>
    placesOf(items, path)
      .map((place) => meantAt(root, place, path.length))
      .filter((place) => place.length);
  let places = meant(all);
  if (!places.length && path.every(isLiteral))
    places = meant(
      all.flatMap((item) => (item.looseSteps ? { ...item, steps: item.looseSteps, header: undefined } : [])),
    );
  const isMany = path.some(isWildcard);
  if (!places.length && !isMany) refuseMissing(root, path, all);

  const choice = new Choice();
  const tables = places.flatMap((items) => {
    const first = items[0] as Disabled;
    const best = items.find(
      (item) => item.steps.length <= first.steps.length && !obstacleTo(root, item) && !rivalOf(root, item),
    );
    if (best) return { depth: best.depth, items: choose(editor, choice, best, items, path) };
    if (isMany) return [];
    const rival = rivalOf(root, first);
    if (rival) refuse("already-exists", rival, "exists already. Disable or remove it first.");
    return fail("cannot-represent", `${excerpt(first.text)} ${obstacleTo(root, first)}`, first);
  });
  const taken = [...choice.taken].sort(byPosition);
  if (!taken[0])
    editor.warnings.push({
      code: "not-found",
      message: `${excerpt(formatPath(path))} matches nothing that can be enabled.`,
    });

  const marks = new Map(taken.flatMap((item) => unmark(source, item)).map((change) => [change.from, change]));
  const enabled = new Set(marks.keys());
  for (const { depth, items } of tables) {
    const own = new Set<Disabled | undefined>(items);
    for (const stretch of stretchesOf(items, ({ header }) => (own.has(header) ? header : undefined))) {
      for (const change of lift(linesIn(source, stretch), depth, ({ from }) => enabled.has(from)))
        marks.set(change.from, change);
    }
  }
  const changes = [...marks.values(), ...mendCommas(taken)].sort(byPosition);
  // Whether a header or a dotted key may stand here depends on the whole document.
  const [error] = read(applyChanges(source.text.toString(), changes), source.version).diagnostics;
  if (error) {
    const code = /^(duplicate|closed)/.test(error.code) ? "already-exists" : "cannot-represent";
    fail(code, `${excerpt(formatPath(path))} would not be valid here. ${error.message}`, taken[0]);
  }
  editor.apply(changes);
}
