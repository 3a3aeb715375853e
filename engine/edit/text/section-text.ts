// Lays out a new section like the file's other sections of its depth.

import { applyChanges, byPosition, type Change } from "../../base/changes.js";
import type { Structure } from "../../decor/structure.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import { alignedColumn, widthOf } from "../habits/alignment.js";
import { SectionIndenter } from "../habits/indentation.js";
import { equalsOf, LocalStyle } from "../habits/local-style.js";
import { blanksWithinFamilies, headersOfDepth, keysOfHeader, padHeader } from "../habits/sections.js";
import { FEW_VOTERS, vote } from "../habits/vote.js";
import {
  type Block,
  commentLines,
  type EntryText,
  type NewText,
  pairLines,
  type SectionLines,
  type SectionText,
} from "../pieces.js";
import { blockStart, indentAt, reindentLines } from "../survey/lines.js";
import { firstPairUnder, pairOrNone } from "../survey/pairs.js";

/** Where a pair's `=` is. */
function signOf(pair: Entry): number {
  const equals = equalsOf(pair) ?? "";
  return pair.value.from - equals.length + equals.indexOf("=");
}

/** Whether the `=` signs under a header are aligned. Keys of one length do not show it. */
function alignsEquals({ source }: Structure, header: Entry): boolean | undefined {
  const first = firstPairUnder(header);
  const second = first && pairOrNone(first.next);
  if (!first || !second) return undefined;
  if (alignedColumn(source.text, signOf(first), "=")) return true;
  return signOf(first) - first.from === signOf(second) - second.from ? undefined : false;
}

/** Pads the keys of new pairs to one width, if the nearest section like theirs does so, and is not alone in it. */
function alignedLike(
  structure: Structure,
  models: readonly Entry[],
  pairs: readonly EntryText[],
): readonly EntryText[] {
  const { source } = structure;
  const [header] = models;
  const model = firstPairUnder(header);
  const isAligned = (each: Entry | undefined): boolean | undefined => each && alignsEquals(structure, each);
  if (!model || !isAligned(header) || !isAligned(vote(models, isAligned, FEW_VOTERS))) return pairs;
  const keys = source.statements
    .pairsOf(header?.section as Section)
    .map((pair) => (pair.keys.at(-1)?.to ?? 0) - pair.from);
  const column = signOf(model) - model.from - 1;
  // A column wider than its own keys need is one that the file keeps throughout.
  const least = keys.every((width) => width < column) ? column : 0;
  const width = pairs.reduce((widest, { key }) => Math.max(widest, widthOf(key)), least);
  return pairs.map((pair) => ({ ...pair, key: pair.key + " ".repeat(width - widthOf(pair.key)) }));
}

/** Lays out the blocks that go to one place, which are given to it in order. */
export class SectionLayout {
  private readonly indenter: SectionIndenter;
  private readonly near: Entry | undefined;

  /** `near` is the header next to which they go. */
  constructor(
    private readonly structure: Structure,
    blocks: readonly Block[],
    near: Entry | undefined,
  ) {
    const moving = blocks.flatMap((block) => ("headers" in block ? block.headers.map(({ origin }) => origin) : []));
    this.indenter = new SectionIndenter(structure.source, new Set(moving));
    this.near = near ?? structure.source.statements.last?.section?.header;
  }

  /** A block's text, and the blank lines that go before it. */
  layOut(block: Block, sibling: Entry | undefined): { text: NewText; blanks: number } {
    const { structure } = this;
    const keys = keysOfHeader(block.header);
    const closest = "like" in block && block.like?.keys.length === keys.length ? block.like : undefined;
    const models = headersOfDepth(closest ?? this.near, keys.length);
    const ofItsKind = models.filter(({ isArrayHeader }) => isArrayHeader === block.header.startsWith("[["));
    const blanksOf = (headers: readonly Entry[]): number | undefined => blanksWithinFamilies(structure, headers);
    const blanks = blanksOf(ofItsKind) ?? blanksOf(models) ?? blanksOf(sibling ? [sibling] : []) ?? 1;
    if ("pairs" in block) return { text: this.newSection(block, keys, models), blanks };
    const lines = structure.source.text.slice(block.from, block.to);
    return { text: [{ exact: applyChanges(lines, this.changesTo(block), block.from) }], blanks };
  }

  /** What turns some sections, where they stand, into what they are to be: their new headers, and their indentation. */
  changesTo({ headers, from, to }: SectionLines): Change[] {
    const { source } = this.structure;
    const starts = headers.map(({ origin }, i) => (i ? blockStart(this.structure, origin) : from));
    return headers.flatMap(({ origin, text }, i) => {
      if (text === origin.text) return [];
      const keys = keysOfHeader(text);
      const like = headersOfDepth(this.near, keys.length)[0] ?? (keys.length > 1 ? origin : undefined);
      const { header, pairs } = this.indenter.next(keys, this.near, like);
      const renaming = { from: origin.from, to: origin.to, insert: text };
      const old = indentAt(source, origin.from);
      if (header === old) return [renaming];
      const body = source.gapAfter(origin).firstLine.end;
      const pair = firstPairUnder(origin);
      const [oldInner, inner] = pair ? [indentAt(source, pair.from), pairs] : [old, header];
      return [
        renaming,
        ...reindentLines(source, { from: starts[i] as number, to: body }, old, header),
        ...reindentLines(source, { from: body, to: starts[i + 1] ?? to }, oldInner, inner),
      ].sort(byPosition);
    });
  }

  private newSection(section: SectionText, keys: readonly string[], models: readonly Entry[]): NewText {
    const { structure, near } = this;
    const { source } = structure;
    const like = models[0] ?? headersOfDepth(near, keys.length - 1)[0] ?? near;
    const indent = this.indenter.next(keys, like, like);
    const style = new LocalStyle(source, like?.section?.last ?? source.statements.last);
    const header = `${indent.header}${padHeader(section.header, like)}${section.beside ?? ""}\n`;
    return [
      commentLines(section.above, indent.header) + header,
      ...pairLines(alignedLike(structure, models, section.pairs), indent.pairs, style.firstPairWriter(indent.pairs)),
      commentLines(section.below, indent.pairs),
    ];
  }
}
