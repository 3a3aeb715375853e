// Which quotes, which radix, and which kind of number or date?
import { type Item, keyOf, Scalar } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import { PLAIN_STRING, QUOTED_KEY, STRING } from "../../syntax/tape.js";
import { asKindOf, respellDate, type TomlDateTime } from "../../values/dates.js";
import { type GivenScalar, spellScalar } from "../../values/given.js";
import { groupThousandsLike, radixOf, respellInteger, spellFloat } from "../../values/numbers.js";
import { respellLines } from "../../values/string-lines.js";
import { respellString, spellKey, stringStyle } from "../../values/strings.js";
import type { Precedents } from "./precedents.js";
import { vote } from "./vote.js";

/** Spells a scalar like another, as far as the new value fits that spelling. */
export function respell(given: GivenScalar, old: Item): string | undefined {
  if (given.exact) return given.typed;
  if (!(old instanceof Scalar)) return undefined;
  const spelling = old.entry.value.text;
  if (given.type === "string" && old.type === "string") {
    const style = stringStyle(spelling);
    const kept = style === "multi-basic" ? respellLines(given.value, spelling) : style === "basic" && given.typed;
    return kept || respellString(given.value, spelling);
  }
  if (given.type === "integer" && old.type === "integer") return respellInteger(given.value, spelling);
  if (given.type === "date" && typeof old.value === "object") {
    return respellDate(given.isInstant ? asKindOf(old.value as TomlDateTime, given.value) : given.value, spelling);
  }
  const isFloat = given.type === "float" || (given.type === "integer" && given.orFloat);
  if (!isFloat || old.type !== "float") return undefined;
  return groupThousandsLike(given.typed ?? spellFloat(Number(given.value)), spelling);
}

/** Authors choose quotes by what the text holds, so only text of the same sort shows their habit. */
function sortOfText(text: string): string {
  return text.includes("\n") ? "lines" : /["\\]/.test(text) ? "escaped" : text.includes("'") ? "apostrophe" : "plain";
}

function textOf({ value }: Entry): string | undefined {
  return value.kind === PLAIN_STRING || value.kind === STRING ? (value.tape.scalar(value.node) as string) : undefined;
}

/** Text of several lines that is longer than this gets them even with no precedent: a script does, and `"a\nb"` does not. */
const LONG_TEXT = 60;

/** The spelling of the string that a new one takes after. */
function stringModel(text: string, place: Precedents): string | undefined {
  const sort = sortOfText(text);
  const ofSort = (wanted: string) => (entry: Entry) => {
    const other = textOf(entry);
    return other !== undefined && sortOfText(other) === wanted ? stringStyle(entry.value.text) : undefined;
  };
  const oneLine = (entry: Entry) =>
    textOf(entry) === undefined || /^(['"])\1\1/.test(entry.value.text) ? undefined : entry.value.text[0];
  const among = (items: readonly Item[], answerOf: (entry: Entry) => unknown): string | undefined =>
    vote(items, ({ entry }) => entry && answerOf(entry))?.entry?.value.text;
  const inFile = (wanted: string) => place.style.usual(`quotes ${wanted}`, ofSort(wanted))?.value.text;
  return (
    among(place.cousins, ofSort(sort)) ??
    among(place.siblings, ofSort(sort)) ??
    (place.key === undefined && sort !== "lines" ? among(place.siblings, oneLine) : undefined) ??
    inFile(sort) ??
    (sort === "lines" && text.length > LONG_TEXT ? `${(inFile("plain")?.[0] ?? '"').repeat(3)}\n` : undefined) ??
    among(place.siblings, oneLine) ??
    among(place.cousins, oneLine)
  );
}

/** What a number or date can pass on to another. */
function mannerOf(item: Item): string | undefined {
  if (!(item instanceof Scalar) || item.type === "string" || item.type === "boolean") return undefined;
  return item.type === "integer" ? radixOf(item.entry.value.text) : item.type;
}

/** The number or date that a new one takes after. Under other keys they mean other things, so there most must agree. */
function numberModel(place: Precedents): Item | undefined {
  const { siblings } = place;
  const sibling = vote(siblings, mannerOf);
  const agreeing = sibling ? siblings.filter((each) => mannerOf(each) === mannerOf(sibling)).length : 0;
  const isUsual = place.key === undefined || (agreeing > 1 && agreeing * 2 > siblings.length);
  // Where whole numbers stand among the floats already, one more is no float.
  const isMixed = sibling?.type === "float" && siblings.some(({ type }) => type === "integer");
  return vote(place.cousins, mannerOf) ?? (isUsual && !isMixed ? sibling : undefined);
}

/** Spells a new scalar as its cousins and most of its near siblings are spelled. */
export function spellNewScalar(given: GivenScalar, place: Precedents): string {
  let spelled: string | undefined;
  if (given.type === "string") {
    const model = stringModel(given.value, place);
    if (model && stringStyle(model) !== "basic") spelled = respellString(given.value, model);
  } else if (given.type !== "boolean") {
    const model = numberModel(place);
    spelled = model && respell(given, model);
  }
  return spelled ?? given.typed ?? spellScalar(given);
}

/** Spells a new key: in quotes if keys like it are, and in the quotes that they have. */
export function spellNewKey(name: string, place: Precedents): string {
  const plain = spellKey(name);
  const needsQuotes = plain !== name;
  const quoteOf = (item: Item): string | undefined => {
    if (typeof item.key !== "string") return undefined;
    const key = item.entry?.hasQuotedKey === false ? undefined : keyOf(item);
    if (key?.kind !== QUOTED_KEY) return needsQuotes ? undefined : "";
    const isAlike = needsQuotes
      ? spellKey(item.key) !== item.key && sortOfText(item.key) === sortOfText(name)
      : spellKey(item.key) === item.key;
    return isAlike ? key.text[0] : undefined;
  };
  const model = vote(place.siblings, quoteOf) ?? vote(place.cousins, quoteOf);
  // A key is hard to read with escapes in it.
  const quote = model ? quoteOf(model) : sortOfText(name) === "escaped" && "'";
  return quote ? respellString(name, `${quote}a${quote}`) : plain;
}
