// Blank lines that were dropped or added between items that stay.
import type { Range } from "../../base/changes.js";
import { type Item, ownEntry } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { describeItem, type Finding, finding } from "./findings.js";
import { isInAny } from "./items.js";
import type { Survivors } from "./survivors.js";

/** The gaps from one entry to a later one. No entry stands for the start or the end of the file or the brackets. */
function gapsBetween(
  source: Source,
  list: Value | undefined,
  first: Entry | undefined,
  last: Entry | undefined,
): Gap[] | undefined {
  const gaps: Gap[] = [];
  let [before, after] = [first, first ? first.next : list ? list.entries[0] : source.statements.first];
  for (; after !== last; [before, after] = [after, after?.next]) {
    if (!after || (last && after.from > last.from)) return undefined;
    gaps.push(source.gap(before, after, list));
  }
  return [...gaps, source.gap(before, last, list)];
}

/** The lengths of the runs of blank lines in some gaps. */
function blankRuns(gaps: readonly Gap[]): number[] {
  return gaps.flatMap((gap) => {
    const runs: number[] = [];
    for (const [i, { isBlank }] of gap.lines.entries())
      if (isBlank) runs.push(gap.lines[i - 1]?.isBlank ? (runs.pop() as number) + 1 : 1);
    return runs;
  });
}

const longest = (runs: readonly number[]): number => runs.reduce((a, b) => Math.max(a, b), 0);
const total = (runs: readonly number[]): number => runs.reduce((a, b) => a + b, 0);
const commentsIn = (gaps: readonly Gap[]): string =>
  gaps.flatMap(({ comments }) => comments.map(({ text }) => text.trimEnd())).join("\n");
const rangeOf = (gaps: readonly Gap[]): Range => ({ from: (gaps[0] as Gap).from, to: (gaps.at(-1) as Gap).to });

/**
 * Between neighbours, any other number of blank lines counts. Where items came or went between the two, they may
 * bring or take blank lines, but must not join two groups, or leave more blank lines in a row than there were.
 */
function changeIn(olds: readonly Gap[], news: readonly Gap[]): "added" | "dropped" | undefined {
  const [was, is] = [blankRuns(olds), blankRuns(news)];
  if (olds.length === 1 && news.length === 1) {
    if (commentsIn(olds) !== commentsIn(news) || total(was) === total(is)) return undefined;
    return total(is) > total(was) ? "added" : "dropped";
  }
  const { before } = olds[0] as Gap;
  const { after } = olds.at(-1) as Gap;
  // A section takes along its own blank lines, and that on one side of it.
  const ends = [olds[0], olds.at(-1)] as Gap[];
  const tookSection = olds.slice(1).some((gap) => gap.before?.isHeader);
  const wasParted = tookSection ? ends.every((gap) => blankRuns([gap]).length) : was.length > 0;
  if (wasParted && !is.length && before && after && (!before.isHeader || olds.length === 1)) return "dropped";
  return news.length === 1 && !commentsIn(news) && longest(is) > longest(was) ? "added" : undefined;
}

/** `explained` are the items within whose brackets nothing more is to be reported. */
export function auditBlankLines(survivors: Survivors, explained: ReadonlySet<Item>): Finding[] {
  const { before, after } = survivors;
  const findings: Finding[] = [];
  const check = (container: Item, list?: Value, newList?: Value): void => {
    let previous: Entry | undefined;
    let isDisturbed = false;
    for (let entry = list ? list.entries[0] : before.structure.source.statements.first; ; entry = entry.next) {
      const item = before.itemOf(entry);
      if (item && !survivors.keepsPlace(item)) isDisturbed ||= survivors.isElsewhere(item);
      else {
        const [first, last] = [survivors.newEntryOf(previous), survivors.newEntryOf(entry)];
        const olds = gapsBetween(before.structure.source, list, previous, entry) as Gap[];
        const news = isDisturbed ? undefined : gapsBetween(after.structure.source, newList, first, last);
        const change = news && (previous || entry) && changeIn(olds, news);
        if (news && change) {
          const subject = item ?? before.itemOf(previous) ?? container;
          const message = `A blank line was ${change} ${item ? "before" : "after"} ${describeItem(subject)}.`;
          findings.push(finding("blank-lines", message, subject, rangeOf(olds), rangeOf(news)));
        }
        [previous, isDisturbed] = [entry, false];
      }
      if (!entry) return;
    }
  };
  check(before.root);
  for (const [old, now] of survivors.pairs) {
    const list = ownEntry(old)?.value;
    if (
      list?.isList &&
      old.type === now.type &&
      list.text.includes("\n") &&
      !isInAny(explained, old) &&
      !survivors.isRewritten(old)
    )
      check(old, list, now.entry?.value);
  }
  return findings;
}
