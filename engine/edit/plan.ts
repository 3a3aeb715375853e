import { byPosition, mapCharacters } from "../base/changes.js";
import { containerOf, isBeside, type OwnedComment, runsOf, textsOf } from "../decor/policy.js";
import { entriesOf, headersOf, type Item } from "../model/items.js";
import type { Gap } from "../syntax/gap.js";
import type { Entry, Section } from "../syntax/nodes.js";
import { keepCommentColumns } from "./habits/alignment.js";
import { LocalStyle, lastEntryIn } from "./habits/local-style.js";
import type { Block, EntryText } from "./pieces.js";
import { type NewEntries, type NewSections, writeAdditions } from "./splice/additions.js";
import { cut } from "./splice/cut.js";
import type { EntrySpot, SectionSpot } from "./splice/spots.js";
import { Writer } from "./splice/writer.js";
import { survivorsAmong } from "./survey/commented-out.js";
import type { Survey } from "./survey/survey.js";

/** Who gets a comment that is kept when the entry after a gap goes. */
const keeperOf = (gap: Gap): Entry | undefined => (gap.after?.isHeader ? undefined : containerOf(gap));

/**
 * One edit, with all of its matches, decided against the text as it stands and then applied in two batches.
 * New text comes first, so that it can copy the style of what it replaces. Then the removals follow.
 */
export class Plan extends Writer implements Survey {
  private readonly entries: NewEntries[] = [];
  private readonly sections: NewSections[] = [];
  private readonly removed: Entry[] = [];
  /** Comments that go although no removed entry owns them. */
  readonly unownedToRemove: OwnedComment[] = [];
  private readonly followUps: ((plan: Plan) => void)[] = [];
  private memos: Map<unknown, Map<Item, unknown>> | undefined;

  private readonly findStyle = (container: Item): LocalStyle =>
    new LocalStyle(this.editor.source, lastEntryIn(this.editor.source, container));

  addEntries(spot: EntrySpot, entries: readonly EntryText[]): void {
    this.entries.push([spot, entries]);
  }

  addSections(spot: SectionSpot, blocks: readonly Block[]): void {
    this.sections.push([spot, blocks]);
  }

  /** Removes an item with all of its parts, and the comments that they own. */
  remove(item: Item): void {
    this.removeEntries(entriesOf(item));
    for (const header of headersOf(item)) {
      this.removeEntries([header]);
      this.removeEntries(this.editor.source.statements.pairsOf(header.section as Section));
    }
  }

  removeEntries(entries: readonly Entry[]): void {
    for (const entry of entries) this.removed.push(entry);
  }

  /** Plans more once this plan has been applied: text that moves cannot be changed in the same batch. */
  followUp(planMore: (plan: Plan) => void): void {
    this.followUps.push(planMore);
  }

  once<T, Subject extends Item>(find: (item: Subject, survey: Survey) => T, item: Subject): T {
    this.memos ??= new Map();
    const memo = this.memos.get(find) ?? new Map<Item, unknown>();
    this.memos.set(find, memo);
    if (!memo.has(item)) memo.set(item, find(item, this));
    return memo.get(item) as T;
  }

  /** The habits of the file at the end of a table or array. */
  styleIn(container: Item): LocalStyle {
    return this.once(this.findStyle, container);
  }

  /** Gives a function that forgets whatever is planned from now on. */
  checkpoint(): () => void {
    const lists = [this.changes, this.entries, this.sections, this.removed, this.unownedToRemove, this.followUps];
    const lengths = lists.map((list) => list.length);
    return () => {
      for (const [i, list] of lists.entries()) list.length = lengths[i] as number;
    };
  }

  commit(keepComments = false): void {
    if (!this.followUps.length) this.apply(keepComments);
    else
      this.editor.ownership.holdingClosingComments(() => {
        this.apply(keepComments);
        const next = new Plan(this.editor);
        for (const planMore of this.followUps) planMore(next);
        next.commit();
      });
  }

  private apply(keepComments: boolean): void {
    const { editor, removed } = this;
    if (this.entries.length || this.sections.length) writeAdditions(this, this.entries, this.sections);
    const leaving = removed.length ? this.commentsOfRemoved(keepComments) : [];
    const going = keepComments ? leaving : this.withoutSurvivors(leaving);
    if (this.changes.some(({ insert }) => insert.includes("#"))) {
      editor.ownership.expect([...leaving, ...removed.flatMap((entry) => editor.ownership.within(entry))]);
    }
    const offsets = removed.map((entry) => entry.from);
    const changes = keepCommentColumns(editor.source.text, this.changes.sort(byPosition));
    editor.apply(changes, keepComments ? ({ gap }) => ({ owner: keeperOf(gap), rule: "inside" }) : undefined);
    if (!removed.length) return;
    const entries = mapCharacters(offsets, changes).map((offset) => editor.source.entryAt(offset) as Entry);
    const comments = new Set(
      mapCharacters(
        going.map(({ from }) => from).sort((a, b) => a - b),
        changes,
      ),
    );
    const writer = new Writer(editor);
    cut(writer, entries, (offset) => comments.has(offset));
    writer.eraseRemaining([...comments]);
    editor.apply(keepCommentColumns(editor.source.text, writer.changes.sort(byPosition)));
  }

  /** The comments that go with the removed entries. To keep one that shares a line, it is written anew above that line. */
  private commentsOfRemoved(keep: boolean): OwnedComment[] {
    const { source, ownership } = this.editor;
    const removed = new Set<Entry | undefined>(this.removed.sort(byPosition));
    const going = [...this.unownedToRemove];
    for (const entry of this.removed) {
      const before = removed.has(entry.previous) ? [] : ownership.in(source.gapBefore(entry));
      const after = ownership.in(source.gapAfter(entry));
      const leaves = ({ owner, line }: OwnedComment): boolean => removed.has(owner) && (!keep || isBeside(line));
      const comments = [...before.filter(leaves), ...(keep ? ownership.within(entry) : []), ...after.filter(leaves)];
      for (const comment of comments) going.push(comment);
      if (keep) this.hoist(entry, textsOf(comments));
    }
    return going;
  }

  /** A commented-out setting outlives its neighbours. It leaves its place only if this plan writes it elsewhere. */
  private withoutSurvivors(comments: OwnedComment[]): OwnedComment[] {
    const survivors = comments.length ? survivorsAmong(this.editor, comments, new Set(this.removed)) : [];
    if (!survivors.length) return comments;
    const written = new Set(this.changes.flatMap(({ insert }) => insert.split("\n").map((line) => line.trim())));
    const staying = new Set<OwnedComment>();
    for (const run of runsOf(survivors)) {
      if (!run.every(({ text }) => written.has(text.trim()))) for (const comment of run) staying.add(comment);
    }
    return comments.filter((comment) => !staying.has(comment));
  }
}
