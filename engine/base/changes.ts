import { countWhile } from "./lists.js";

/** A stretch of text, as UTF-16 offsets. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Replaces a range of a text. A list of changes is sorted, disjoint and against the same original text. */
export interface Change {
  from: number;
  to: number;
  insert: string;
}

/** Anything that text can be read from: a string, or the text of a document that is being edited. */
export interface Sliceable {
  slice(from: number, to: number): string;
}

export const byPosition = (a: Range, b: Range): number => a.from - b.from || a.to - b.to;

const growth = (change: Change): number => change.insert.length - (change.to - change.from);

/** Applies changes to `text`, which starts at `offset` of the text that they were made against. */
export function applyChanges(text: string, changes: readonly Change[], offset = 0): string {
  let output = "";
  let position = 0;
  for (const { from, to, insert } of changes) {
    output += text.slice(position, from - offset) + insert;
    position = to - offset;
  }
  return output + text.slice(position);
}

/** The changes that turn the result of `changes` back into `text`. */
export function invertChanges(text: Sliceable, changes: readonly Change[]): Change[] {
  let shift = 0;
  return changes.map((change) => {
    const from = change.from + shift;
    shift += growth(change);
    return { from, to: from + change.insert.length, insert: text.slice(change.from, change.to) };
  });
}

/** Where each change of a list lies in one of the two texts. A wildcard can make a million, so they are packed. */
export interface Places {
  starts: Uint32Array;
  ends: Uint32Array;
}

export function placesOf(changes: readonly Change[]): { before: Places; after: Places } {
  const blank = (): Places => ({ starts: new Uint32Array(changes.length), ends: new Uint32Array(changes.length) });
  const [before, after] = [blank(), blank()];
  let shift = 0;
  changes.forEach((change, i) => {
    before.starts[i] = change.from;
    before.ends[i] = change.to;
    after.starts[i] = change.from + shift;
    shift += growth(change);
    after.ends[i] = change.to + shift;
  });
  return { before, after };
}

/**
 * What an offset keeps to when a change is at it or around it.
 * - "start" and "end": that end of the change's new text.
 * - "character": the character at the offset. Where that is gone, the start of what took its place.
 */
export type Lean = "start" | "end" | "character";

/** The same place in the other text, in either direction. Every offset that crosses a change goes through this. */
export function mapAcross(offset: number, here: Places, there: Places, lean: Lean = "character"): number {
  const ended = countWhile(here.ends, (end) => end <= offset);
  const passed =
    lean === "start"
      ? Math.min(
          ended,
          countWhile(here.starts, (start) => start < offset),
        )
      : ended;
  if ((here.starts[passed] ?? Infinity) <= offset)
    return (lean === "end" ? there.ends : there.starts)[passed] as number;
  return offset + (there.ends[passed - 1] ?? 0) - (here.ends[passed - 1] ?? 0);
}

/** Maps offsets of a text to the text that some changes make of it. */
export function offsetsAfter(changes: readonly Change[]): (offset: number, lean?: Lean) => number {
  const { before, after } = placesOf(changes);
  return (offset, lean) => mapAcross(offset, before, after, lean);
}

/** As `offsetsAfter`, for one offset: -1 keeps to the start of a change's new text, and 1 to its end. */
export const mapOffset = (offset: number, changes: readonly Change[], side: -1 | 1): number =>
  offsetsAfter(changes)(offset, side < 0 ? "start" : "end");

/** Where the characters at some offsets are after the changes. */
export function mapCharacters(offsets: readonly number[], changes: readonly Change[]): number[] {
  const after = offsetsAfter(changes);
  return offsets.map((offset) => after(offset));
}

/** One list with the effect of `first` and then `second`, which is against the result of `first`. */
export function composeChanges(first: readonly Change[], second: readonly Change[]): Change[] {
  const composed: Change[] = [];
  let shift = 0;
  let i = 0;
  let j = 0;
  while (i < first.length || j < second.length) {
    // Gather the changes of both lists that touch one another in the text between the two.
    const start = Math.min((first[i]?.from ?? Infinity) + shift, second[j]?.from ?? Infinity);
    const from = start - shift;
    const later: Change[] = [];
    let between = "";
    let end = start;
    for (;;) {
      const a = first[i];
      const b = second[j];
      if (a && a.from + shift <= end) {
        // What lies between two changes of `first` here is deleted by `second`, so any filler will do.
        between = between.padEnd(a.from + shift - start) + a.insert;
        end = Math.max(end, start + between.length);
        shift += growth(a);
        i++;
      } else if (b && b.from <= end) {
        later.push(b);
        end = Math.max(end, b.to);
        j++;
      } else break;
    }
    composed.push({ from, to: end - shift, insert: applyChanges(between, later, start) });
  }
  return composed;
}

/** Composes any number of consecutive lists, by halves so that the cost stays near linear. */
export function composeAll(lists: readonly (readonly Change[])[]): Change[] {
  if (lists.length < 2) return [...(lists[0] ?? [])];
  const half = lists.length >> 1;
  return composeChanges(composeAll(lists.slice(0, half)), composeAll(lists.slice(half)));
}

/** Whether a cut before `index` would split a CRLF or a surrogate pair. */
function splitsPair(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 || (text[index] === "\n" && text[index - 1] === "\r");
}

/** The same changes without the text that they write back as it was. `inverse` undoes them, one for one. */
export function trimChanges(changes: readonly Change[], inverse: readonly Change[]): Change[] {
  const trimmed: Change[] = [];
  for (const [i, { from, to, insert }] of changes.entries()) {
    const old = (inverse[i] as Change).insert;
    if (old === insert) continue;
    const shortest = Math.min(old.length, insert.length);
    let head = 0;
    while (head < shortest && old[head] === insert[head]) head++;
    if (splitsPair(old, head) || splitsPair(insert, head)) head = Math.max(0, head - 1);
    let tail = 0;
    while (tail < shortest - head && old.at(-1 - tail) === insert.at(-1 - tail)) tail++;
    if (splitsPair(old, old.length - tail) || splitsPair(insert, insert.length - tail)) tail--;
    trimmed.push({ from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) });
  }
  return trimmed;
}
