// What the picture says of a line or a box. The words are for someone who has just met TOML.
import { formatPath } from "../../../../engine/index";
import { describeType, type OutlineNode } from "../../../../engine/internal";
import type { Span } from "../../../shared/spans";
import { count, figure, shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import { headerFor, pathOf } from "../../../worker/outline";

/** More runs of lines than these are counted, not listed. */
const MOST_RUNS = 4;

const code = (text: string) => `\`${shorten(text, 60)}\``;
const keyOf = (node: OutlineNode) => code(formatPath([node.key]));
const typeOf = ({ type }: OutlineNode) => (type === "invalid" ? "not valid" : describeType(type.replace("-", " ")));
const listOf = (words: string[]) => new Intl.ListFormat("en-GB").format(words);
const capitalised = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

/** "the root table", "`shop.hours`" or "slot 1 of `route`". */
function describe(node: OutlineNode): string {
  if (!node.parent) return "the root table";
  return typeof node.key === "number" ? `slot ${node.key} of ${describe(node.parent)}` : code(pathOf(node));
}

/** The tables and arrays that a header makes on its way, since no line above it has. */
function alsoMade(passed: OutlineNode[], header: OutlineNode): string {
  const made = passed.filter((node) => node.form === "implied" && node.from === header.from);
  return made.length ? ` It makes ${listOf(made.map(describe))} as well, because no line above has.` : "";
}

/** `passed` are the boxes that the header names on its way to `node`. */
export function headerSentence(node: OutlineNode, passed: OutlineNode[]): string {
  const parent = node.parent as OutlineNode;
  const header = code(headerFor(node));
  if (typeof node.key === "number") {
    const does = node.key ? `adds slot ${node.key} to the array` : "makes slot 0 of a new array,";
    return `${header} ${does} ${describe(parent)}. The slot holds a table.${alsoMade(passed, node)}`;
  }
  const where = parent.parent ? ` inside ${describe(parent)}` : "";
  return `${header} makes the table ${keyOf(node)}${where}.${alsoMade(passed, node)}`;
}

function whyIn(parsed: ParsedText, container: OutlineNode): string {
  if (container.form === "inline") return ", because it stands between that table's braces";
  if (!container.parent) return ", because there is no header above it";
  return `, because the last header above it is ${code(headerFor(container))}, on line ${parsed.lineOf(container.from)}`;
}

/** `dotted` are the tables that the pair's key steps through, from `container` down to `node`. */
export function pairSentence(parsed: ParsedText, node: OutlineNode, dotted: OutlineNode[], container: OutlineNode) {
  const [outermost] = dotted;
  // In a file with no header, the reader may not have met one.
  const isPlain =
    !container.parent && container.children().every(({ valueRange, form }) => valueRange || form === "dotted");
  const place = `${describe(container)}${isPlain ? "" : whyIn(parsed, container)}`;
  if (outermost) {
    const steps = `The dotted key puts ${keyOf(node)} in the table ${describe(node.parent as OutlineNode)}.`;
    return isPlain ? steps : `${steps} Its steps start from ${place}.`;
  }
  return isPlain ? `The key ${keyOf(node)} holds ${typeOf(node)}.` : `${keyOf(node)} goes in ${place}.`;
}

export const elementSentence = (node: OutlineNode): string => `${capitalised(describe(node))} holds ${typeOf(node)}.`;

export const COMMENT_SENTENCE = "A comment is for people. It is not data, so it has no box.";

export const blankSentence = (table: OutlineNode): string =>
  table.parent
    ? `A blank line ends nothing. A key here would still go in ${describe(table)}.`
    : "A blank line adds nothing to the data.";

/** "1 to 3 and 7", for spans in order. */
function linesOf(parsed: ParsedText, spans: Span[]): { words: string; isOne: boolean } {
  const runs: { first: number; last: number }[] = [];
  for (const { from, to } of spans) {
    const [first, last] = [parsed.lineOf(from), parsed.lineOf(to)];
    const before = runs.at(-1);
    if (before && first <= before.last + 1) before.last = Math.max(before.last, last);
    else runs.push({ first, last });
  }
  const words = runs
    .slice(0, MOST_RUNS)
    .map(({ first, last }) => (first === last ? figure(first) : `${figure(first)}–${figure(last)}`));
  const isOne = runs.length === 1 && runs[0]?.first === runs[0]?.last;
  return { words: listOf(runs.length > MOST_RUNS ? [...words, "more"] : words), isOne };
}

export function boxSentence(parsed: ParsedText, node: OutlineNode, spans: Span[]): string {
  if (!node.parent) return `The whole file is one table, the root table. It has ${count(node.size, "key")}.`;
  const parts = { table: ` with ${count(node.size, "key")}`, array: ` with ${count(node.size, "slot")}` };
  const what = `${capitalised(describe(node))} is ${typeOf(node)}${parts[node.type as keyof typeof parts] ?? ""}.`;
  const { words, isOne } = linesOf(parsed, spans);
  const implied = node.form === "implied" ? " It has no header of its own: a longer header makes it." : "";
  return `${what} It comes from ${isOne ? "line" : "lines"} ${words}.${implied}`;
}
