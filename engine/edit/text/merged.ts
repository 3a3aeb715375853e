import type { Structure } from "../../decor/structure.js";
import type { Item } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { LocalStyle } from "../habits/local-style.js";
import { Lifted } from "./lift.js";

/** An item of another text, as `merge` brings it. */
export class Merged extends Lifted {
  /** `standing` are the comment lines that its new place has already, which it does not repeat. */
  constructor(
    structure: Structure,
    item: Item,
    style: LocalStyle,
    private readonly standing: ReadonlySet<string> = new Set(),
  ) {
    super(structure, item, style);
  }

  /** The document's own comments among a table's entries, such as a marker, have no other way to come along. */
  protected override ownersOfLinesIn(container: Entry | undefined): (Entry | undefined)[] {
    return [container, undefined];
  }

  protected override linesAbove(
    entry: Entry,
    owners: readonly (Entry | undefined)[],
    followsNeighbour?: boolean,
  ): string[] {
    const lines = super.linesAbove(entry, owners, followsNeighbour);
    const isNew = (line: string): boolean => /[^#\s]/.test(line) && !this.standing.has(line.trim());
    if (!lines.some((line) => this.standing.has(line.trim()))) return lines;
    const first = lines.findIndex(isNew);
    // An empty `#` stays only between two lines that do.
    return lines.filter((line, i) => !line || isNew(line) || (line.trim() === "#" && first >= 0 && i > first));
  }
}
