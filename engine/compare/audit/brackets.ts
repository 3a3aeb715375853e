// The shape of an array or inline table: where its lines break, and what stands between its entries.
import type { Range } from "../../base/changes.js";
import type { Item } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { AuditedText } from "./audited-text.js";
import { describeItem, type Finding, type FindingKind, finding } from "./findings.js";
import type { Survivors } from "./survivors.js";

class Shape {
  /** The gap before each entry, and then the one before the closing bracket. */
  readonly gaps: Gap[];
  readonly opening: Gap;
  readonly closing: Gap;
  /** The gaps between two entries. */
  readonly inner: Gap[];

  constructor(
    { structure }: AuditedText,
    readonly list: Value,
  ) {
    this.gaps = Array.from({ length: list.entries.length + 1 }, (_, index) => structure.source.gapIn(list, index));
    this.opening = this.gaps[0] as Gap;
    this.closing = this.gaps.at(-1) as Gap;
    this.inner = this.gaps.slice(1, -1);
  }

  get isWrapped(): boolean {
    return this.gaps.some(({ hasBreak }) => hasBreak);
  }
}

type Problem = [kind: FindingKind, predicate: string, before: Range, after: Range];

/** A comment needs its line break, so one that comes or goes may bring or take one. */
const mayCompare = (gap: Gap, newGap: Gap): boolean => gap.hasComment === newGap.hasComment;

function rewrapping(survivors: Survivors, was: Shape, is: Shape): Problem | undefined {
  const problem = (predicate: string, gap: Gap, newGap: Gap): Problem => ["rewrapped", predicate, gap, newGap];
  const kept: [Gap, Gap][] = [[was.opening, is.opening], ...keptGaps(survivors, was, is), [was.closing, is.closing]];
  const broken = kept.find(([gap, newGap]) => gap.hasBreak !== newGap.hasBreak && mayCompare(gap, newGap));
  if (broken && was.isWrapped !== is.isWrapped)
    return ["rewrapped", is.isWrapped ? "was spread over several lines" : "was put on one line", was.list, is.list];
  if (broken)
    return problem(
      broken[0] === was.closing ? "has its closing bracket on another line" : "has its lines broken elsewhere",
      ...broken,
    );
  const [lead, newLead] = [was.closing, is.closing].map((gap) =>
    gap.hasBreak && !gap.lead.includes(",") ? gap.lead : undefined,
  );
  const isShifted = lead !== undefined && newLead !== undefined && lead !== newLead;
  return isShifted ? problem("has its closing bracket indented differently", was.closing, is.closing) : undefined;
}

/** The old and the new gap between each two entries that are still neighbours. */
function keptGaps(survivors: Survivors, was: Shape, is: Shape): [Gap, Gap][] {
  return was.inner.flatMap((gap): [Gap, Gap][] => {
    const [first, second] = [survivors.newEntryOf(gap.before), survivors.newEntryOf(gap.after)];
    return first && second && first.next === second ? [[gap, is.gaps[second.index] as Gap]] : [];
  });
}

function respacing(survivors: Survivors, was: Shape, is: Shape): Problem | undefined {
  const problem = (predicate: string, gap: Gap, newGap: Gap): Problem => ["respaced", predicate, gap, newGap];
  const differs = ([gap, newGap]: [Gap, Gap]): boolean => !gap.hasBreak && !newGap.hasBreak && gap.text !== newGap.text;
  const [had, has] = [was.closing.comma !== undefined, is.closing.comma !== undefined];
  const isCommaFirst = was.inner.some((gap) => gap.hasBreak && gap.lead.includes(","));
  if (had !== has && !isCommaFirst && ![was, is].some(({ closing }) => survivors.isSwitched(closing.before)))
    return problem(`${has ? "gained a" : "lost its"} trailing comma`, was.closing, is.closing);
  const padding = [[was.opening, is.opening] as [Gap, Gap], [was.closing, is.closing] as [Gap, Gap]].find(differs);
  if (padding) return problem("has other spaces inside its brackets", ...padding);
  const between = keptGaps(survivors, was, is).find(differs);
  if (between) return problem("has other spaces between its entries", ...between);
  // What a removal leaves between its neighbours must be no wider than what stood between any two.
  const widest = was.inner.reduce((most, gap) => Math.max(most, gap.hasBreak ? 0 : gap.text.length), ", ".length);
  const left = is.inner.find(
    (gap) =>
      !gap.hasBreak &&
      gap.text.length > widest &&
      ![gap.before, gap.after].some((entry) => survivors.isNew(entry as Entry)),
  );
  return left && ["respaced", "has a run of spaces between its entries", was.list, left];
}

/** How a new entry breaks the shape that all the old ones had. */
function misfit(was: Shape, is: Shape): (entry: Entry) => string | undefined {
  const isOneALine = was.gaps.slice(was.inner.length ? 1 : 0, -1).every(({ hasBreak }) => hasBreak);
  const leads = new Set(was.gaps.slice(0, -1).flatMap((gap) => (gap.hasBreak ? gap.lead : [])));
  const separators = new Set(was.inner.flatMap((gap) => (gap.hasBreak ? [] : gap.text)));
  // Several spaces in a row line up a column, which a new entry need not have.
  const hasOneSeparator = separators.size === 1 && ![...separators].some((text) => text.includes("  "));
  const hasLeadingComma = [...leads].some((lead) => lead.includes(","));
  return ({ index }) => {
    const gap = is.gaps[index] as Gap;
    const beside = [gap, is.gaps[index + 1] as Gap].filter(({ before, after }) => before && after);
    if (isOneALine && beside.some(({ hasBreak }) => !hasBreak)) return "shares a line, and the others do not";
    if (!was.isWrapped && beside.some(({ hasBreak, hasComment }) => hasBreak && !hasComment))
      return "has a line of its own, and the others do not";
    if (gap.hasBreak && leads.size && !leads.has(gap.lead) && !hasLeadingComma && !gap.lead.includes(","))
      return "is indented unlike the others";
    const isOdd = hasOneSeparator && beside.some(({ hasBreak, text }) => !hasBreak && !separators.has(text));
    return isOdd ? "is spaced unlike the others" : undefined;
  };
}

/** The findings about the brackets of an array or inline table that both texts have. */
export function auditBrackets(survivors: Survivors, old: Item, now: Item): Finding[] {
  const { before, after } = survivors;
  const [list, newList] = [old.entry?.value, now.entry?.value];
  if (!list?.entries.length || !newList || old.type !== now.type || list.text === newList.text) return [];
  const [was, is] = [new Shape(before, list), new Shape(after, newList)];
  const report = ([kind, predicate, from, to]: Problem): Finding =>
    finding(kind, `${describeItem(old)} ${predicate}.`, old, from, to);
  if (!newList.entries.length) {
    const { text, hasBreak } = is.opening;
    const isRun = !hasBreak && text.length > 1;
    return isRun ? [report(["respaced", "is left with a run of spaces", list, is.opening])] : [];
  }
  const rewrapped = rewrapping(survivors, was, is);
  if (rewrapped) return [report(rewrapped)];
  const respaced = survivors.isShuffled(old) ? undefined : respacing(survivors, was, is);
  const findings = respaced ? [report(respaced)] : [];
  const misfitOf = misfit(was, is);
  for (const entry of newList.entries) {
    const item = after.itemOf(entry) as Item;
    const how = survivors.isNew(entry) && !survivors.isSwitched(entry) && misfitOf(entry);
    if (how) findings.push(finding("misshapen", `${describeItem(item)} ${how}.`, old, list, entry));
  }
  return findings;
}
