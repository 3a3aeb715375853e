// Pairs each value with the layout rule that applies to it, and puts the keys in order.

import { identityOf } from "../model/equality.js";
import { isLiteral, isWildcard, type PathSegment, parsePath, selectsString } from "../model/path.js";
import { readGiven } from "../model/typed.js";
import { type Given, toGiven } from "../values/given.js";
import { compareText } from "../values/order.js";
import { spellComment } from "../values/strings.js";
import type { Segment } from "../values/types.js";
import { checkRule, type Layout, type LayoutRule } from "./layout.js";

export interface ArrangedItem extends LayoutRule {
  given: Given;
  path: Segment[];
  /** The lines of its comment, each with its `#`. */
  notes: string[];
  children: ArrangedItem[];
}

type Pattern = [segments: PathSegment[], rule: LayoutRule];

function matches(segment: PathSegment | undefined, key: Segment, given: Given, siblings: number): boolean {
  if (segment === undefined) return false;
  if (isLiteral(segment)) return segment === key || (typeof key === "number" && segment === key - siblings);
  if (isWildcard(segment)) return true;
  let found: Given | undefined = typeof key === "number" ? given : undefined;
  for (const part of segment.where) found = found?.type === "table" ? found.entries.get(part) : undefined;
  if (!("equals" in segment)) return found?.type === "string" && selectsString(segment, found.value);
  return !!found && identityOf(found) === identityOf(readGiven(segment.equals, 0, "1.1").given);
}

function entriesOf(given: Given, { first = [], sort }: LayoutRule): [Segment, Given][] {
  if (given.verbatim) return [];
  if (given.type !== "table") return given.type === "array" ? [...given.items.entries()] : [];
  const rank = (key: string): number => (first.includes(key) ? first.indexOf(key) : first.length);
  return [...given.entries].sort(([a], [b]) => rank(a) - rank(b) || (sort ? compareText(a, b) : 0));
}

export function plan(data: unknown, { at, omitNullish, ...options }: Omit<Layout, "version">): ArrangedItem {
  const { comment, blankLines, ...defaults } = checkRule(options);

  /** `patterns` are those that fit the path so far. */
  function visit(
    value: unknown,
    given: Given,
    path: Segment[],
    inherited: LayoutRule,
    patterns: Pattern[],
  ): ArrangedItem {
    const rule = { ...defaults, ...inherited };
    for (const [segments, own] of patterns) if (segments.length === path.length) Object.assign(rule, own);
    if (typeof at === "function") Object.assign(rule, checkRule(at([...path], value)));
    const written = given.json ?? value;
    const children = entriesOf(given, rule).map(([key, child], _, { length }) =>
      visit(
        written instanceof Map ? written.get(key) : (written as Record<Segment, unknown>)[key],
        child,
        [...path, key],
        { quotes: rule.quotes, radix: rule.radix, indent: rule.indent },
        patterns.filter(([segments]) => matches(segments[path.length], key, child, length)),
      ),
    );
    const notes = rule.comment ? rule.comment.split(/\r?\n/).map(spellComment) : [];
    return Object.assign(rule, { given, path, notes, children });
  }

  const patterns = Object.entries(at ?? {}).map(([path, rule]): Pattern => [parsePath(path), checkRule(rule)]);
  return visit(data, toGiven(data, [], { omitNullish }), [], { comment }, patterns);
}
