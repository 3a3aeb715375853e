// Does a new array or inline table stay on one line?
import type { Item } from "../../model/items.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { ARRAY } from "../../syntax/tape.js";
import type { Shape } from "./likeness.js";
import type { Precedents } from "./precedents.js";
import { FEW_VOTERS, vote } from "./vote.js";

/** The line length that a file allows itself unless it shows a longer one. Inline tables do not wrap, so theirs run longer. */
const ARRAY_WIDTH = 80;
export const TABLE_WIDTH = 100;

/** A line this share of another's length is about as long: one of 95 columns allows a new one of 100. */
const ABOUT_AS_LONG = 0.9;
/** Within the usual width, this share is near enough: a list of 45 columns on one line keeps a new one of 70 on one line. */
const NOT_MUCH_SHORTER = 0.6;
/** A one-line list of this many entries speaks for a longer one too: `[1, 2, 3]` for five entries, but not `[1, 2]`. */
const SEVERAL_ENTRIES = 3;
/** How many of the most alike inline tables are asked whether any spans lines, before that is put to the vote. */
const NEAREST_TABLES = 5;

/** A new array or inline table, as it would be on one line. */
export interface Measure {
  kind: number;
  count: number;
  width: number;
  /** The width of what stands before it on its line. */
  lead: number;
}

const isWrapped = (source: Source, list: Value): boolean =>
  source.gapIn(list, 0).hasBreak || source.gapIn(list, 1).hasBreak;

/** Brackets, and a comma and a space between entries. */
const widthOnOneLine = ({ entries }: Value): number =>
  entries.reduce((sum, { from, to }) => sum + to - from + ", ".length, 0);

/** Whether a list of the same kind is wrapped. */
function wrappingOf(source: Source, entry: Entry | undefined, kind: number): boolean | undefined {
  const list = entry?.value;
  return list?.kind === kind && list.entries.length ? isWrapped(source, list) : undefined;
}

/** The same, if it settles the matter: a list is wrapped that needs it no more, or one as long is not. */
function decisiveWrappingOf(
  source: Source,
  entry: Entry | undefined,
  { kind, count, width, lead }: Measure,
): boolean | undefined {
  const wrapped = wrappingOf(source, entry, kind);
  if (!entry || wrapped === undefined) return undefined;
  const list = entry.value;
  const line = list.from - source.text.lineStart(list.from) + widthOnOneLine(list);
  if (!wrapped) {
    const least = (lead + width) * (lead + width > ARRAY_WIDTH ? ABOUT_AS_LONG : NOT_MUCH_SHORTER);
    return list.entries.length >= Math.min(count, SEVERAL_ENTRIES) && line >= least ? false : undefined;
  }
  // Comments leave no choice, and so show no habit.
  if (list.text.includes("#")) return undefined;
  return (line > ARRAY_WIDTH ? line <= lead + width : list.entries.length <= count) ? true : undefined;
}

/** Whether a line is longer than the file allows itself: longer than usual, and than any one-line list nearby. */
export function overflows(place: Precedents, width: number, usual: number): boolean {
  if (width <= usual) return false;
  const { text } = place.survey.editor.source;
  const isAsLong = ({ value }: Entry): true | undefined =>
    (value.isList && value.to - text.lineStart(value.from) >= width * ABOUT_AS_LONG && !value.text.includes("\n")) ||
    undefined;
  return !place.style.nearest(isAsLong);
}

function wrapsArray(place: Precedents, models: readonly Item[], measure: Measure): boolean {
  const { source } = place.survey.editor;
  const { count, width, lead } = measure;
  const isInBraces = place.holder.isInBrackets && place.key !== undefined;
  const isWrappedItem = ({ entry }: Item): boolean | undefined => wrappingOf(source, entry, ARRAY);
  const verdictOf = (entry: Entry | undefined): boolean | undefined => decisiveWrappingOf(source, entry, measure);
  const cousin = vote(place.cousins, isWrappedItem);
  if (count === 1) {
    // A short element is seldom wrapped, unless its table holds nothing but wrapped arrays.
    const lone = (entry: Entry | undefined): boolean | undefined => {
      const verdict = entry?.value.kind === ARRAY && entry.value.entries.length === 1 ? verdictOf(entry) : undefined;
      return verdict && widthOnOneLine(entry?.value as Value) * NOT_MUCH_SHORTER > width ? undefined : verdict;
    };
    const isAmongWrapped =
      !isInBraces && place.siblings.every((each) => each.type === "array" && isWrappedItem(each) !== false);
    const model =
      vote(place.cousins, ({ entry }) => verdictOf(entry)) ??
      (isAmongWrapped ? vote(models, isWrappedItem) : undefined);
    const entry = model?.entry ?? (isInBraces ? undefined : place.style.usual(`lone ${width} ${lead}`, lone));
    return !!entry && isWrapped(source, entry.value);
  }
  const decisive = vote(models, ({ entry }) => verdictOf(entry), FEW_VOTERS);
  if (decisive) return !!isWrappedItem(decisive);
  if (overflows(place, lead + width, isInBraces ? TABLE_WIDTH : ARRAY_WIDTH)) return true;
  if (isInBraces) return false;
  if (cousin) return !!isWrappedItem(cousin);
  const inFile = place.style.nearest((entry) =>
    !entry.list === !place.holder.isInBrackets ? verdictOf(entry) : undefined,
  );
  return !!inFile && isWrapped(source, inFile.value);
}

/** Whether it is wrapped, and the list whose brackets, commas and indentation it copies. */
export function wrapping(
  place: Precedents,
  shape: Shape,
  measure: Measure,
): { wraps: boolean; model: Entry | undefined } {
  const models = place.modelsFor(shape);
  const isWrappedItem = ({ entry }: Item): boolean | undefined =>
    wrappingOf(place.survey.editor.source, entry, measure.kind);
  // Only TOML 1.1 lets an inline table span lines, so none does unless those like it do.
  const wrapsTable = (): boolean =>
    models.slice(0, NEAREST_TABLES).some(isWrappedItem) && !!isWrappedItem(vote(models, isWrappedItem) as Item);
  const wraps = measure.count > 0 && (measure.kind === ARRAY ? wrapsArray(place, models, measure) : wrapsTable());
  return { wraps, model: models.find((model) => isWrappedItem(model) === wraps)?.entry };
}
