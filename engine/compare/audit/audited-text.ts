import { type CommentedOutKind, commentedOutLines } from "../../decor/commented-out-lines.js";
import { containerOf, isBeside, type OwnedComment } from "../../decor/policy.js";
import { type Settings, Structure } from "../../decor/structure.js";
import { type Item, orderedChildren, ownEntry } from "../../model/items.js";
import { readValid } from "../../model/read.js";
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";

export interface CommentLine {
  from: number;
  to: number;
  text: string;
  owner: Item;
  /** Where it stands to its owner. `within` is a table's or array's own room, and the document's. */
  stance: "above" | "beside" | "within";
  /** Whether it follows something on its line, be that its owner or not. */
  sharesLine: boolean;
  /** For a marker, or a line of a commented-out setting: the table or array that it stays in, whatever its owner does. */
  home: Item | undefined;
}

/** One of the two texts of an audit. */
export class AuditedText {
  readonly structure: Structure;
  readonly root: Item;
  /** The items that have an entry or header of their own, in source order. */
  readonly written: Item[];
  readonly comments: CommentLine[];
  /** By item, the comments of it and of all that it holds, as one text. */
  readonly commentTexts = new Map<Item, string>();
  private readonly byEntry = new Map<Entry | undefined, Item>();
  private readonly settingsIn = new Map<Gap, Map<GapLine, CommentedOutKind>>();

  constructor(
    readonly text: string,
    settings: Settings,
  ) {
    this.structure = new Structure(readValid(text, settings.version), settings);
    const visit = (item: Item): void => {
      const entry = ownEntry(item);
      if (entry) this.byEntry.set(entry, item);
      orderedChildren(item).forEach(visit);
    };
    this.root = this.structure.tables.root;
    visit(this.root);
    this.written = [...this.byEntry.values()].sort((a, b) => entryOf(a).from - entryOf(b).from);
    this.comments = this.structure.ownership.between(0, Infinity).map((comment) => this.lineOf(comment));
  }

  /** The item that an entry or header is the own one of. */
  itemOf(entry: Entry | undefined): Item | undefined {
    return this.byEntry.get(entry);
  }

  private homeOf({ gap, line, rule }: OwnedComment): Item | undefined {
    const { ownership, settings } = this.structure;
    if (settings.policy !== "paragraph") return undefined;
    if (!this.settingsIn.has(gap)) this.settingsIn.set(gap, commentedOutLines(gap, ownership.in(gap)));
    const kind = this.settingsIn.get(gap)?.get(line);
    if (kind === "entry") return this.itemOf(containerOf(gap)) ?? this.root;
    return kind || rule === "marker" ? this.root : undefined;
  }

  private lineOf(comment: OwnedComment): CommentLine {
    const { from, to, text, owner: entry, line } = comment;
    const owner = this.itemOf(entry) ?? this.root;
    const sharesLine = isBeside(line);
    const isBesideOwner = entry && sharesLine && from >= entry.to;
    const stance = entry && from < entry.from ? "above" : isBesideOwner ? "beside" : "within";
    const trimmed = text.trimEnd();
    for (let item = owner; item.parent; item = item.parent)
      this.commentTexts.set(item, (this.commentTexts.get(item) ?? "") + trimmed);
    return { from, to, text: trimmed, owner, stance, sharesLine, home: this.homeOf(comment) };
  }
}

/** For an item that is among the `written`. */
export const entryOf = (item: Item): Entry => ownEntry(item) as Entry;
