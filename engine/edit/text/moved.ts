import type { OwnedComment } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { headersOf, type Item, ownEntry, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import { commentColumnOf } from "../habits/alignment.js";
import type { LocalStyle } from "../habits/local-style.js";
import { padHeader } from "../habits/sections.js";
import type { Block, EntryText, SectionLines } from "../pieces.js";
import { blocksOf } from "../survey/lines.js";
import { Lifted } from "./lift.js";

/** What a move needs of its plan. */
interface Mover {
  readonly editor: Structure;
  readonly unownedToRemove: OwnedComment[];
  styleIn(container: Item): LocalStyle;
}

/** Within one file, sections travel as the lines that they are, and an entry keeps its line ending. */
export class Moved extends Lifted {
  constructor(
    private readonly plan: Mover,
    item: Item,
    private readonly destination: Item,
  ) {
    super(plan.editor, item, plan.styleIn(destination));
  }

  override entry(entry: Entry, key?: string, above?: string[]): EntryText {
    const { item } = this;
    const { source } = this.structure;
    const staysAmongSiblings =
      this.destination === item.parent &&
      (item.entry === entry || (item instanceof Table && item.dottedPairs?.has(entry)));
    const commentColumn = staysAmongSiblings ? commentColumnOf(source, entry) : undefined;
    return { ...super.entry(entry, key, above), lineEnding: source.lineEnding(entry.to), commentColumn };
  }

  /** Without a path, the headers stay as they are spelled. */
  override existingSections(path?: string, isElement = false): Block[] {
    const { structure, item } = this;
    const isHeaderLate = item.form === "section" && headersOf(item)[0] !== ownEntry(item);
    if (path && isElement && isHeaderLate) return super.existingSections(path, true);
    const blocks = this.sectionLines(path, isElement);
    for (const { from, to } of blocks) {
      for (const comment of structure.ownership.between(from, to - 1)) {
        if (!comment.owner) this.plan.unownedToRemove.push(comment);
      }
    }
    return isElement && item.form === "implied" ? [{ header: `[[${path}]]`, pairs: [] }, ...blocks] : blocks;
  }

  /** The runs of lines that its sections fill, with their headers under a new path. */
  sectionLines(path?: string, isElement = false): SectionLines[] {
    return blocksOf(this.structure, headersOf(this.item)).map(({ from, to, headers: origins }) => {
      const headers = origins.map((origin) => ({
        origin,
        text: path ? padHeader(this.headerText(origin, path, isElement), origin) : origin.text,
      }));
      return { from, to, headers, header: headers[0]?.text ?? "" };
    });
  }
}
