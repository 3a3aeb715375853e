// How is a new section set off, indented and spaced?
import type { Structure } from "../../decor/structure.js";
import { List, ownEntry } from "../../model/items.js";
import { type Entry, statementsOf } from "../../syntax/nodes.js";
import { parseSyntax } from "../../syntax/parser.js";
import { blanksBefore, blockStart } from "../survey/lines.js";
import { nextHeader, outwardFrom, previousHeader } from "../survey/neighbours.js";
import type { Shape } from "./likeness.js";
import type { Precedents } from "./precedents.js";
import { FEW_VOTERS, vote } from "./vote.js";

/** The names of the keys in a header's text. */
export const keysOfHeader = (header: string): string[] =>
  statementsOf(parseSyntax(header, "1.1").tape, 0)[0]?.keys.map(({ name }) => name) ?? [];

/** The header of the cousin or sibling that a new section is most like. */
export function headerModel(place: Precedents, shape: Shape): Entry | undefined {
  for (const model of place.modelsFor(shape)) {
    const header = ownEntry(model instanceof List ? (model.items.at(-1) ?? model) : model);
    if (header?.isHeader) return header;
  }
  return undefined;
}

/** The headers of a depth that are nearest to another header. */
export const headersOfDepth = (near: Entry | undefined, depth: number): Entry[] =>
  outwardFrom(near, previousHeader, nextHeader).filter((header) => header.keys.length === depth);

/** The blank lines above a header and its comments. One that opens the file shows no habit. */
function blanksAbove(structure: Structure, header: Entry): number | undefined {
  if (!header.previous) return undefined;
  const gap = structure.source.gapBefore(header);
  let start = blockStart(structure, header);
  // A marker that touches the header is set off in its place.
  for (const { line, rule } of structure.ownership.in(gap).reverse())
    if (rule === "marker" && line.end === start) start = line.from;
  return blanksBefore(gap, start);
}

/** The blank lines that most of some headers have above them. One directly under another header counts least. */
function usualBlanks(structure: Structure, headers: readonly Entry[]): number | undefined {
  const blanksOf = (header: Entry): number | undefined => blanksAbove(structure, header);
  const afterPairs = headers.filter(({ previous }) => !previous?.isHeader);
  const model = vote(afterPairs, blanksOf, FEW_VOTERS) ?? vote(headers, blanksOf, FEW_VOTERS);
  return model && blanksOf(model);
}

const opensFamily = (header: Entry): boolean => previousHeader(header)?.keys[0]?.name !== header.keys[0]?.name;

/** The blank lines above some headers, by those that have the first key of the header before them if any has. */
export function blanksWithinFamilies(structure: Structure, headers: readonly Entry[]): number | undefined {
  return (
    usualBlanks(
      structure,
      headers.filter((header) => !opensFamily(header)),
    ) ?? usualBlanks(structure, headers)
  );
}

/** The blank lines where the headers near one change their first key. Some files have none within such a family. */
export function blanksBetweenFamilies(structure: Structure, near: Entry | undefined): number | undefined {
  return usualBlanks(structure, outwardFrom(near, previousHeader, nextHeader).filter(opensFamily));
}

/** A header with the spaces that another has inside its brackets. */
export function padHeader(header: string, like: Entry | undefined): string {
  const padding = /^\[+([ \t]*)/.exec(like?.text ?? "")?.[1];
  return padding ? header.replace(/^(\[+)(.*?)(\]+)$/, `$1${padding}$2${padding}$3`) : header;
}
