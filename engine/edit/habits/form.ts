// Is a new table or array of tables inline, dotted or sections?

import { type Item, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import { ARRAY, INLINE_TABLE } from "../../syntax/tape.js";
import { type Given, spellPlain } from "../../values/given.js";
import type { TableForm } from "../pieces.js";
import { formOf, holdsOnlyTables, isTableArray, likeness, type Shape, shapeOf } from "./likeness.js";
import type { Precedents } from "./precedents.js";
import { vote } from "./vote.js";
import { overflows, TABLE_WIDTH } from "./wrapping.js";

/**
 * Where the order of larger data puts a new table:
 * - among `pairs`, or among `sections`;
 * - `last`, after all sections, which says less, as a program's new property lands there too;
 * - among `tables`, in a new section that holds nothing else;
 * - in `any` other place.
 */
export type Surroundings = "pairs" | "sections" | "last" | "tables" | "any";

const isInBrackets = ({ parent }: Item): boolean => !!(parent instanceof Table ? parent.braces : parent?.entry);

function formOfMost(items: readonly Item[]): TableForm | undefined {
  const winner = vote(items, formOf);
  return winner && formOf(winner);
}

/**
 * How many times less a dotted table counts for a new table with more keys. For `{ workspace, features }`, it lets
 * `a = { workspace = true, optional = true }` decide before `b.workspace = true`.
 */
const SHORTER_DOTTED_DISCOUNT = 4;

/** Those that share the most keys with it, if any share one. Authors dot a few keys, so that says less of more. */
function mostAlike(items: readonly Item[], shape: Shape): Item[] {
  const isShorterDotted = (item: Item): boolean =>
    item.form === "dotted" && (item as Table).children.size < shape.keys.length;
  const scores = items.map((item) => likeness(item, shape) / (isShorterDotted(item) ? SHORTER_DOTTED_DISCOUNT : 1));
  const best = Math.max(Number.MIN_VALUE, ...scores);
  return items.filter((_, i) => scores[i] === best);
}

/** The precedents that could have stood in its place, in a form that it can take there. */
function comparable(items: readonly Item[], { holder }: Precedents, shape: Shape, surroundings?: Surroundings): Item[] {
  const isAmongPairs = surroundings === "pairs" || holder.isInBrackets || holder.form === "dotted";
  return items.filter((item) => {
    if (!(shape.type === "table" ? item instanceof Table : isTableArray(item))) return false;
    const form = formOf(item);
    if (form === "dotted" ? !shape.keys.length : form === "table" && isAmongPairs) return false;
    return isInBrackets(item) === holder.isInBrackets;
  });
}

/** The most alike, unless that is one section or inline table, and several others that share keys are all the other. */
function unlessOdd(alike: Item[], siblings: readonly Item[], shape: Shape): Item[] {
  const [best, second] = alike;
  if (!best || second || best.form === "dotted") return alike;
  const others = siblings.filter((item) => item !== best && item.form !== "dotted" && likeness(item, shape) > 0);
  return others.length > 1 && others.every((item) => formOf(item) !== formOf(best)) ? others : alike;
}

/** Whether two of some tables have a key in common, as `license = { text }` and `readme = { file }` have not. */
function shareKeys(tables: readonly Item[]): boolean {
  const keys = tables.flatMap((item) => (item instanceof Table ? [...item.children.keys()] : []));
  return !keys.length || new Set(keys).size < keys.length;
}

/** The form of its cousins, or else of the siblings that share its keys. */
function formOfClosest(place: Precedents, shape: Shape, surroundings?: Surroundings): TableForm | undefined {
  const among = (items: readonly Item[]): Item[] => comparable(items, place, shape, surroundings);
  const cousins = among(place.cousins);
  const alikeCousins = mostAlike(cousins, shape);
  if (cousins.length) return formOfMost(alikeCousins.length ? alikeCousins : cousins);
  const siblings = among(place.siblings);
  const alike = mostAlike(siblings, shape);
  const [best] = alike;
  // Files that dot a lone key write braces for more, so for one key only a table of that key alone will do.
  const mayDiffer =
    shape.keys.length === 1 && (best ? best.entry && likeness(best, shape) < 1 : place.holder.isInBrackets);
  return (mayDiffer ? formInFile(place, shape, true) : undefined) ?? formOfMost(unlessOdd(alike, siblings, shape));
}

/** The form of most of its siblings. Among plain values, unrelated inline tables or a few dotted ones decide nothing. */
function formOfSiblings(place: Precedents, shape: Shape, surroundings?: Surroundings): TableForm | undefined {
  const { siblings } = place;
  const tables = comparable(siblings, place, shape, surroundings);
  const form = formOfMost(tables);
  if (form === "dotted") return tables.length * 2 >= siblings.length ? form : undefined;
  const isHabit = tables.length * 2 > siblings.length || (tables.length > 1 && shareKeys(tables));
  return form === "inline" && !isHabit ? undefined : form;
}

/** The form of the tables nearby that have its keys: in others like its own table, or else anywhere. */
function formOfRelatives(place: Precedents, shape: Shape, surroundings?: Surroundings): TableForm | undefined {
  const relatives = mostAlike(comparable(place.relatives, place, shape, surroundings), shape);
  const isShorter = relatives[0]?.form === "dotted" && likeness(relatives[0], shape) < 1;
  return (
    formInFile(place, shape, true) ?? (isShorter ? undefined : formOfMost(relatives)) ?? formInFile(place, shape, false)
  );
}

/** How the entries nearby write a table with its keys: all of them if `isExact`, else any. */
function formInFile(place: Precedents, { type, keys }: Shape, isExact: boolean): TableForm | undefined {
  if (type !== "table") return undefined;
  const wanted = new Set(keys);
  const formIn = ({ list, keys: own, value, isHeader }: Entry): TableForm | undefined => {
    if (isHeader || !list === place.holder.isInBrackets) return undefined;
    if (own[1] && keys.length === 1 && own.at(-1)?.name === keys[0]) return "dotted";
    if (value.kind !== INLINE_TABLE) return undefined;
    const shared = value.entries.filter((pair) => wanted.has(pair.keys[0]?.name ?? "")).length;
    const isMatch = shared > 0 && (!isExact || (shared === keys.length && shared === value.entries.length));
    return isMatch ? "inline" : undefined;
  };
  const model = place.style.usual(JSON.stringify([keys, isExact]), formIn);
  return model && formIn(model);
}

/** Whether the file nearby has no inline table, and has sections within sections. */
function prefersSections({ style }: Precedents): boolean {
  const isSubSection = ({ isHeader, keys }: Entry): true | undefined => (isHeader && keys.length > 1) || undefined;
  return !style.nearest(({ value }) => value.kind === INLINE_TABLE || undefined) && !!style.nearest(isSubSection);
}

/** The form that its place leaves it, where nothing but a close precedent says otherwise. */
export function formOfPlace({ holder }: Precedents, mayBeDotted: boolean): TableForm | undefined {
  if (holder.form === "dotted") return mayBeDotted ? "dotted" : "inline";
  return holder.isInBrackets ? "inline" : undefined;
}

/** The form of the tables with its keys, if there are any, for one that stands among pairs. */
export const formByKeys = (place: Precedents, shape: Shape): TableForm | undefined =>
  formOfClosest(place, shape, "pairs") ?? formOfRelatives(place, shape, "pairs");

const holdsTable = (item: Item): boolean =>
  item instanceof Table && [...item.children.values()].some((child) => child instanceof Table);

/** The form of a table on the way to a new key. Siblings with one dot are no precedent for a way that `goesOn`. */
export function formOfWay(place: Precedents, shape: Shape, goesOn: boolean): TableForm {
  const near = formOfClosest(place, shape) ?? formOfPlace(place, true);
  if (near) return near;
  const usual = formOfSiblings(place, shape);
  const isTooDeep = usual === "dotted" && goesOn && !place.siblings.some(holdsTable);
  return (isTooDeep ? undefined : usual) ?? formOfRelatives(place, shape) ?? "table";
}

/** The form of an array of tables with no close precedent: sections among sections alone, or else that of the file's others. */
function formOfLoneArray({ siblings, style }: Precedents): TableForm | undefined {
  if (siblings.length && siblings.every((item) => item.type === "table" && formOf(item) === "table")) return "table";
  const formIn = ({ isArrayHeader, list, value }: Entry): TableForm | undefined => {
    if (isArrayHeader) return "table";
    return !list && value.kind === ARRAY && value.entries[0]?.kind === INLINE_TABLE ? "inline" : undefined;
  };
  const model = style.usual("array of tables", formIn);
  return model && formIn(model);
}

function isTooLong(place: Precedents, given: Given): boolean {
  // An array can be wrapped, so only its longest element needs a line.
  const lines = given.type === "array" ? given.items.map(spellPlain) : [`${place.key} = ${spellPlain(given)}`];
  return lines.some(({ length }) => overflows(place, length, TABLE_WIDTH));
}

function areMostlyInline(items: readonly Item[]): boolean {
  const { length } = items.filter((item) => item instanceof Table && item.entry);
  return length > 1 && length * 2 > items.length;
}

/** The form of a given table or array of tables. It has no surroundings if it is the whole of the value. */
export function formOfValue(place: Precedents, given: Given, surroundings: Surroundings | undefined): TableForm {
  const shape = shapeOf(given);
  const confined = formOfPlace(place, shape.type === "table" && shape.keys.length > 0);
  if (surroundings === "sections" || (place.holder.isImplied && surroundings !== "pairs")) return confined ?? "table";
  const settled = formOfClosest(place, shape, surroundings) ?? confined;
  if (settled) return settled;
  if (surroundings === "last") {
    return given.type === "table" && areMostlyInline(place.siblings) && !isTooLong(place, given) ? "inline" : "table";
  }
  const ofRelatives = formOfRelatives(place, shape, surroundings);
  const usual = ofRelatives ?? formOfSiblings(place, shape, surroundings);
  if (surroundings === "pairs" || ofRelatives || usual === "table") return usual ?? "inline";
  if (!usual && given.type === "array" && formOfLoneArray(place) === "table") return "table";
  const isOutline =
    surroundings === "tables" || (given.type === "array" ? shape.keys.length > 1 : holdsOnlyTables(given));
  if (surroundings && !usual && (isOutline || prefersSections(place))) return "table";
  return isTooLong(place, given) ? "table" : (usual ?? "inline");
}
