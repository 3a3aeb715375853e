import { invertChanges, type Range } from "../../base/changes.js";
import { excerpt, TomlError } from "../../base/errors.js";
import { containerOf, type OwnedComment, type Verdict } from "../../decor/policy.js";
import { entriesOf, headersOf, type Item, List } from "../../model/items.js";
import { formatPath } from "../../model/path.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import { type Disabled, findDisabled, idOf, stepsTo } from "../disabled/find.js";
import { logDisabled } from "../disabled/log.js";
import { linesIn, marksFor, stretchesOf } from "../disabled/marks.js";
import type { Editor } from "../editor.js";
import { planFor, type Segments } from "../targets.js";

/**
 * What is commented out within some tables already. It gains a second `#`, or `enable` could not tell it from the rest.
 *
 *     [log]              # [log]
 *     # level = 1        # # level = 1
 */
function disabledWithin(editor: Editor, tables: readonly Item[], headers: ReadonlySet<Entry | undefined>): Range[] {
  const ids = new Set(tables.map((table) => idOf(stepsTo(table))));
  const length = tables[0]?.path.length;
  const within = new Set<Disabled | undefined>(
    findDisabled(editor).filter(({ steps }) => ids.has(idOf(steps.slice(0, length)))),
  );
  return stretchesOf(within as Set<Disabled>, ({ header, gap }) => {
    const live = gap.before?.section?.header;
    return within.has(header) ? header : !header && headers.has(live) ? live : undefined;
  });
}

/** Nothing marks the end of a commented-out table, so what is disabled after one reads as a part of it. */
function warnOfHeader(editor: Editor, marked: ReadonlySet<number>): void {
  const item = findDisabled(editor, { byTextAlone: true }).find(
    ({ from, header }) => marked.has(from) && header && !marked.has(header.from),
  );
  if (!item?.header) return;
  const message = `${excerpt(item.text)} now reads as a part of ${excerpt(item.header.text)} above it, also to \`enable\` in a later run.`;
  editor.warnings.push({ code: "ambiguous", message });
}

export function disable(editor: Editor, path: Segments): void {
  const { source } = editor;
  const items: Item[] = [];
  planFor(editor, path, (_, match) => {
    const item = reached(match);
    if (!item.parent) refuse("bad-path", item, "cannot be disabled as a whole. `disable *` disables everything in it.");
    for (const entry of entriesOf(item)) {
      if (!entry.list || (source.gapBefore(entry).hasBreak && source.gapAfter(entry).hasBreak)) continue;
      const advice = item.parent instanceof List ? "Style its array as `multi-line`" : "Give each key a line";
      refuse("cannot-represent", item, `shares its line, and a comment would take the rest too. ${advice} first.`);
    }
    items.push(item);
  });
  const headers = items.flatMap(headersOf);
  const tables = items.filter((item) => !item.entry);
  const entryLines = items.flatMap(entriesOf).flatMap((entry) => linesIn(source, entry));
  const sectionLines = [
    ...headers.map(({ from, section }) => ({ from, to: section?.last?.to ?? from })),
    ...(tables[0] ? disabledWithin(editor, tables, new Set(headers)) : []),
  ].flatMap((range) => linesIn(source, range));
  const changes = marksFor(source, [...entryLines, ...sectionLines]);
  const markAt = new Map<number, number>();
  for (const [i, { from }] of invertChanges(source.text, changes).entries()) {
    if (changes[i]?.from === changes[i]?.to) markAt.set(changes[i]?.from as number, from);
  }
  const ofEntries = new Set(entryLines.map(({ from }) => markAt.get(from)));
  const disabledBy = { order: editor.editCount, path: formatPath(path) };
  const ownerOf = ({ from, gap }: OwnedComment): Verdict => {
    const isInContainer = ofEntries.has(from) || gap.list || (gap.after && !gap.after.isHeader);
    return { owner: isInContainer ? containerOf(gap) : undefined, rule: "commented-out", disabledBy };
  };
  const mayFollowHeader = tables[0] || items.some(({ entry }) => entry && source.gapBefore(entry).text.includes("["));
  logDisabled(editor, items);
  try {
    editor.apply(changes, ownerOf);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    refuse("cannot-represent", items[0] as Item, "has its comma on another line, which would be left over.");
  }
  if (mayFollowHeader) warnOfHeader(editor, new Set(markAt.values()));
}
