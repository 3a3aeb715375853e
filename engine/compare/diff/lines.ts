// The comments and blank lines around an entry: `comment` where an item's comment changes, else `blank` and `note`.
import { indexOfLines } from "../../edit/operations/note.js";
import { looseLines, type Side } from "../../edit/survey/loose-lines.js";
import { carrierOf, type Item } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import { readComment } from "../../values/strings.js";
import type { Segment } from "../../values/types.js";
import type { Draft } from "./draft.js";
import { areSame, distance, type Hunk, hunksOf } from "./hunks.js";
import { quote, spacesOf } from "./literals.js";

/** `comment` repeats the lines that stay. With more characters of those than this, `note` changes just the others. */
const MOST_REPEATED = 160;

const linesOf = (gap: Gap | undefined): string[] =>
  gap ? looseLines(gap).map(({ from, to }) => gap.slice(from, to)) : [];

/** The last lines, as far up as they are comments. */
const touchingRun = (lines: readonly string[]): string[] =>
  lines.slice(lines.findLastIndex((line) => !line.trim()) + 1);

const textOf = (lines: readonly string[]): string =>
  quote(lines.length === 1 && lines[0] ? lines[0] : lines.map((line) => `${line}\n`).join(""));

/** One side of an item, by which a command can name a gap. */
export interface Anchor {
  path: Segment[];
  side: Side;
}

function gapIn({ editor: { source } }: Draft, item: Item | undefined, side: Side): Gap | undefined {
  const entry = item && carrierOf(item);
  if (entry) return side === "above" ? source.gapBefore(entry) : source.gapAfter(entry);
  return item && source.gap(source.statements.last, undefined);
}

/** How many lines above an item are not as they are wanted. */
export function linesAboveCost(draft: Draft, wanted: Item): number {
  const entry = carrierOf(wanted);
  const lines = linesOf(entry && draft.target.source.gapBefore(entry));
  return distance(linesOf(gapIn(draft, draft.at(wanted.path), "above")), lines);
}

class GapFitter {
  /** The anchors all name one gap, and the first is the one to prefer. */
  constructor(
    private readonly draft: Draft,
    private readonly anchors: readonly [Anchor, ...Anchor[]],
    private readonly wanted: readonly string[],
  ) {}

  private get lines(): string[] {
    const [{ path, side }] = this.anchors;
    return linesOf(gapIn(this.draft, this.draft.at(path), side));
  }

  fit(): void {
    if (areSame(this.lines, this.wanted)) return;
    this.fitComment();
    const { lines } = this;
    const hunks = hunksOf(lines, this.wanted);
    const [first, last] = [hunks[0], hunks.at(-1)];
    // Each command reads the whole gap.
    const isCrowded = !this.draft.affords(hunks.length * lines.join("\n").length);
    if (first && last && isCrowded) this.fitHunk({ ...first, end: last.end, newEnd: last.newEnd });
    else for (const hunk of hunks) this.fitHunk(hunk, this.lines.length - lines.length);
  }

  private fitComment(): void {
    const { draft, wanted, lines } = this;
    const [{ path, side }] = this.anchors;
    const [old, run] = [touchingRun(lines), touchingRun(wanted)];
    const known = new Set(old);
    const repeated = run.filter((line) => known.has(line)).join("\n");
    if (side !== "above" || areSame(old, run) || repeated.length > MOST_REPEATED) return;
    const text = run.map((line) => readComment(line.trimStart())).join("\n");
    const gain = distance(lines, wanted);
    draft.run(
      `comment ${draft.name(path)} above = ${quote(text)}`,
      () =>
        !draft.editor.warnings.length && areSame(touchingRun(this.lines), run) && distance(this.lines, wanted) < gain,
    );
  }

  /** `shift` is how many lines the hunks before this one have added. */
  private fitHunk(hunk: Hunk, shift = 0): void {
    const { draft, lines } = this;
    const [start, end] = [hunk.start + shift, hunk.end + shift];
    const added = this.wanted.slice(hunk.newStart, hunk.newEnd);
    const expected = [...lines.slice(0, start), ...added, ...lines.slice(end)];
    const anchors = this.anchors.map(({ path, side }) => `${draft.name(path)} ${side}`);
    const commands: string[] = [];
    if ([...lines.slice(start, end), ...added].every((line) => !line.trim())) {
      let [from, to] = [start, start + added.length];
      while (expected[from - 1]?.trim() === "") from--;
      while (expected[to]?.trim() === "") to++;
      commands.push(...anchors.map((anchor) => `blank ${anchor} ${to - from}`));
    }
    if (start === end) commands.push(...anchors.map((anchor) => `note ${anchor} = ${textOf(added)}`));
    commands.push(`note ${anchors[0]} = ${byWords(lines, start, end, added)}`);
    draft.runFirst(commands, () => areSame(this.lines, expected));
  }
}

/** The rest of a `note` that finds its place by quoting lines, with as many above them as it takes to be sure of it. */
function byWords(lines: readonly string[], start: number, end: number, added: readonly string[]): string {
  const to = end || 1;
  const isSure = (from: number): boolean => {
    const quoted = lines.slice(from, to);
    return quoted.some((line) => line.trim()) && indexOfLines(lines, quoted) === from;
  };
  let from = start;
  for (let step = 1; from && !isSure(from); step *= 2) from = Math.max(0, from - step);
  const quoted = textOf(lines.slice(from, to).map((line) => line.trim()));
  if (start && start === end) return `${textOf(added)} after ${quoted}`;
  return `${textOf([...lines.slice(from, start), ...added, ...lines.slice(end, to)])} replacing ${quoted}`;
}

/** Gives the draft the whole lines that a gap of the wanted text has. */
export function fitLines(draft: Draft, gap: Gap): void {
  const { target } = draft;
  const anchors: Anchor[] = [];
  if (gap.after) anchors.push({ path: target.tables.pathOf(gap.after), side: "above" });
  else if (!gap.list) anchors.push({ path: [], side: "below" });
  if (gap.before) anchors.push({ path: target.tables.pathOf(gap.before), side: "below" });
  const [first, ...others] = anchors;
  if (first && (gap.hasBreak || !gap.list)) new GapFitter(draft, [first, ...others], linesOf(gap)).fit();
}

/** What follows an entry and its comma on their line, if the line ends there. */
function lineEndOf(gap: Gap | undefined): string | undefined {
  if (!gap || (gap.list && !gap.hasBreak)) return undefined;
  const { from, comma, to } = gap.firstLine;
  return gap.slice(comma === undefined ? from : comma + 1, to);
}

/** Gives an item the comment that is wanted beside it, and the spaces at the end of its line. */
export function fitLineEnd(draft: Draft, path: Segment[], gap: Gap): void {
  const current = (): string | undefined => lineEndOf(gapIn(draft, draft.at(path), "below"));
  const [old, wanted] = [current(), lineEndOf(gap)];
  if (old === wanted || old === undefined || wanted === undefined) return;
  const name = draft.name(path);
  const comment = wanted.trimStart();
  const padding = wanted.slice(0, wanted.length - comment.length);
  const commands = [`note ${name} beside = ${quote(wanted)}`];
  if (old.trimStart() !== comment) commands.unshift(`comment ${name} beside = ${quote(readComment(comment))}`);
  else if (comment) commands.unshift(`space ${name} before-comment ${spacesOf(padding)}`);
  draft.runFirst(commands, () => current() === wanted);
}
