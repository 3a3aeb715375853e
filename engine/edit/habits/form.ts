// Is a new table or array of tables inline, dotted or sections?

import { type Item, Table } from "../../model/items.js";
import { type Given, spellPlain } from "../../values/given.js";
import type { TableForm } from "../pieces.js";
import { formOf, holdsOnlyTables, isTableArray, likeness, type Shape, shapeOf } from "./likeness.js";
import type { Precedents } from "./precedents.js";
import { vote } from "./vote.js";
import { overflows } from "./wrapping.js";

/**
 * Where larger data puts a new table: among `pairs`, among `sections`, or `last`, after all sections. That says less,
 * as it is also where a program's new property lands. `tables` is in a new section with nothing but tables, and `any` says nothing.
 */
export type Company = "pairs" | "sections" | "last" | "tables" | "any";

/** An inline table cannot be wrapped, so files let its line run longer than an array's. */
const TABLE_WIDTH = 100;

const isInBrackets = ({ parent }: Item): boolean => !!(parent instanceof Table ? parent.braces : parent?.entry);

function formOfMost(items: readonly Item[]): TableForm | undefined {
  const winner = vote(items, formOf);
  return winner && formOf(winner);
}

/** Those that share the most keys with it, if any share one. Authors dot a few keys, so that says less of more. */
function mostAlike(items: readonly Item[], shape: Shape): Item[] {
  const isShorterDotted = (item: Item): boolean =>
    item.form === "dotted" && (item as Table).children.size < shape.keys.length;
  const scores = items.map((item) => likeness(item, shape) / (isShorterDotted(item) ? 4 : 1));
  const best = Math.max(Number.MIN_VALUE, ...scores);
  return items.filter((_, i) => scores[i] === best);
}

/** The precedents that could have stood in its place, in a form that it can take there. */
function comparable(items: readonly Item[], { holder }: Precedents, shape: Shape, company?: Company): Item[] {
  const isAmongPairs = company === "pairs" || holder.isInBrackets || holder.form === "dotted";
  return items.filter((item) => {
    if (!(shape.type === "table" ? item instanceof Table : isTableArray(item))) return false;
    const form = formOf(item);
    if (form === "dotted" ? !shape.keys.length : form === "table" && isAmongPairs) return false;
    return isInBrackets(item) === holder.isInBrackets;
  });
}

/** The form of its cousins, or else of the siblings that share its keys. Their cousins count if they share more. */
function formOfKin(place: Precedents, shape: Shape, company?: Company): TableForm | undefined {
  const among = (items: readonly Item[]): Item[] => comparable(items, place, shape, company);
  const cousins = among(place.cousins);
  const alikeCousins = mostAlike(cousins, shape);
  if (cousins.length) return formOfMost(alikeCousins.length ? alikeCousins : cousins);
  const siblings = among(place.siblings);
  if (!mostAlike(siblings, shape).length) return undefined;
  const alike = mostAlike([...siblings, ...among(place.relatives)], shape);
  const own = alike.filter((item) => siblings.includes(item));
  return formOfMost(own.length ? own : alike);
}

/** The form of most of its siblings. Among plain values, a lone inline table or a few dotted ones decide nothing. */
function formOfSiblings(place: Precedents, shape: Shape, company?: Company): TableForm | undefined {
  const { siblings } = place;
  const tables = comparable(siblings, place, shape, company);
  const form = formOfMost(tables);
  const needed = form === "dotted" ? siblings.length / 2 : form === "inline" ? Math.min(2, siblings.length) : 1;
  return tables.length >= needed ? form : undefined;
}

/** The form of the tables with its keys in other tables like its own. */
const formOfRelatives = (place: Precedents, shape: Shape, company?: Company): TableForm | undefined =>
  formOfMost(mostAlike(comparable(place.relatives, place, shape, company), shape));

/** The form that its place leaves it, where nothing but a close precedent says otherwise. */
export function formOfPlace({ holder }: Precedents, mayBeDotted: boolean): TableForm | undefined {
  if (holder.form === "dotted") return mayBeDotted ? "dotted" : "inline";
  return holder.isInBrackets ? "inline" : undefined;
}

/** The form of a table on the way to a new key. */
export function formOfWay(place: Precedents, shape: Shape): TableForm {
  const near = formOfKin(place, shape) ?? formOfPlace(place, true) ?? formOfSiblings(place, shape);
  return near ?? formOfRelatives(place, shape) ?? "table";
}

/** The form of a given table or array of tables. It has no company if it is the whole of the value. */
export function formOfValue(place: Precedents, given: Given, company: Company | undefined): TableForm {
  const shape = shapeOf(given);
  const confined = formOfPlace(place, shape.type === "table" && shape.keys.length > 0);
  if (company === "sections") return confined ?? "table";
  const settled = formOfKin(place, shape, company) ?? confined;
  if (settled) return settled;
  if (company === "last") return "table";
  const usual = formOfRelatives(place, shape, company) ?? formOfSiblings(place, shape, company);
  if (company === "pairs" || usual === "table") return usual ?? "inline";
  const isOutline = company === "tables" || (!!company && (given.type === "array" || holdsOnlyTables(given)));
  if (!usual && isOutline) return "table";
  return overflows(place, `${place.key} = ${spellPlain(given)}`.length, TABLE_WIDTH) ? "table" : (usual ?? "inline");
}
