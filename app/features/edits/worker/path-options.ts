// The paths that complete a partly typed one.

import { formatPath, type PathSegment } from "../../../../engine/index";
import { basicString, leadingName, leadingWord, type OutlineNode } from "../../../../engine/internal";
import { shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import { childPath, findPath, isContainer, kindOf, spellingOf } from "../../../worker/outline";
import { selectorsIn } from "../../../worker/selectors";
import { disabledIn } from "../../tree/worker/commented-out";

export interface Option {
  label: string;
  detail?: string;
  apply?: string;
  boost?: number;
}

export const MOST_OPTIONS = 200;
const MOST_VISITS = 5000;

/** Sources for regular expressions. What is being typed may not be closed yet. */
export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"?|'[^']*'?`;
export const BRACKETED = String.raw`\[(?:${QUOTED}|[^\]"'])*\]?`;
const PARTS = new RegExp(`${QUOTED}|${BRACKETED}|\\.`, "g");

/** Where the last segment starts, with its `.` or `[`. */
export const lastSegmentAt = (path: string): number =>
  [...path.matchAll(PARTS)].findLast(([part]) => /^[.[]/.test(part))?.index ?? 0;

/** After `[=`, `[@=`, `[~=` or `[key=`: each value that the elements have there. */
function selectorsOfForm(parsed: ParsedText, array: OutlineNode, key: string, sign: string): PathSegment[] {
  const where = key ? [key] : [];
  return array
    .children()
    .slice(0, MOST_VISITS)
    .flatMap((element): PathSegment | [] => {
      const node = key ? element.child(key) : element;
      if (!node || isContainer(node)) return [];
      const value = node.value();
      const text = typeof value === "string" ? value : "";
      if (sign === "@") return leadingName(text) ? { where, name: leadingName(text) } : [];
      if (sign === "~") return leadingWord(text) ? { where, leadingWord: leadingWord(text) } : [];
      return { where, equals: typeof value === "string" ? basicString(value) : spellingOf(parsed, node) };
    });
}

/** An element goes by its value where it has a readable one, unless an index is being typed. */
function segmentFor({ parent, key }: OutlineNode, wantsIndex: boolean): PathSegment {
  return (!wantsIndex && parent && typeof key === "number" && selectorsIn(parent)[key]) || key;
}

/** Paths that have the typed text in them, shallow ones first, from under the part that is already a path. */
export function pathOptions(parsed: ParsedText, typed: string, endsWithIndex = false): Option[] {
  const cut = lastSegmentAt(typed);
  const found = cut ? findPath(parsed, typed.slice(0, cut)) : undefined;
  const [start, startPath] = found ? [found, typed.slice(0, cut)] : [parsed.exploration.root, "."];
  const needle = typed.toLowerCase();
  const fits = ({ label }: Option) => label.toLowerCase().includes(needle);

  const form = start.type === "array" && /^\[([\w-]*)([@~=])/.exec(typed.slice(cut));
  if (form) {
    const selectors = selectorsOfForm(parsed, start, form[1] ?? "", form[2] ?? "");
    const labels = new Set(selectors.map((selector) => childPath(startPath, selector)));
    return Array.from(labels, (label) => ({ label }))
      .filter(fits)
      .slice(0, MOST_OPTIONS);
  }

  const wantsIndex = endsWithIndex || /\[\d+\]?$/.test(typed);
  const all = { label: `${startPath}[*]`, detail: "every element", boost: 2 };
  const options: Option[] = start.type === "array" && fits(all) ? [all] : [];
  const queue = [{ parent: start, path: startPath }];
  for (const { parent, path } of queue) {
    for (const node of parent.children()) {
      const label = childPath(path, segmentFor(node, wantsIndex));
      // With nothing typed at this level, the descendants would bury the children.
      if (queue.length < MOST_VISITS && typed.length > cut + Number(cut > 0)) queue.push({ parent: node, path: label });
      const option = { label, detail: kindOf(node), boost: Number(parent === start) };
      if (fits(option)) options.push(option);
      if (options.length === MOST_OPTIONS) return options;
    }
  }
  return options;
}

/** For `enable`: what is commented out. */
export function disabledOptions(parsed: ParsedText, typed: string): Option[] {
  const needle = typed.toLowerCase();
  return disabledIn(parsed)
    .all.map(({ path, value }) => ({ label: formatPath(path), detail: value ? shorten(value, 40) : "table" }))
    .filter(({ label }) => label.toLowerCase().includes(needle))
    .slice(0, MOST_OPTIONS);
}
