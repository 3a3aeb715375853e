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

/** Where an offset is after the changes. Within or at a change, `side` picks the start (-1) or end (1) of its text. */
export function mapOffset(offset: number, changes: readonly Change[], side: -1 | 1): number {
  let shift = 0;
  for (const change of changes) {
    if (change.from > offset) break;
    if (offset < change.to || (offset === change.from && side < 0)) {
      return change.from + shift + (side < 0 ? 0 : change.insert.length);
    }
    shift += growth(change);
  }
  return offset + shift;
}

/** Where the characters at some ascending offsets are after changes that leave those characters alone. */
export function mapCharacters(offsets: readonly number[], changes: readonly Change[]): number[] {
  let shift = 0;
  let next = 0;
  return offsets.map((offset) => {
    for (let change = changes[next]; change && change.to <= offset; change = changes[++next]) shift += growth(change);
    return offset + shift;
  });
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
