// Makes a value that has the right data read as it does in the wanted text, with what lies within its brackets.
import { type Item, Scalar } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import { radixOf } from "../../values/numbers.js";
import { stringStyle } from "../../values/strings.js";
import type { Draft } from "./draft.js";
import { fitLineEnd, fitLines } from "./lines.js";
import { spellingOf, withLf } from "./literals.js";
import { fitKey, fitSpacing } from "./spacing.js";

/** Each edit within brackets reads them again. With more entries to mend than this, that is paid from the allowance. */
const FREE_EDITS = 20;

/** Whether to change a value piece by piece, and not to write it anew. */
export const affordsEdits = (draft: Draft, value: Value, count: number): boolean =>
  count <= FREE_EDITS || draft.affords(count * (value.to - value.from));

/** The item of the wanted text that a pair, an element or a header defines. */
export const wantedItem = ({ target: { tables } }: Draft, entry: Entry): Item =>
  descend(tables.root, tables.pathOf(entry)) as Item;

/** Whether the first entry of a list is on a later line than its opening bracket. */
const isWrapped = (list: Value): boolean => list.slice(list.from, list.entries[0]?.from ?? list.to).includes("\n");

const endsWithComma = (list: Value): boolean =>
  list
    .slice(list.entries.at(-1)?.to ?? list.to, list.to)
    .replace(/#.*/g, "")
    .includes(",");

/** The entries of a list, each with the gap before it, and then the last gap. */
function piecesOf(list: Value): string[] {
  const ends = [list.from, ...list.entries.map(({ to }) => to), list.to];
  return ends.slice(1).map((to, i) => withLf(list.slice(ends[i] as number, to)));
}

function fitShape(draft: Draft, wanted: Item, list: Value): void {
  const { path } = wanted;
  const current = (): Value => draft.at(path)?.entry?.value as Value;
  const isFlat = !list.text.includes("\n");
  if (isFlat && current().text.includes("\n")) draft.run(`style ${draft.name(path)} one-line`);
  else if (isWrapped(list) && !isWrapped(current())) {
    const perLine = piecesOf(list).findIndex((piece, i) => i && /^[^#"'[{]*(#|\n)/.test(piece));
    draft.run(`style ${draft.name(path)} multi-line${perLine > 1 ? ` ${perLine}` : ""}`);
  }
  if (endsWithComma(list) !== endsWithComma(current()))
    draft.run(`style ${draft.name(path)} ${endsWithComma(list) ? "" : "no-"}trailing-comma`);
}

function fitEntries(draft: Draft, wanted: Item, list: Value): void {
  const current = piecesOf(draft.at(wanted.path)?.entry?.value as Value);
  const pieces = piecesOf(list);
  const differs = (i: number): boolean => current[i] !== pieces[i];
  const entries = list.entries.filter((_, i) => differs(i) || differs(i + 1));
  if (current.length !== pieces.length || !affordsEdits(draft, list, entries.length)) return;
  fitSpacing(
    draft,
    entries.map((entry) => wantedItem(draft, entry)),
  );
  for (const entry of entries) fitEntry(draft, entry);
  if (differs(list.entries.length)) fitLines(draft, draft.target.source.gapIn(list, list.entries.length));
}

/**
 * If small commands cannot do it, one `set … verbatim` writes the value anew.
 * That takes the place of the commands since there were `mark` of them, which must all be about this value.
 */
export function fitValue(draft: Draft, wanted: Item, mark = draft.commands.length): void {
  const { path, entry } = wanted;
  const text = spellingOf(wanted);
  const isRight = (): boolean => spellingOf(draft.at(path)) === text;
  if (!entry || draft.at(path)?.type !== wanted.type || !draft.at(path)?.entry || isRight()) return;
  if (!(wanted instanceof Scalar)) {
    fitShape(draft, wanted, entry.value);
    if (!isRight()) fitEntries(draft, wanted, entry.value);
  } else if (mark === draft.commands.length && (wanted.type === "string" || wanted.type === "integer")) {
    const style = wanted.type === "string" ? stringStyle(entry.value.text) : radixOf(entry.value.text);
    draft.run(`style ${draft.name(path)} ${style}`, isRight);
  }
  if (!isRight()) draft.runInstead(mark, `set ${draft.name(path)} = ${text} verbatim`);
}

/** Mends an entry of the wanted text, the lines above it and the end of its line. Its spacing is right already. */
export function fitEntry(draft: Draft, entry: Entry): void {
  const { source } = draft.target;
  const wanted = wantedItem(draft, entry);
  if (entry.list) fitKey(draft, wanted);
  fitValue(draft, wanted);
  fitLines(draft, source.gapBefore(entry));
  fitLineEnd(draft, wanted.path, source.gapAfter(entry));
}
