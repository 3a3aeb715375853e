// What `enable` has brought back, once the marks are off.
import { type Change, invertChanges } from "../../base/changes.js";
import { GROUP_RULES, type OwnedComment } from "../../decor/policy.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import type { Editor } from "../editor.js";

/** The outermost entries and the headers on the lines from which some applied changes took the marks. */
export function enabledEntries(source: Source, changes: readonly Change[]): Entry[] {
  const { text } = source;
  const entries: Entry[] = [];
  for (const [i, { from }] of invertChanges({ slice: () => "" }, changes).entries()) {
    const { from: oldFrom, to, insert } = changes[i] as Change;
    const start = text.lineStart(from);
    // A change that is no mark at the start of a line mends a comma.
    if (start < (entries.at(-1)?.to ?? 0) || to === oldFrom || insert.includes(",") || text.slice(start, from).trim())
      continue;
    let at = from;
    while (/[ \t,]/.test(text.slice(at, at + 1))) at++;
    let entry = source.entryAt(at);
    for (; entry && entry.from >= at; entry = source.gapAfter(entry).hasBreak ? undefined : entry.next) {
      entries.push(entry);
    }
  }
  return entries;
}

/** An explanation was the commented-out setting's, which only its container could stand in for. Now it is the entry's. */
export function handOverExplanations({ source, ownership, settings }: Editor, entries: readonly Entry[]): void {
  if (settings.policy !== "paragraph") return;
  const enabled = new Set<Entry | undefined>(entries);
  const isSettled = ({ owner, gap, rule, isCorrected }: OwnedComment): boolean =>
    !!isCorrected ||
    GROUP_RULES.includes(rule) ||
    (!!owner && (owner === gap.after || enabled.has(owner) || rule === "same-line"));
  for (const gap of source.gapsAround(entries.map(({ from, to }) => ({ from: from - 1, to })))) {
    const byText = ownership.byTextIn(gap);
    ownership.in(gap).forEach((comment, i) => {
      const verdict = byText[i] as OwnedComment;
      if (!isSettled(comment) && (enabled.has(verdict.owner) || verdict.owner === comment.owner))
        ownership.give(comment, verdict);
    });
  }
}
