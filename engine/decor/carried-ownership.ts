// The owners of a text that is being edited. An edit changes a comment's neighbours, and must not change its owner.
import type { Change } from "../base/changes.js";
import { CharacterIds } from "../base/character-ids.js";
import { countWhile } from "../base/lists.js";
import type { Gap } from "../syntax/gap.js";
import type { Entry } from "../syntax/nodes.js";
import { Source } from "../syntax/source.js";
import type { Tape } from "../syntax/tape.js";
import { commentedOutLines } from "./commented-out-lines.js";
import { Ownership } from "./ownership.js";
import { containerOf, type Disabling, type OwnedComment, type Verdict } from "./policy.js";
import type { PolicyName } from "./policy-names.js";
import { type Traveller, Travellers } from "./travellers.js";

/** A verdict that outlasts edits. It names an entry by the id of its first character, and the document by none. */
interface Decision extends Omit<Verdict, "owner"> {
  owner: number | undefined;
  /** The table or array that looks after the comment while its owner is not next to it. */
  container: number | undefined;
  isBelowOwner: boolean;
  /** Where the comment stood in the text as it was read, if it did. */
  origin: number | undefined;
}

/** Says who owns a comment that an edit writes. It is given what the text alone would say. */
export type OwnerOfWritten = (comment: OwnedComment) => Verdict;

function decisionOf({ gap }: OwnedComment, verdict: Verdict, idOf: (entry: Entry) => number): Omit<Decision, "origin"> {
  const { owner, rule, isCorrected } = verdict;
  const isBelowOwner = owner === gap.before;
  const container = owner && !owner.isHeader ? containerOf(gap) : undefined;
  return { owner: owner && idOf(owner), container: container && idOf(container), rule, isCorrected, isBelowOwner };
}

/**
 * Each comment keeps the owner that it had in the text as it was read. That text is judged a gap at a time, and only
 * when one of the gap's comments is asked about. Under `prefix` and `container`, only the user's corrections last.
 */
export class CarriedOwnership extends Ownership {
  private readonly ids: CharacterIds;
  /** By the id of its `#`, each comment that was written or given away since the text was read. */
  private readonly decided = new Map<number, Decision>();
  /** What has been judged so far of the text as it was read, by offset. */
  private readonly judged = new Map<number, Decision>();
  private firstText: Source | undefined;
  /** The decisions that the running edit has replaced, and the comments that it may write again. */
  private replaced: [id: number, decision: Decision | undefined][] = [];
  private travellers: Travellers | undefined;

  constructor(
    source: Source,
    policy: PolicyName,
    private readonly tape: Tape,
  ) {
    super(source, policy);
    this.ids = new CharacterIds(tape.text.length);
  }

  override in(gap: Gap): OwnedComment[] {
    if (!gap.hasComment) return [];
    if (!this.ids.hasChanged && !this.decided.size) return super.in(gap);
    const resolve = this.resolverFor(gap);
    let byText: OwnedComment[] | undefined;
    const comments: OwnedComment[] = [];
    for (const line of gap.lines) {
      if (!line.comment) continue;
      const decision = this.decisionAt(line.comment.from);
      if (this.holds(decision)) {
        const { from, to, text } = line.comment;
        const { owner, rule, isCorrected } = resolve(decision);
        comments.push({ from, to, text, owner, rule, line, gap, isCorrected });
        continue;
      }
      byText ??= super.in(gap);
      const comment = byText[comments.length] as OwnedComment;
      // It stood within another comment until `enable` brought it out.
      if (this.policy === "paragraph") this.give(comment, comment);
      comments.push(comment);
    }
    return this.policy === "paragraph" ? this.withDefaultTaken(gap, comments) : comments;
  }

  override ownerAt(gap: Gap, offset: number): Entry | undefined {
    const decision = this.decisionAt(offset);
    return this.holds(decision) ? this.resolverFor(gap)(decision).owner : super.ownerAt(gap, offset);
  }

