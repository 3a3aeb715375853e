import { isBeside, type OwnedComment } from "../decor/policy.js";
import { type Settings, Structure } from "../decor/structure.js";
import { type Item, orderedChildren, ownEntry } from "../model/items.js";
import { readValid } from "../model/read.js";
import type { Entry } from "../syntax/nodes.js";

export interface Note {
  from: number;
  to: number;
  text: string;
  owner: Item;
  isBeside: boolean;
  /** It stands above its owner or after it on its line, and not within it. */
  isAttached: boolean;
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
    const isAbove = !!entry && from < entry.from;
    const follows = !isAbove && isBeside(line);
    const isAttached = isAbove || (follows && !!entry && from >= entry.to);
    const note = { from, to, text: text.trimEnd(), owner, isBeside: follows, isAttached };
    for (let item = owner; item.parent; item = item.parent) {
      this.remarks.set(item, (this.remarks.get(item) ?? "") + note.text);
    }
    return note;
  }
}

/** For an item that is among the `written`. */
export const entryOf = (item: Item): Entry => ownEntry(item) as Entry;
