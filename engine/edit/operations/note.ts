// Writes comment lines by their place and their words, with no regard to who owns them.
import { excerpt, fail } from "../../base/errors.js";
import type { Item } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import { fitsComment, spellComment } from "../../values/strings.js";
import type { Editor } from "../editor.js";
import type { Plan } from "../plan.js";
import { indentAfter, indentAt } from "../survey/lines.js";
import { gapAt, looseLines, SIDES, type Side, spotAt } from "../survey/loose-lines.js";
import { planFor, type Segments } from "../targets.js";

export const NOTE_PLACES = [...SIDES, "beside"] as const;
export type NotePlace = (typeof NOTE_PLACES)[number];

export interface NoteOptions {
  /** Lines that are there now, and that the new ones replace. */
  replacing?: string | undefined;
  /** Lines that are there now, and that the new ones follow. */
  after?: string | undefined;
}

/** "" has no line, and "\n" has one that is blank. */
const splitLines = (text: string): string[] => (text ? text.replace(/\r?\n$/, "").split(/\r?\n/) : []);

/** A blank line, and a line that has its `#`, are taken as they are typed. */
const spellLine = (line: string, indent: string): string =>
  /^[ \t]*(#|$)/.test(line) ? line : indent + spellComment(line);

/** Where a run of lines first occurs among others, or -1. Indentation and trailing spaces do not count. */
export function indexOfLines(lines: readonly string[], wanted: readonly string[]): number {
  const join = (some: readonly string[]): string => `\n${some.map((line) => `${line.trim()}\n`).join("")}`;
  const all = join(lines);
  const at = all.indexOf(join(wanted));
  return at < 0 ? -1 : all.slice(0, at).split("\n").length - 1;
}

function findLines(gap: Gap, item: Item, side: Side, text: string): GapLine[] {
  const lines = looseLines(gap);
  const wanted = splitLines(text).map((line) => spellLine(line, ""));
  const texts = lines.map(({ from, to }) => gap.slice(from, to));
  const index = indexOfLines(texts, wanted);
  if (index < 0) refuse("not-found", item, `has no comment ${excerpt(wanted.join(" "))} ${side} it.`);
  return lines.slice(index, index + wanted.length);
}

function planLines(plan: Plan, item: Item, side: Side, lines: readonly string[], options: NoteOptions): void {
  const { source } = plan.editor;
  const gap = gapAt(source, item, side);
  const indent = !item.parent ? "" : side === "above" ? indentAfter(gap) : indentAt(source, gap.before?.from ?? 0);
  const known = options.replacing ?? options.after;
  const found = known === undefined ? [] : findLines(gap, item, side, known);
  const spelled = lines.map((line) => spellLine(line, indent));
  const old = options.replacing === undefined ? [] : found;
  // Lines that stay at either end are not written again, so they keep their owners.
  const stays = (line: GapLine | undefined, text: string | undefined): boolean =>
    !!line && gap.slice(line.from, line.to) === text;
  let to = found.at(-1)?.end ?? spotAt(gap, item, side).offset;
  while (stays(old.at(-1), spelled.at(-1))) {
    to = (old.pop() as GapLine).from;
    spelled.pop();
  }
  let kept = 0;
  while (stays(old[kept], spelled[kept])) kept++;
  const written = spelled.slice(kept).map((line) => `${line}\n`);
  plan.replace({ from: old[kept]?.from ?? to, to }, written.join(""));
}

function planLineEnd(plan: Plan, item: Item, text: string): void {
  if (!item.parent) refuse("bad-path", item, "has no line of its own.");
  const gap = gapAt(plan.editor.source, item, "beside");
  const { comma, from, to } = gap.firstLine;
  const start = comma === undefined ? from : comma + 1;
  const spelled = spellLine(text, " ");
  if (gap.slice(start, to) !== spelled) plan.replace({ from: start, to }, spelled);
}

export function note(editor: Editor, path: Segments, place: NotePlace, text: string, options: NoteOptions = {}): void {
  const known = [options.replacing, options.after].filter((each) => each !== undefined);
  if (known.length > 1) fail("bad-option", "Give only one of `replacing` and `after`.");
  if (known.length && place === "beside") fail("bad-option", "`replacing` and `after` are for whole lines.");
  if (known[0] === "") fail("bad-option", 'Name at least one line to look for. "\\n" is a blank one.');
  const lines = place === "beside" ? [text] : splitLines(text);
  if (!lines.every(fitsComment)) {
    fail("cannot-represent", "A note cannot hold a control character, nor a line break if it stands beside an entry.");
  }
  planFor(editor, path, (plan, match) =>
    place === "beside"
      ? planLineEnd(plan, reached(match), text)
      : planLines(plan, reached(match), place, lines, options),
  ).applyWithoutAligning();
}
