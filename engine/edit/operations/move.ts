import { excerpt, fail } from "../../base/errors.js";
import { entriesOf, headersOf, type Item, isWithin, List, spelledKey, Table } from "../../model/items.js";
import { formatPath, isWildcard } from "../../model/path.js";
import { type Match, reached, refuse, resolve } from "../../model/resolve.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import { spellKey } from "../../values/strings.js";
import type { Editor } from "../editor.js";
import { formOf } from "../habits/likeness.js";
import { joinKeys } from "../pieces.js";
import type { Plan } from "../plan.js";
import { attachElement } from "../splice/attach.js";
import { canStayInPlace, dropEmptiedHeaders, renameInPlace } from "../splice/in-place.js";
import { planRename, respellKey } from "../splice/key.js";
import { headerPath, placeSections, spotAfter, spotBefore } from "../splice/placement.js";
import { nextHeader } from "../survey/neighbours.js";
import { lastPairOf } from "../survey/pairs.js";
import { planFor, type Segments } from "../targets.js";
import { Moved } from "../text/moved.js";
import { refuseExisting } from "./rename.js";
import { create } from "./set.js";

/** The one place that a destination names for an item. Its wildcards stand for what those of the item's path matched. */
function destinationOf(editor: Editor, path: Segments, item: Item, destination: Segments): Match {
  const matched = item.path.filter((_, i) => isWildcard(path[i] ?? ""));
  const bound = destination.map((segment) =>
    isWildcard(segment) && matched.length ? (matched.shift() ?? "") : segment,
  );
  const [match, second] = resolve(editor.tables.root, bound);
  return match && !second ? match : fail("bad-path", "The destination must be a single place.");
}

export function moveTo(editor: Editor, path: Segments, destination: Segments): void {
  const taken = new Set<string>();
  const sharesWay = path.some((segment) => typeof segment === "object");
  const sources = new Set(
    sharesWay ? resolve(editor.tables.root, path).flatMap(({ item, rest }) => (rest.length ? [] : item)) : [],
  );
  // Pairs may reach a new table by dotted keys. Some parsers refuse those after a section of that table.
  const movesPairs = [...sources].some(({ entry, form }) => entry || form === "dotted");
  /** The tables whose pairs move down into their own sub-tables. */
  const losingPairs = new Set<Table>();
  const moves = planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const target = destinationOf(editor, path, item, destination);
    const { item: container, rest } = target;
    const key = rest.at(-1);
    if (key === undefined && container === item) return;
    if (key === undefined) {
      const inside = container instanceof Table && typeof item.key === "string" && [...container.path, item.key];
      const hint = inside ? ` To move into it, give the whole new path: ${excerpt(formatPath(inside))}.` : "";
      refuse("already-exists", container, `exists already.${hint}`);
    }
    let outer: Item | undefined = container;
    while (outer && outer !== item && !sources.has(outer)) outer = outer.parent;
    if (outer) refuse("cannot-represent", outer, "cannot be moved into itself.");
    const moved = new Moved(plan, item, container);
    if (container instanceof List && key === container.items.length && rest.length === 1) {
      attachElement(plan, container, {}, moved);
      editor.log?.inserted(container, key, item);
      return plan.remove(item);
    }
    const place = JSON.stringify([container.path, rest]);
    if (taken.has(place)) refuseExisting(container, String(key));
    if (container === item.parent && container instanceof Table && rest.length === 1 && typeof key === "string") {
      planRename(plan, item, key);
    } else {
      const spelled = respellKey(String(key), spelledKey(item));
      const mayStay = rest.every((segment) => typeof segment === "string") && !(movesPairs && rest.length > 1);
      if (mayStay && canStayInPlace(plan, item, container)) {
        renameInPlace(plan, item, joinKeys(headerPath(plan, container), ...rest.slice(0, -1).map(spellKey), spelled));
      } else {
        create(plan, target, moved, { spelled, sharesWay });
        plan.remove(item);
        const host = item.parent instanceof Table ? item.parent.host : undefined;
        if (host && isWithin(container, host)) losingPairs.add(host);
      }
    }
    editor.log?.moved(item, container, rest as string[]);
    taken.add(place);
  });
  dropEmptiedHeaders(moves, losingPairs);
  moves.commit();
}

/** Moves a table's sub-section to just after `pair`, if that is the table's last, and another table stands between them. */
function bringBack(plan: Plan, item: Item, pair: Entry): void {
  const table = item.parent as Table;
  const { header } = pair.section as Section;
  if (!header || pair !== plan.once(lastPairOf, table)) return;
  const strays = new Set(headersOf(item));
  for (let next = nextHeader(header); next && strays.size; next = nextHeader(next)) {
    if (!isWithin(plan.editor.tables.tableOf(next.section as Section), table.host)) break;
    strays.delete(next);
  }
  if (!strays.size) return;
  plan.addSections({ after: header }, new Moved(plan, item, table).existingSections());
  plan.remove(item);
}

export function moveBeside(editor: Editor, path: Segments, destination: Segments, isBefore: boolean): void {
  const { source } = editor;
  planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const sibling = reached(destinationOf(editor, path, item, destination));
    const { parent } = item;
    if (item === sibling) return;
    if (!parent || parent !== sibling.parent)
      refuse("cannot-represent", item, "can only be moved beside one of its siblings.");
    const isSection = formOf(item) === "table" && !item.entry;
    const own = entriesOf(item);
    const others = entriesOf(sibling);
    if (isSection === others.length > 0) {
      // Pairs always stand before sections, so that order holds already and the other cannot be had.
      if (isSection === isBefore)
        refuse("cannot-represent", item, "cannot go there: a table's pairs come before its sections.");
      if (isSection) bringBack(plan, item, others.at(-1) as Entry);
      return;
    }
    const moved = new Moved(plan, item, parent);
    const [moving, fixed] = isSection ? [headersOf(item), headersOf(sibling)] : [own, others];
    const next = (entry: Entry | undefined): Entry | undefined =>
      entry?.isHeader ? entry.section?.last?.next : entry?.next;
    const wanted = isBefore ? [...moving, fixed[0]] : [fixed.at(-1), ...moving];
    if (wanted.every((entry, i) => !i || next(wanted[i - 1]) === entry)) return;
    if (parent instanceof List) editor.log?.inserted(parent, (sibling.key as number) + (isBefore ? 0 : 1), item);
    if (isSection) {
      placeSections(plan, parent, moved.existingSections(), isBefore ? { next: sibling } : { previous: sibling });
      return plan.remove(item);
    }
    const spot = isBefore ? spotBefore(source, others[0] as Entry) : spotAfter(source, others.at(-1) as Entry);
    plan.addEntries(
      spot,
      own.map((entry) => moved.entry(entry)),
    );
    plan.removeEntries(own);
  }).commit();
}
