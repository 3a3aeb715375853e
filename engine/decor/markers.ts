// A pair of comments that encloses a block, as tools write around what they manage.
//
//     # BEGIN helper      # >>> helper >>>      # === helper ===
//     # END helper        # <<< helper <<<      # === helper ===
import type { Range } from "../base/changes.js";
import type { Comment, Gap } from "../syntax/gap.js";
import type { Entry } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";
import { settingsIn } from "./commented-out.js";
import { piecesOf, RULED } from "./wording.js";

/** How many characters apart two markers can be: about a thousand lines. */
const REACH = 40_000;
/** How many lines with the opposite word are tried. A file may have hundreds that say "end". */
const MOST_TRIED = 24;
/** A longer line is a sentence that happens to say "start" or "end". */
const LONGEST_MARKER = 160;

const word = (choices: string): string => `(?<![a-z])(?:${choices})(?![a-z])`;
const OPENING_WORD = word("begin|begins|beginning|start|starts");
const CLOSING_WORD = word("end|ends");

/** What opens a block, and what then closes it. Arrows may point either way first. */
const SIGNS = [
  [OPENING_WORD, CLOSING_WORD],
  [">>", "<<"],
  ["<<", ">>"],
  ["[-=]>", "<[-=]"],
  ["<[-=]", "[-=]>"],
  ["vvv|[↓▼⬇]", String.raw`\^\^|[↑▲⬆]`],
  ["[→▶»]", "[←◀«]"],
  [String.raw`\{\{\{`, String.raw`\}\}\}`],
] as const;

const ANY_SIGN = new RegExp([...new Set(SIGNS.flat())].join("|"), "i");
const FILLER = new RegExp(`^(?:${OPENING_WORD}|${CLOSING_WORD}|v+|of|the|here)$`);

/** A quick test, which every marker passes. */
export const mayBeMarker = (text: string): boolean =>
  text.length <= LONGEST_MARKER && (ANY_SIGN.test(text) || RULED.test(text));

export const isBareRule = (text: string | undefined): boolean => !!text && RULED.test(text) && !/\w/.test(text);

/** The words that say which block a marker is for. */
const subjectOf = (text: string): string[] => piecesOf(text).filter((piece) => !FILLER.test(piece));