  override disabledBy(offset: number): Disabling | undefined {
    return this.decided.size ? this.decided.get(this.ids.at(offset))?.disabledBy : undefined;
  }

  /** What the text alone says of a gap's comments. */
  byTextIn(gap: Gap): OwnedComment[] {
    return super.in(gap);
  }

  /** Gives a comment an owner from now on. That must be the entry before it or after it, their container, or the document. */
  give(comment: OwnedComment, verdict: Verdict, origin = this.originOf(comment)): void {
    const id = this.ids.at(comment.from);
    const old = this.decided.get(id);
    this.replaced.push([id, old]);
    const decision = decisionOf(comment, verdict, ({ from }) => this.ids.at(from));
    this.decided.set(id, { ...decision, origin, disabledBy: verdict.disabledBy ?? old?.disabledBy });
    this.hasCorrections ||= !!verdict.isCorrected;
  }

  /** Starts an edit. Gives a function that takes back all that the edit decides. */
  begin(): () => void {
    const forgetChanges = this.ids.checkpoint();
    this.replaced = [];
    this.travellers = undefined;
    return () => {
      forgetChanges();
      this.restore(this.replaced.reverse());
    };
  }

  /**
   * Runs an edit of several batches. Under `prefix`, a section that the first puts at the end of the file would take the
   * closing comments from the document, and a later batch could remove them with it.
   */
  holdingClosingComments(edit: () => void): void {
    const { source, decided, ids } = this;
    const closing =
      this.policy === "prefix" ? this.in(source.gapAt(source.text.length)).filter(({ owner }) => !owner) : [];
    const earlier = closing.map(({ from }) => [ids.at(from), decided.get(ids.at(from))] as const);
    for (const comment of closing) this.give(comment, { ...comment, isCorrected: true });
    edit();
    this.restore(earlier);
  }

  /** Takes note of comments that the running edit may write elsewhere. They may be those of another text. */
  expect(comments: Iterable<OwnedComment>, { areForeign = false } = {}): void {
    this.travellers ??= new Travellers();
    for (const comment of comments) {
      const container = containerOf(comment.gap);
      const home: Traveller["home"] = areForeign
        ? undefined
        : {
            origin: this.originOf(comment),
            container: container && this.ids.at(container.from),
            disabledBy: this.disabledBy(comment.from),
          };
      this.travellers.add(comment, home);
    }
  }

  /** Follows changes, which `apply` makes to the source. `inverse` undoes them, one for one. */
  follow(changes: readonly Change[], inverse: readonly Change[], apply: () => void, ownerOf?: OwnerOfWritten): void {
    const writing = inverse.filter((_, i) => changes[i]?.insert.includes("#"));
    if (writing.length && !ownerOf) {
      const deleting = changes.filter((_, i) => inverse[i]?.insert.includes("#"));
      const isDeleted = ({ from }: OwnedComment): boolean =>
        from < (deleting[countWhile(deleting, (change) => change.from <= from) - 1]?.to ?? 0);
      this.expect(this.source.gapsAround(deleting).flatMap((gap) => this.in(gap).filter(isDeleted)));
    }
    apply();
    const firstNew = this.ids.next;
    this.ids.record(changes, inverse);
    for (const gap of this.source.gapsAround(writing)) this.decideWritten(gap, firstNew, ownerOf);
  }

  /** The comments of the text as it was read, with the user's corrections. */
  inFirstText(source: Source): OwnedComment[] {
    const corrections = new Map<number | undefined, Decision>();
    for (const decision of this.decided.values()) if (decision.isCorrected) corrections.set(decision.origin, decision);
    return new Ownership(source, this.policy).between(0, Infinity).map((comment) => {
      const decision = corrections.get(comment.from);
      if (!decision) return comment;
      const { owner: id, rule, isCorrected } = decision;
      const { gap } = comment;
      // An owner that has moved has a new id, and a comment that has moved may have been given the table where it
      // landed. In the first text, the owner stood on the same side of the comment.
      const hasMoved = this.decided.get(comment.from) !== decision;
      const standIn = rule !== "pinned" ? containerOf(gap) : decision.isBelowOwner ? gap.before : gap.after;
      const owner = id === undefined ? id : (!hasMoved && this.ids.isOriginal(id) && source.entryAt(id)) || standIn;
      return { ...comment, owner, rule, isCorrected };
    });
  }

