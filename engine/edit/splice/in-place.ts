// Sections that take another path without leaving their lines, and the headers that this leaves with nothing to do.
import type { Structure } from "../../decor/structure.js";
import { headersOf, type Item, isWithin, Table } from "../../model/items.js";
import { descend } from "../../model/resolve.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Plan } from "../plan.js";
import { previousHeader } from "../survey/neighbours.js";
import { Moved } from "../text/moved.js";
import { SectionLayout } from "../text/section-text.js";

const isInArray = (item: Item | undefined): boolean =>
  !!item && (typeof item.key === "number" || isInArray(item.parent));

/**
 * Whether an item is nothing but sections, which can become those of a new table below `container` where they stand.
 * They cannot unless they stand among the container's sections, or directly after them.
 */
export function canStayInPlace({ editor }: Plan, item: Item, container: Item): boolean {
  if (item.entry || item.form === "dotted") return false;
  if (!(container instanceof Table) || container.entry || container.form === "dotted") return false;
  if (isWithin(item, container)) return true;
  const headers = headersOf(item);
  // Which element a header belongs to depends on where it stands, so all of them must follow that element's.
  const isTogether = headers.every((header, i) => !i || previousHeader(header) === headers[i - 1]);
  if (isInArray(container) && !isTogether) return false;
  const above = previousHeader(headers[0] as Entry);
  return !!above && isWithin(editor.tables.tableOf(above.section as Section), container);
}

/** Gives an item's headers a new path, spelled as in a header, and indents its sections for their new depth. */
export function renameInPlace(plan: Plan, item: Item, path: string): void {
  for (const lines of new Moved(plan, item, item.parent as Item).sectionLines(path)) {
    const layout = new SectionLayout(plan.editor, [lines], lines.headers[0]?.origin);
    for (const change of layout.changesTo(lines)) plan.changes.push(change);
  }
}

/** The header of a table that has only sub-tables, if it has no comment either. */
function needlessHeaderOf({ source, ownership }: Structure, table: Item | undefined): Entry | undefined {
  const header = table instanceof Table && table.children.size ? table.section?.header : undefined;
  if (!header || header.isArrayHeader || header.section?.last !== header) return undefined;
  const below = ownership.in(source.gapAfter(header)).filter(({ owner }) => !owner || owner !== header.next);
  return below.length || ownership.before(header).length ? undefined : header;
}

/** Once the plan is applied, drops the headers of those of some tables that have lost all their pairs to sub-tables. */
export function dropEmptiedHeaders(plan: Plan, tables: ReadonlySet<Table>): void {
  const paths = [...tables].filter(({ section }) => section?.last !== section?.header).map(({ path }) => path);
  if (!paths.length) return;
  plan.followUp((next) => {
    const { editor } = next;
    next.removeEntries(paths.flatMap((path) => needlessHeaderOf(editor, descend(editor.tables.root, path)) ?? []));
  });
}
