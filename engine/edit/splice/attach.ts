// Gives a table a new key, or an array a new element, in the form that the place calls for.
import { type Item, type List, spelledKey, Table } from "../../model/items.js";
import { refuse } from "../../model/resolve.js";
import { INLINE_TABLE } from "../../syntax/tape.js";
import { formOfPlace, formOfWay, type Surroundings } from "../habits/form.js";
import type { Shape } from "../habits/likeness.js";
import { Precedents } from "../habits/precedents.js";
import { headerModel } from "../habits/sections.js";
import { spellNewKey } from "../habits/spelling.js";
import { type Content, commentsOf, type EntryText, joinKeys, type TableForm, withPrefix } from "../pieces.js";
import type { Plan } from "../plan.js";
import type { ContentFor } from "../text/new-value.js";
import {
  anchorOf,
  defaultFor,
  defaultSectionFor,
  endOf,
  headerPath,
  type Position,
  placeHeader,
  placeInstead,
  placePairs,
  placeSections,
  placeSectionsAt,
  type SectionPlace,
  spotBetween,
} from "./placement.js";

export interface AttachOptions extends Position {
  /** The form of a table given as the value. With any other value, that of the new tables on the way to it. */
  as?: TableForm | undefined;
  /** The form of an array of tables, which leaves the way to its habits. */
  valueAs?: TableForm | undefined;
  /** The last key as it should be spelled. */
  spelled?: string | undefined;
  /** Whether other keys may come by the same way, which an inline table could not take in. */
  sharesWay?: boolean;
  surroundings?: Surroundings | undefined;
}

export function refuseSection(item: Item): never {
  return refuse("cannot-represent", item, "is within braces or brackets, where no section can stand.");
}

/** A new table on the way to a new key. */
interface Waypoint {
  key: string;
  form: TableForm;
  place: Precedents;
  shape: Shape;
}

/** The tables on the way to the last of some keys, and the precedents for that key. `asked` may settle each one's form. */
function wayTo(
  start: Precedents,
  keys: readonly string[],
  asked: (depth: number) => TableForm | undefined,
  isShared = false,
) {
  const way: Waypoint[] = [];
  let place = start;
  for (const next of keys.slice(1)) {
    // All that share a way must agree on it, whatever their own keys are.
    const shape: Shape = { type: "table", keys: [isShared ? "" : next] };
    const usual = asked(way.length + 1) ?? formOfWay(place, shape, way.length < keys.length - 2);
    const form = usual === "inline" && isShared ? "dotted" : usual;
    way.push({ key: spellNewKey(place.key as string, place), form, place, shape });
    place = place.inside(shape, form)(next);
  }
  return { way, place };
}

function wrapIn(inner: readonly EntryText[], { key, form, place }: Waypoint): readonly EntryText[] {
  if (form === "dotted") return withPrefix(key, inner);
  const value = place.style.brackets(INLINE_TABLE, inner);
  return [{ key, value, above: inner.flatMap(commentsOf), indent: "" }];
}

const contentIn = (place: Precedents, content: Content | ContentFor, surroundings?: Surroundings): Content =>
  typeof content === "function" ? content(place, surroundings) : content;

/** `as` is about a table, and about an array of tables that it asks to be sections. Otherwise it is about the way. */
function formsAskedOf(
  type: Content["type"],
  { as, valueAs }: AttachOptions,
): { way?: TableForm | undefined; value?: TableForm | undefined } {
  if (type === "table" || (type === "tables" && as === "table")) return { value: as };
  return { way: as, value: valueAs ?? (as && "inline") };
}

