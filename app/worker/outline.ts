import { formatPath, type PathSegment, parsePath } from "../../engine/index";
import type { OutlineNode } from "../../engine/internal";
import type { Span } from "../shared/spans";
import type { ParsedText } from "../text/parsed-text";

/** Marking more parts of one item than these would tell nobody anything. */
const MOST_SPANS = 2000;

const KINDS: Partial<Record<OutlineNode["form"], string>> = {
  root: "root table",
  section: "section",
  implied: "implied table",
  dotted: "dotted table",
  sections: "array of tables",
};

export const isContainer = ({ type }: OutlineNode): boolean => type === "table" || type === "array";

export const kindOf = ({ form, type }: OutlineNode): string =>
  KINDS[form] ?? (type === "table" ? "inline table" : type.replace("-", " "));

/** As a script names it. */
export const pathOf = ({ path }: Pick<OutlineNode, "path">): string => formatPath(path) || ".";

export const childPath = (path: string, segment: PathSegment): string =>
  (path === "." ? "" : typeof segment === "string" ? `${path}.` : path) + formatPath([segment]);

/** A header has no indices: it goes on from the latest element of each array on its way. */
export const headerKeys = ({ path }: OutlineNode): string => formatPath(path.filter((key) => typeof key === "string"));

export const headerFor = (node: OutlineNode): string =>
  typeof node.key === "number" || node.form === "sections" ? `[[${headerKeys(node)}]]` : `[${headerKeys(node)}]`;

/** The value as it is written, where it is written in one piece. */
export const spellingOf = (parsed: ParsedText, { valueRange }: OutlineNode): string =>
  valueRange ? parsed.slice(valueRange) : "";

export const spansOf = (node: OutlineNode | undefined): Span[] =>
  node?.parent
    ? node
        .ranges()
        .slice(0, MOST_SPANS)
        .map(({ from, to }) => ({ from, to }))
    : [];

/** Nothing where the path is bad, names no item or names several. */
export function findPath({ exploration }: ParsedText, path: string): OutlineNode | undefined {
  try {
    const [node, another] = exploration.select(parsePath(path));
    return another ? undefined : node;
  } catch {
    return undefined;
  }
}
