import { applyChanges } from "../../base/changes.js";
import type { OwnedComment } from "../../decor/policy.js";
import type { Structure } from "../../decor/structure.js";
import { headersOf, type Item, ownEntry } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { LocalStyle } from "../habits/local-style.js";
import type { Block } from "../pieces.js";
import { blocksOf } from "../survey/lines.js";
import { Lifted } from "./lift.js";

/** What a move needs of its plan. */
interface Mover {
  readonly editor: Structure;
  readonly unownedToRemove: OwnedComment[];
  styleIn(container: Item): LocalStyle;
}

/** Within one file, sections travel as the lines that they are. */
export class Moved extends Lifted {
  constructor(
    private readonly plan: Mover,
    item: Item,
    destination: Item,
  ) {
    super(plan.editor, item, plan.styleIn(destination));
  }

  /** Without a path, the headers stay as they are spelled. */
  override existingSections(path?: string, isElement = false): Block[] {
    const { structure, item } = this;
    const all = headersOf(item);
    const isHeaderLate = item.form === "section" && all[0] !== ownEntry(item);
    if (path && isElement && isHeaderLate) return super.existingSections(path, true);
    const blocks = blocksOf(structure, all).map(({ from, to, headers }) => {
      for (const comment of structure.ownership.between(from, to - 1)) {
        if (!comment.owner) this.plan.unownedToRemove.push(comment);
      }
      const changes = headers.map((header) => ({
        from: header.from,
        to: header.to,
        insert: path ? this.headerText(header, path, isElement) : header.text,
      }));
      const lines = applyChanges(structure.source.text.slice(from, to), changes, from);
      return { lines, header: changes[0]?.insert ?? "", origin: headers[0] as Entry };
    });
    return isElement && item.form === "implied" ? [{ header: `[[${path}]]`, pairs: [] }, ...blocks] : blocks;
  }
}