/** Adds content at `keys` below a table. The first of them is new to it. */
export function attach(
  plan: Plan,
  table: Table,
  keys: readonly string[],
  source: Content | ContentFor,
  options: AttachOptions = {},
): void {
  const [first = ""] = keys;
  const { amongPairs, amongSections, surroundings, sharesWay } = options;
  const { previous, next } = (surroundings === "sections" ? amongSections : amongPairs) ?? {};
  const start = Precedents.in(plan, table, first, anchorOf(table, options) ?? previous ?? next);
  const { type } = contentIn(start, source);
  const asked = formsAskedOf(type, options);
  // A key that goes under its commented-out default is a pair, dotted as far as that is.
  const depth =
    sharesWay || surroundings === "sections" || surroundings === "last"
      ? undefined
      : defaultFor(plan, table, keys, options)?.depth;
  // One that goes after its commented-out header is a section, as deep as that is.
  const mayBeSection = !depth && surroundings !== "pairs" && (keys[1] !== undefined || type !== "value");
  const headerDepth = (mayBeSection && defaultSectionFor(plan, table, keys, options)?.depth) || 0;
  const likeDefault = (at: number): TableForm | undefined => {
    if (depth === undefined) return at <= headerDepth ? "table" : undefined;
    return at < depth ? "dotted" : "inline";
  };
  const { way, place } = wayTo(start, keys, (at) => asked.way ?? likeDefault(at), sharesWay);
  const content = contentIn(place, source, depth ? "pairs" : headerDepth === keys.length ? "sections" : surroundings);
  const key = options.spelled ?? spellNewKey(keys.at(-1) as string, place);
  // Sections that come from elsewhere give way only to a table that cannot have any.
  const confined = content.form === "table" && formOfPlace(start, content.type === "table");
  const form = asked.value || confined || content.form;
  const sectionWay = way.filter((each) => each.form === "table");
  if (table.braces && (form === "table" || sectionWay.length)) refuseSection(table);

  const pathThrough = (tables: readonly Waypoint[]): string =>
    joinKeys(headerPath(plan, table), ...tables.map((each) => each.key));
  if (form === "table") {
    placeSectionsAt(plan, table, keys, content.sections(joinKeys(pathThrough(way), key)), options);
    return;
  }
  const own = form === "dotted" ? content.dotted(key) : [content.inline(key)];
  const pairs = way.slice(sectionWay.length).reduceRight(wrapIn, own);
  const holder = sectionWay.at(-1);
  if (holder) {
    const like = headerModel(holder.place, holder.shape);
    placeSectionsAt(
      plan,
      table,
      keys.slice(0, sectionWay.length),
      [{ header: `[${pathThrough(sectionWay)}]`, pairs, isShared: true, like }],
      options,
    );
  } else placePairs(plan, table, keys, pairs, options);
}

/** Adds content to an array, between two of its elements or else at its end. */
export function attachElement(plan: Plan, list: List, between: SectionPlace, source: Content | ContentFor): void {
  const { editor } = plan;
  const near = between.side === "next" ? between.next : (between.previous ?? between.next);
  const content = contentIn(Precedents.in(plan, list, undefined, near), source);
  if (list.entry) {
    const spot = spotBetween(editor.source, between) ?? endOf(editor.source, list.entry.value);
    plan.addEntries(spot, [content.inline("")]);
  } else if (content.type === "table") {
    placeSections(
      plan,
      list,
      content.sections(headerPath(plan, list), true),
      near ? between : { previous: list.items.at(-1) },
    );
  } else refuseElement(list);
}

export function refuseElement(list: Item): never {
  return refuse(
    "cannot-represent",
    list,
    "is an array of tables, which holds nothing else. Convert it to inline first.",
  );
}

/** Keeps a table or array in the text that would otherwise go with its last child. */
export function keepEmpty(plan: Plan, item: Item): void {
  const { parent, form } = item;
  if (!(parent instanceof Table)) return;
  const key = spelledKey(item);
  if (form === "dotted") placeInstead(plan, item, [{ key, value: "{}" }]);
  else if (form === "sections") placePairs(plan, parent, [item.key as string], [{ key, value: "[]" }]);
  else if (form === "implied") placeHeader(plan, item as Table, { header: `[${headerPath(plan, item)}]`, pairs: [] });
}
