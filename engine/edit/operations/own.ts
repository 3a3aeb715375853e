// The user's corrections of who owns a comment. They change no text, only what later edits do with it.
import { containerOf, isBeside, isDirective, type OwnedComment, runsOf } from "../../decor/policy.js";
import { carrierOf, entriesOf, type Item, ownEntry } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";
import { planFor, type Segments } from "../targets.js";

export const OWNED_PLACES = ["above", "below"] as const;
export type OwnedPlace = (typeof OWNED_PLACES)[number];

/** A gap's comments that have a line to themselves, in runs. */
const runsIn = ({ ownership }: Editor, gap: Gap): OwnedComment[][] =>
  runsOf(ownership.in(gap).filter(({ line }) => !isBeside(line) && !isDirective(gap, line)));

function runDirectlyBelow(editor: Editor, entry: Entry): OwnedComment[] | undefined {
  const gap = editor.source.gapAfter(entry);
  const [run] = runsIn(editor, gap);
  const above = gap.lines.filter(({ from }) => from < (run?.[0]?.line.from ?? 0));
  return above.some(({ isBlank }) => isBlank) ? undefined : run;
}

const entryOf = (item: Item): Entry =>
  carrierOf(item) ?? refuse("bad-path", item, "owns every comment that nothing else does. Use `disown` on an item.");

export function own(editor: Editor, path: Segments, place: OwnedPlace): void {
  planFor(editor, path, (_, match) => {
    const item = reached(match);
    const first = entryOf(item);
    const owner = place === "above" ? first : (entriesOf(item).at(-1) ?? first);
    const run =
      place === "above"
        ? runsIn(editor, editor.source.gapBefore(owner)).at(-1)
        : (runDirectlyBelow(editor, owner) ??
          (owner.isHeader && runDirectlyBelow(editor, owner.section?.last as Entry)));
    if (!run) refuse("not-found", item, `has no comment ${place === "above" ? "above" : "directly below"} it.`);
    for (const comment of run) editor.ownership.give(comment, { owner, rule: "pinned", isCorrected: true });
  });
}

export function disown(editor: Editor, path: Segments): void {
  const { source, ownership } = editor;
  planFor(editor, path, (_, match) => {
    const item = reached(match);
    const entry = entryOf(item);
    const gap = source.gapBefore(entry);
    const container = containerOf(gap);
    // Above a header, the table that the lines stand in is mostly another than the item's own.
    const owner = !entry.isHeader || container === ownEntry(item.parent as Item) ? container : undefined;
    const rule = entry.isHeader && !owner ? "document" : "inside";
    for (const comment of ownership.above(entry)) ownership.give(comment, { owner, rule, isCorrected: true });
  });
}
