// Lays out a new section like the file's other sections of its depth.

import type { Structure } from "../../decor/structure.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { alignedColumn, widthOf } from "../habits/alignment.js";
import { equalsOf, LocalStyle } from "../habits/local-style.js";
import { blanksWithinFamilies, depthOf, headersOfDepth, padHeader } from "../habits/sections.js";
import { type Block, commentLines, type EntryText, pairLines, type SectionLines, type SectionText } from "../pieces.js";
import { indentAt, reindent } from "../survey/lines.js";
import { pairOrNone } from "../survey/pairs.js";

const firstPairUnder = (header: Entry | undefined): Entry | undefined => pairOrNone(header?.next);

/** Pads the keys of new pairs to one width, if the `=` signs under a header are aligned. */
function alignedLike(
  { source }: Structure,
  header: Entry | undefined,
  pairs: readonly EntryText[],
): readonly EntryText[] {
  const model = firstPairUnder(header);
  const equals = model && equalsOf(model);
  if (!equals || !alignedColumn(source.text, model.value.from - equals.length + equals.indexOf("="), "=")) return pairs;
  const keys = source.statements
    .pairsOf(header?.section as Section)
    .map((pair) => (pair.keys.at(-1)?.to ?? 0) - pair.from);
  const column = model.value.from - model.from - equals.length + equals.indexOf("=") - 1;
  // A column wider than its own keys need is one that the file keeps throughout.
  const least = keys.every((width) => width < column) ? column : 0;
  const width = pairs.reduce((widest, { key }) => Math.max(widest, widthOf(key)), least);
  return pairs.map((pair) => ({ ...pair, key: pair.key + " ".repeat(width - widthOf(pair.key)) }));
}

function sectionText(
  structure: Structure,
  section: SectionText,
  like: Entry | undefined,
  models: readonly Entry[],
): string {
  const { source } = structure;
  const own = like ? indentAt(source, like.from) : "";
  const pair = firstPairUnder(
    [like, ...models].find((header) => firstPairUnder(header) && indentAt(source, header?.from ?? 0) === own),
  );
  const step = pair ? indentAt(source, pair.from).slice(own.length) : "";
  // A file that indents its headers goes on indenting, to depths that it does not have yet.
  const indent = own && own + step.repeat(Math.max(0, depthOf(section.header) - (like?.keys.length ?? 0)));
  const pairIndent = indent + step;
  const write = new LocalStyle(source, like?.section?.last ?? source.statements.last).entryWriter(
    undefined,
    false,
    pairIndent,
  );
  const header = `${commentLines(section.above, indent)}${indent}${padHeader(section.header, like)}${section.beside ?? ""}\n`;
  return (
    header +
    pairLines(alignedLike(structure, models[0], section.pairs), pairIndent, write) +
    commentLines(section.below, pairIndent)
  );
}

/** Lines that have moved to another depth take its indentation, where the file shows one. */
function movedText(source: Source, { lines, header, origin }: SectionLines, like: Entry | undefined): string {
  const depth = depthOf(header);
  if (origin.keys.length === depth || (!like && depth > 1)) return lines;
  return reindent(`\n${lines}`, indentAt(source, origin.from), like ? indentAt(source, like.from) : "").slice(1);
}

/** A block's text, and the blank lines that go before it. `near` is the header next to which it goes. */
export function layOut(
  structure: Structure,
  block: Block,
  sibling: Entry | undefined,
  near: Entry | undefined,
): { text: string; blanks: number } {
  const { source } = structure;
  const depth = depthOf(block.header);
  const kin = "like" in block && block.like?.keys.length === depth ? block.like : undefined;
  const models = headersOfDepth(kin ?? near ?? source.statements.last?.section?.header, depth);
  const ofItsKind = models.filter(({ isArrayHeader }) => isArrayHeader === block.header.startsWith("[["));
  const blanksOf = (headers: readonly Entry[]): number | undefined => blanksWithinFamilies(structure, headers);
  const blanks = blanksOf(ofItsKind) ?? blanksOf(models) ?? blanksOf(sibling ? [sibling] : []) ?? 1;
  if ("lines" in block) return { text: movedText(source, block, models[0]), blanks };
  const like = models[0] ?? headersOfDepth(near, depth - 1)[0] ?? near;
  return { text: sectionText(structure, block, like, models), blanks };
}