/** Whether a line says BEGIN or END in capitals, or is set off by marks, as no sentence is. */
const standsOut = (text: string): boolean =>
  /BEGIN|START|END|[<>[{]|:(?:start|begin|end)/.test(text) || RULED.test(text);

function haveOneSubject(opening: string, closing: string): boolean {
  const [first, second] = [subjectOf(opening), subjectOf(closing)];
  const shared = first.filter((piece) => second.includes(piece)).length;
  if (standsOut(opening) && standsOut(closing)) return shared > 0 || !first.length || !second.length;
  return second.every((piece) => first.includes(piece)) || (shared > 0 && shared === first.length);
}

const areMirrored = (opening: string, closing: string): boolean =>
  opening !== closing && subjectOf(opening).join() === subjectOf(closing).join() && !/begin|start/i.test(closing);

/** The comment lines near an offset that hold a sign, the nearest first. */
function* linesWith({ text }: Source, sign: string, offset: number, direction: -1 | 1): Generator<Comment> {
  const start = direction < 0 ? Math.max(0, offset - REACH) : offset;
  const matches = text.slice(start, direction < 0 ? offset : offset + REACH).matchAll(new RegExp(sign, "gi"));
  let tried = 0;
  for (const { index } of direction < 0 ? [...matches].reverse() : matches) {
    const to = text.lineEnd(start + index);
    const line = text.slice(text.lineStart(start + index), to).trimStart();
    if (line[0] !== "#" || line.length > LONGEST_MARKER) continue;
    yield { from: to - line.length, to, text: line };
    if (++tried === MOST_TRIED) return;
  }
}

/** The line above or below a comment, without its indentation. */
function lineNextTo({ text }: Source, { from, to }: Range, direction: -1 | 1): string {
  const at = direction < 0 ? text.lineStart(from) - 1 : to + (text.slice(to, to + 1) === "\r" ? 2 : 1);
  return at < 0 || at >= text.length ? "" : text.slice(text.lineStart(at), text.lineEnd(at)).trim();
}

/** "Start date" over `from = …` and "End date" over `to = …` explain two keys, and enclose nothing. */
function explainsKeys(source: Source, opening: Comment, closing: Comment): boolean {
  const below = lineNextTo(source, closing, 1);
  if (!below || /^[#[\]}]/.test(below) || (standsOut(opening.text) && standsOut(closing.text))) return false;
  const lines = source.text.slice(opening.to, closing.from).split("\n");
  const isSetOff = !lineNextTo(source, closing, -1);
  const hasSeveral = lines.filter((line) => /^\s*[^\s#]/.test(line)).length > 1;
  return isSetOff || !hasSeveral || piecesOf(below.split("=")[0] ?? "").includes("end");
}

function blockBySigns(source: Source, comment: Comment): Range | undefined {
  for (const [opens, closes] of ANY_SIGN.test(comment.text) ? SIGNS : []) {
    for (const direction of [1, -1] as const) {
      const [own, other] = direction > 0 ? [opens, closes] : [closes, opens];
      if (!new RegExp(own, "i").test(comment.text)) continue;
      for (const partner of linesWith(source, other, direction > 0 ? comment.to : comment.from, direction)) {
        const [opening, closing] = direction > 0 ? [comment, partner] : [partner, comment];
        // A line with both signs, such as `>>> a <<<`, pairs only with its own mirror image.
        const hasBoth = new RegExp(closes, "i").test(opening.text) || new RegExp(opens, "i").test(closing.text);
        if (!(hasBoth ? areMirrored : haveOneSubject)(opening.text, closing.text)) continue;
        if (source.entryAt(partner.from) !== source.entryAt(comment.from)) continue;
        if (explainsKeys(source, opening, closing)) break;
        return { from: opening.from, to: closing.to };
      }
    }
  }
  return undefined;
}

/** The one other line nearby that is the same as a ruled one. A line that stands three times is a divider. */
function repetitionOf(source: Source, { from, text: line }: Comment): Comment | undefined {
  const { text } = source;
  const start = Math.max(0, from - REACH);
  const near = text.slice(start, from + REACH);
  const found: Comment[] = [];
  for (let at = near.indexOf(line); at >= 0 && found.length < 2; at = near.indexOf(line, at + line.length)) {
    const other = { from: start + at, to: start + at + line.length, text: line };
    const isWhole = text.lineEnd(other.from) === other.to && !text.slice(text.lineStart(other.from), other.from).trim();
    if (isWhole && other.from !== from) found.push(other);
  }
  return found[1] ? undefined : found[0];
}

/** A block may end in a commented-out setting as well as in a live one, as after a sort. */
function followsSetting(source: Source, { from }: Comment): boolean {
  const gap = source.gapAt(from);
  return settingsIn(gap).some(({ end }) => gap.lines[end]?.comment?.from === from);
}

function blockByRules(source: Source, comment: Comment): Range | undefined {
  const isInBox = (line: Comment): boolean =>
    isBareRule(line.text) && ([-1, 1] as const).some((direction) => lineNextTo(source, line, direction)[0] === "#");
  const partner = RULED.test(comment.text) && !isInBox(comment) && repetitionOf(source, comment);
  if (!partner || isInBox(partner) || source.entryAt(partner.from) !== source.entryAt(comment.from)) return undefined;
  const [opening, closing] = partner.from < comment.from ? [partner, comment] : [comment, partner];
  const [above, below] = [lineNextTo(source, closing, -1), lineNextTo(source, closing, 1)];
  // Two tables may each have the same title over some of their keys.
  const isTitle = isBareRule(closing.text)
    ? !above || above[0] === "["
    : below && /^(?:$|[[#])/.test(above) && !followsSetting(source, closing);
  return isTitle ? undefined : { from: opening.from, to: closing.to };
}

/** The block that a comment on a line of its own opens or closes, with both of its markers. */
export function blockMarkedBy(source: Source, comment: Comment): Range | undefined {
  return mayBeMarker(comment.text) ? (blockBySigns(source, comment) ?? blockByRules(source, comment)) : undefined;
}

/** Markers belong to the array or table whose entries they enclose. Around whole sections, they are the document's. */
export function ownerOfMarkers(source: Source, { list }: Gap, block: Range): Entry | undefined {
  if (list) return list.entry;
  const [before, last] = [source.statements.at(block.from), source.statements.at(block.to)];
  return last !== before && last?.section === before?.section ? last?.section?.header : undefined;
}
