// What the items around a comment say about its subject. Only a few are looked at, so that an edit stays cheap.
import type { Entry } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";
import { PLAIN_STRING, STRING } from "../syntax/tape.js";
import { leadingWord } from "../values/order.js";
import { settingsIn } from "./commented-out.js";
import { piecesOf, proseOf, RULED, readsAsTitle, startsWithTitle } from "./wording.js";

/** How many entries or tables away another title or banner is looked for. One further off is in another part of the file. */
const MOST_STEPS = 24;
/** How many entries with comments of their own a sort may bring to the top of a group, and leave its title readable. */
const MOST_EXPLAINED = 4;
/** An element can be a whole script. So much of it tells it from its neighbour. */
const LONGEST_NAME = 200;

const isString = ({ kind }: Entry): boolean => kind === PLAIN_STRING || kind === STRING;

/** An element's spelling, or an entry's value's, without the spacing that `format` may change. */
const spellingOf = (entry: Entry): string => entry.value.text.slice(0, LONGEST_NAME).replace(/\s/g, "");

/** What an item is called: its keys, or an element's string, or else its spelling. */
export function fullNameOf(entry: Entry): string {
  if (entry.keys.length) return entry.keys.map((key) => key.name).join(".");
  return isString(entry) ? String(entry.tape.scalar(entry.node)).slice(0, LONGEST_NAME) : spellingOf(entry);
}

/** The word by which a comment would name an item: its last key, or the leading word of an element's string. */
export const wordFor = (entry: Entry): string =>
  entry.keys.at(-1)?.name ?? (isString(entry) ? leadingWord(fullNameOf(entry)) : "");

/** The comments on lines of their own before an item. */
function commentsBefore(source: Source, entry: Entry): string[] {
  const gap = source.gapBefore(entry);
  return gap.hasComment ? gap.lines.flatMap((line) => (line.isOwn && line.comment?.text) || []) : [];
}

/** The entry after this one, if no blank line or header comes between. */
export function followerOf(source: Source, entry: Entry): Entry | undefined {
  const { next } = entry;
  return next && !entry.isHeader && !next.isHeader && !/\n[ \t]*\r?\n/.test(source.gapAfter(entry).text)
    ? next
    : undefined;
}

/** Whether anything is said above an entry. A neighbour that is commented out says nothing of it. */
function isExplained(source: Source, entry: Entry): boolean {
  const { length } = commentsBefore(source, entry);
  return (
    length > 0 && length > settingsIn(source.gapBefore(entry)).reduce((sum, { start, end }) => sum + end - start, 0)
  );
}

/** The entry after this one, if no blank line, header or comment comes between. */
export function plainFollowerOf(source: Source, entry: Entry): Entry | undefined {
  const next = followerOf(source, entry);
  return next && !isExplained(source, next) ? next : undefined;
}

/** Whether the entries after one have a sentence above them, up to a plain one or to the end of their table or array. */
function leadsToPlain(source: Source, entry: Entry): boolean {
  let next = followerOf(source, entry);
  for (let steps = 0; next && steps < MOST_EXPLAINED; next = followerOf(source, next), steps++) {
    if (!isExplained(source, next)) return true;
    // A few words may be the next title.
    if (readsAsTitle(proseOf(commentsBefore(source, next).slice(0, 1)))) break;
    if (!next.next || next.next.isHeader) return true;
  }
  return false;
}

const isFirst = ({ previous }: Entry): boolean => !previous || previous.isHeader;

/** Whether most entries around one have no comment above them. Where most have, a few words are just one more. */
function isAmongPlain(source: Source, entry: Entry): boolean {
  let lead = 0;
  for (const way of ["previous", "next"] as const) {
    for (
      let other = entry[way], steps = 0;
      other && !other.isHeader && steps < MOST_STEPS;
      other = other[way], steps++
    ) {
      if (!commentsBefore(source, other).length) lead++;
      // A comment above the first entry may well be a heading.
      else if (!isFirst(other)) lead--;
    }
  }
  return lead >= 0;
}

/** Whether an entry can be the first under a title, though a sort has put a comment above it or above the second. */
export const mayOpenGroup = (source: Source, entry: Entry): boolean =>
  !!plainFollowerOf(source, entry) || (leadsToPlain(source, entry) && isAmongPlain(source, entry));

/** How many pieces two names start with in common. */
function sharedStart(a: Entry, b: Entry): number {
  const pieces = piecesOf(fullNameOf(b));
  return [...piecesOf(fullNameOf(a)), ""].findIndex((piece, i) => piece !== pieces[i]);
}

/** Whether two entries share the start of their names, or an array or table, and the one before them does not. */
export function startSeries(before: Entry, first: Entry, second: Entry): boolean {
  const hasValue = (entry: Entry): boolean => spellingOf(entry) === spellingOf(first);
  return (
    (first.keys.length < 2 && sharedStart(first, second) > sharedStart(before, first)) ||
    (first.value.isList && hasValue(second) && !hasValue(before))
  );
}

/** Whether a title opens the same table or array, or stands over several other entries of it, not far away. */
export function hasOtherTitle(source: Source, entry: Entry): boolean {
  for (const way of ["previous", "next"] as const) {
    let other = entry[way];
    for (let steps = 0; other && !other.isHeader && steps < MOST_STEPS; other = other[way], steps++) {
      const comments = commentsBefore(source, other);
      const isTitle = readsAsTitle(proseOf(comments));
      if (isTitle && isFirst(other)) return true;
      if ((isTitle || startsWithTitle(comments, wordFor(other))) && mayOpenGroup(source, other)) return true;
    }
  }
  return false;
}

/** Whether a header is the first of an array of tables whose second has no comment above it. */
export function opensPlainArray(source: Source, header: Entry): boolean {
  const isSameArray = (other: Entry | undefined): other is Entry =>
    !!other?.isArrayHeader && fullNameOf(other) === fullNameOf(header);
  const next = header.section?.last?.next;
  return isSameArray(next) && !isSameArray(header.previous?.section?.header) && !commentsBefore(source, next).length;
}

/** Whether another item follows before the next banner: an entry of the same table, or a table that is no part of this. */
export function hasOthersUnderBanner(source: Source, item: Entry): boolean {
  for (let last = item, steps = 0; steps < MOST_STEPS; steps++) {
    const { next } = (item.isHeader && last.section?.last) || last;
    if (!next || next.isHeader !== item.isHeader || commentsBefore(source, next).some((text) => RULED.test(text)))
      break;
    if (!item.isHeader || !fullNameOf(next).startsWith(`${fullNameOf(item)}.`)) return true;
    last = next;
  }
  return false;
}
