import { applyChanges } from "../../base/changes.js";
import { excerpt, fail } from "../../base/errors.js";
import { didYouMean, nearestWord } from "../../base/suggest.js";
import type { Item } from "../../model/items.js";
import { formatPath, isWildcard } from "../../model/path.js";
import { read } from "../../model/read.js";
import { refuse, refuseMatch, resolve } from "../../model/resolve.js";
import { Choice } from "../disabled/choice.js";
import { enabledEntries, handOverExplanations } from "../disabled/enabled.js";
import { type Disabled, findDisabled, segmentsOf } from "../disabled/find.js";
import { logEnabled } from "../disabled/log.js";
import { placesMeant, placesOf } from "../disabled/match.js";
import { canBeEnabled, obstacleTo, occupantOf } from "../disabled/obstacles.js";
import type { Editor } from "../editor.js";
import type { Segments } from "../targets.js";

const spell = ({ steps }: Disabled): string => formatPath(segmentsOf(steps));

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

function refuseBlocked(root: Item, item: Disabled): never {
  const occupant = occupantOf(root, item);
  if (occupant) refuse("already-exists", occupant, "exists already. Disable or remove it first.");
  return fail("cannot-represent", `${excerpt(item.text)} ${obstacleTo(root, item)}`, item);
}

function choose(editor: Editor, path: Segments): Choice {
  const { root } = editor.tables;
  const all = findDisabled(editor);
  const places = placesMeant(root, all, path);
  const mayPassOver = path.some(isWildcard);
  if (!places.length && !mayPassOver && !editor.skipsMissing) refuseMissing(root, path, all);
  const choice = new Choice(root, path);
  for (const items of places) {
    const first = items[0] as Disabled;
    const rivals = items.filter((item) => item.steps.length <= first.steps.length && canBeEnabled(root, item));
    const [best] = rivals;
    if (!best && !mayPassOver) refuseBlocked(root, first);
    if (!best) continue;
    choice.takePlace(best, items);
    // What was disabled here is plainly what is meant.
    if (!best.disabledBy && rivals.some((item) => item.depth === best.depth && !choice.taken.has(item))) {
      const message = `${excerpt(spell(best))} is commented out more than once. ${excerpt(best.text)} is enabled.`;
      editor.warnings.push({ code: "ambiguous", message });
    }
  }
  return choice;
}

export function enable(editor: Editor, path: Segments): void {
  const { source, tables } = editor;
  const advice = "`enable *` enables every commented-out key that it does not have.";
  if (!path.length) refuse("bad-path", tables.root, `cannot be enabled as a whole. ${advice}`);
  const name = excerpt(formatPath(path));
  const changes = choose(editor, path).changes(source);
  if (!changes.length && !editor.skipsMissing)
    editor.warnings.push({ code: "not-found", message: `${name} matches nothing that can be enabled.` });
  // Whether a header or a dotted key may stand here depends on the whole document.
  const [error] = read(applyChanges(source.text.toString(), changes), source.version).diagnostics;
  if (error) {
    const code = /^(duplicate|closed)/.test(error.code) ? "already-exists" : "cannot-represent";
    fail(code, `${name} would not be valid here. ${error.message}`, changes[0]);
  }
  editor.apply(changes);
  const entries = enabledEntries(source, changes);
  handOverExplanations(editor, entries);
  logEnabled(editor, entries);
}
