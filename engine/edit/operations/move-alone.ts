// Moves one section or one pair, and leaves the rest of its family where it is.

import { fail } from "../../base/errors.js";
import { Structure } from "../../decor/structure.js";
import { identityOf } from "../../model/equality.js";
import { type Item, List, ownEntry } from "../../model/items.js";
import { read } from "../../model/read.js";
import { refuse, resolve, select } from "../../model/resolve.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";
import { Plan } from "../plan.js";
import { spotAfter, spotBefore } from "../splice/placement.js";
import { blockStart, sectionEnd } from "../survey/lines.js";
import type { Segments } from "../targets.js";
import { Moved } from "../text/moved.js";

function onlyItem(editor: Editor, path: Segments): { item: Item; entry: Entry } {
  const [item, second] = select(editor.tables.root, path);
  if (!item || second) fail("bad-path", "With `alone`, each path must name a single item.");
  return { item, entry: ownEntry(item) ?? refuse("cannot-represent", item, "has no header or pair of its own.") };
}

/** Whether a pair comes directly after another, or a header directly after the section of another. */
export const followsDirectly = (first: Entry | undefined, second: Entry | undefined): boolean =>
  (first?.isHeader ? first.section?.last : first)?.next === second;

/** A section that passes a `[[header]]` or a dotted key can come to mean something else. */
function checkData({ source, settings }: Editor, data: string, old: string, item: Item): void {
  const { tape, diagnostics, reopenings } = read(source.text.toString(), source.version);
  if (diagnostics.length || identityOf(new Structure(tape, settings).tables.root) !== data)
    refuse("cannot-represent", item, "cannot stand there without changing the data.");
  if (reopenings.length && reopenings.length > read(old, source.version).reopenings.length)
    refuse("cannot-represent", item, "cannot stand before the dotted keys of its table: some parsers refuse that.");
}

export function moveAlone(editor: Editor, path: Segments, destination: Segments, isBefore: boolean): void {
  const { source } = editor;
  if (editor.skipsMissing && resolve(editor.tables.root, path).every(({ rest }) => rest.length)) return;
  const { item, entry } = onlyItem(editor, path);
  const other = onlyItem(editor, destination).entry;
  const isBeside = entry.list === other.list && entry.section === other.section && !!entry.keys.length;
  if (entry.isHeader ? !other.isHeader : other.isHeader || !isBeside)
    refuse("cannot-represent", item, "cannot go there: a section goes beside a section, and a pair within its table.");
  if (entry === other || (isBefore ? followsDirectly(entry, other) : followsDirectly(other, entry))) return;
  const plan = new Plan(editor);
  if (!entry.isHeader) {
    const moved = new Moved(plan, item, item.parent as Item);
    plan.addEntries((isBefore ? spotBefore : spotAfter)(source, other), [moved.entry(entry)]);
    plan.removeEntries([entry]);
    plan.commit();
    return;
  }
  const data = identityOf(editor.tables.root);
  // An element can pass another that is equal to it.
  if (editor.log && item.parent instanceof List) {
    const place = isBefore ? other.from : other.to;
    const { length: index } = item.parent.items.filter((each) => (ownEntry(each) as Entry).from < place);
    editor.log.inserted(item.parent, index, item);
  }
  const [from, to] = [blockStart(editor, entry), sectionEnd(editor, entry.section as Section)];
  plan.unownedToRemove.push(...editor.ownership.between(from, to - 1).filter(({ owner }) => !owner));
  const old = source.text.toString();
  const spot = isBefore ? { before: other } : { after: other };
  plan.addSections({ ...spot, sibling: entry, isTopLevel: true }, [
    { from, to, headers: [{ origin: entry, text: entry.text }], header: entry.text },
  ]);
  plan.removeEntries([entry, ...source.statements.pairsOf(entry.section as Section)]);
  plan.commit();
  checkData(editor, data, old, item);
}