  private restore(decisions: readonly (readonly [id: number, decision: Decision | undefined])[]): void {
    for (const [id, decision] of decisions) {
      if (decision) this.decided.set(id, decision);
      else this.decided.delete(id);
    }
  }

  private decideWritten(gap: Gap, firstNew: number, ownerOf: OwnerOfWritten | undefined): void {
    const { ids } = this;
    if (!gap.comments.some(({ from }) => ids.at(from) >= firstNew)) return;
    const place = {
      idOf: ({ from }: Entry) => ids.at(from),
      isNew: (entry: Entry | undefined) => !!entry && ids.at(entry.to - 1) >= firstNew,
      sharesLine: (entry: Entry) => !!entry.next && !this.source.gapAfter(entry).hasBreak,
    };
    for (const comment of super.in(gap)) {
      if (ids.at(comment.from) < firstNew) continue;
      const arrival = ownerOf ? undefined : this.travellers?.arrive(comment, place);
      this.give(comment, ownerOf?.(comment) ?? arrival?.verdict ?? comment, arrival?.origin);
    }
  }

  private holds(decision: Decision | undefined): decision is Decision {
    return !!decision && (this.policy === "paragraph" || !!decision.isCorrected);
  }

  private originOf({ from }: OwnedComment): number | undefined {
    const id = this.ids.at(from);
    return this.ids.isOriginal(id) ? id : this.decided.get(id)?.origin;
  }

  private decisionAt(offset: number): Decision | undefined {
    const id = this.ids.at(offset);
    const known = this.decided.get(id) ?? this.judged.get(id);
    if (known || !this.ids.isOriginal(id) || this.policy !== "paragraph") return known;
    if (this.ids.hasChanged) this.firstText ??= new Source(this.tape, this.source.version);
    const source = this.firstText ?? this.source;
    for (const comment of new Ownership(source, this.policy).in(source.gapAt(id))) {
      this.judged.set(comment.from, { ...decisionOf(comment, comment, ({ from }) => from), origin: comment.from });
    }
    return this.judged.get(id);
  }

  /** Gives a function that finds a decision's owner around a gap. One that is not there is removed, disabled or out of reach. */
  private resolverFor(gap: Gap): (decision: Decision) => Verdict {
    const container = containerOf(gap);
    const entries = [gap.after, gap.before, container];
    const ids = entries.map((entry) => entry && this.ids.at(entry.from));
    return ({ owner, container: standIn, rule, isCorrected }) => {
      const at = ids.indexOf(owner);
      if (at >= 0 || (owner === undefined && !gap.list)) return { owner: entries[at], rule, isCorrected };
      return gap.list || standIn === ids[2]
        ? { owner: container, rule: "inside" }
        : { owner: undefined, rule: "document" };
    };
  }

  /** A key that was put under its commented-out default takes that along, as it would if the file had it there. */
  private withDefaultTaken(gap: Gap, comments: OwnedComment[]): OwnedComment[] {
    const { after } = gap;
    const key = after?.keys.at(-1)?.name;
    if (!after || !key || after.isHeader || this.ids.isOriginal(this.ids.at(after.from))) return comments;
    if (comments.every(({ owner }) => owner === after || owner === gap.before) || !gap.text.includes(key))
      return comments;
    const lines = commentedOutLines(gap, comments);
    // One that has come with its default has its explanation too. What stands above that is a stranger's.
    const last = comments.at(-1) as OwnedComment;
    if (!lines.size || (last.owner === after && lines.has(last.line))) return comments;
    const byText = super.in(gap);
    return comments.map((comment, i) => {
      const isTaken = lines.has(comment.line) && byText[i]?.owner === after && !comment.isCorrected;
      return isTaken ? (byText[i] as OwnedComment) : comment;
    });
  }
}
