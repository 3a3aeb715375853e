import { isBeside, type OwnedComment } from "../../decor/policy.js";
import { type Settings, Structure } from "../../decor/structure.js";
import { type Item, orderedChildren, ownEntry } from "../../model/items.js";
import { readValid } from "../../model/read.js";
import type { Entry } from "../../syntax/nodes.js";

export interface Note {
  from: number;
  to: number;
  text: string;
  owner: Item;
  /** Where it stands to its owner. `within` is a table's or array's own room, and the document's. */
  stance: "above" | "beside" | "within";
  /** Whether it follows something on its line, be that its owner or not. */
  sharesLine: boolean;
}

/** One of the two texts of an audit. */
export class Side {
  readonly root: Item;
  /** The items that have an entry or header of their own, in source order. */
  readonly written: Item[];
  readonly notes: Note[];
  /** By item, the comments of it and of all that it holds, as one text. */
  readonly remarks = new Map<Item, string>();

  constructor(
    readonly text: string,
    settings: Settings,
  ) {
    const { tables, ownership } = new Structure(readValid(text, settings.version), settings);
    const byEntry = new Map<Entry | undefined, Item>();
    const visit = (item: Item): void => {
      const entry = ownEntry(item);
      if (entry) byEntry.set(entry, item);
      orderedChildren(item).forEach(visit);
    };
    this.root = tables.root;
    visit(this.root);
    this.written = [...byEntry.values()].sort((a, b) => entryOf(a).from - entryOf(b).from);
    this.notes = ownership.between(0, Infinity).map((it) => this.noteOf(it, byEntry.get(it.owner) ?? this.root));
  }

  private noteOf({ from, to, text, owner: entry, line }: OwnedComment, owner: Item): Note {
    const sharesLine = isBeside(line);
    const stance = !entry
      ? "within"
      : from < entry.from
        ? "above"
        : sharesLine && from >= entry.to
          ? "beside"
          : "within";
    const note: Note = { from, to, text: text.trimEnd(), owner, stance, sharesLine };
    for (let item = owner; item.parent; item = item.parent) {
      this.remarks.set(item, (this.remarks.get(item) ?? "") + note.text);
    }
    return note;
  }
}

/** For an item that is among the `written`. */
export const entryOf = (item: Item): Entry => ownEntry(item) as Entry;
