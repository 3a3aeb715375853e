// What became of each comment line. Ownership can change with a comment's neighbours, as when a heading is left
// over one entry, so a comment that stands where it stood is never a finding.
import { excerpt } from "../../base/errors.js";
import { countWhile, listIn } from "../../base/lists.js";
import { unicodePattern } from "../../base/unicode.js";
import type { Fate } from "../../decor/fate.js";
import { type Item, ownEntry } from "../../model/items.js";
import { type AuditedText, type CommentLine, entryOf } from "./audited-text.js";
import { Counterparts } from "./counterparts.js";
import { describeItem, type Finding, finding } from "./findings.js";
import { type ItemAudit, isInAny } from "./items.js";
import { Switched } from "./switches.js";

/** The nearest of the items that start before a comment, and after it. */
function neighbours(items: readonly Item[], { from }: CommentLine): (Item | undefined)[] {
  const index = countWhile(items, (item) => entryOf(item).from < from);
  return [items[index - 1], items[index]];
}

/** What a comment follows on its line, or else stands above. */
const touchedBy = (comment: CommentLine, { written }: AuditedText): Item | undefined =>
  neighbours(written, comment)[comment.sharesLine ? 0 : 1];

export interface Placed extends CommentLine {
  /** Its owner, and its nearest neighbours that both texts have, as numbers that the texts share. */
  place: Record<"owner" | "previous" | "next", number | undefined>;
  /** The comments with its text between the same neighbours, itself among them. */
  equals: CommentLine[];
}

function placesIn({ comments, written }: AuditedText, numbers: ReadonlyMap<Item | undefined, number>): Placed[] {
  const shared = written.filter((item) => numbers.has(item));
  const byPlace = new Map<string, CommentLine[]>();
  return comments.map((comment) => {
    const [previous, next] = neighbours(shared, comment).map((item) => numbers.get(item));
    const equals = listIn(byPlace, `${[previous, next, comment.text]}`);
    equals.push(comment);
    return { ...comment, equals, place: { owner: numbers.get(comment.owner), previous, next } };
  });
}

/** What a comment must share with its counterpart beside its text, from the surest to the least. */
const ROUNDS: ((comment: Placed) => unknown)[] = [
  ({ place }) => Object.values(place),
  ({ place, stance }) => [place.owner, stance === "within" && place.previous],
  ({ place }) => place.next,
  ({ place }) => place.previous,
  ({ place }) => place.owner,
  () => "",
];

const hasWords = (text: string): boolean => unicodePattern(String.raw`[\p{L}\p{N}]`).test(text);

export class CommentAudit {
  readonly findings: Finding[] = [];
  /** The comments that stand where they stood. */
  readonly inPlace: [old: Placed, now: Placed][] = [];
  readonly switchedOn: Switched;
  readonly switchedOff: Switched;
  private readonly pairs = new Counterparts<Placed>();
  private readonly remarked = new Counterparts<Placed>();

  constructor(
    private readonly before: AuditedText,
    private readonly after: AuditedText,
    private readonly items: ItemAudit,
  ) {
    const [olds, news] = this.pairUp();
    const fresh = news.filter((comment) => !this.pairs.oldOf.has(comment));
    const gone = olds.filter((comment) => !this.pairs.newOf.has(comment));
    this.switchedOn = new Switched(after, items.added, gone);
    this.switchedOff = new Switched(before, items.removed, fresh);
    if (this.switchedOn.items.size) this.pairRemarked(gone, fresh, new Set(gone));
    if (this.switchedOff.items.size) this.pairRemarked(gone, fresh, new Set(fresh));
    for (const old of olds) this.judge(old, this.pairs.newOf.get(old));
    const kept = new Map([...this.pairs.newOf.keys()].map((old) => [old.text, old]));
    for (const comment of fresh) this.judgeNew(comment, kept.get(comment.text));
  }

  /** The comments within a table gain or lose a mark with its other lines. `marked` are those that would have it. */
  private pairRemarked(gone: Placed[], fresh: Placed[], marked: ReadonlySet<Placed>): void {
    this.remarked.addByKey(gone, fresh, (each) => (marked.has(each) ? each.text.replace(/^#+\s*/, "") : each.text));
  }

  private pairUp(): [Placed[], Placed[]] {
    const { newOf } = this.items.sure;
    const numbers = new Map<Item | undefined, number>();
    for (const [old, now] of newOf)
      if (!ownEntry(old) === !ownEntry(now)) numbers.set(old, numbers.size).set(now, numbers.get(old) as number);
    const [olds, news] = [placesIn(this.before, numbers), placesIn(this.after, numbers)];
    // Between two items, as many equal lines as before are the same lines, whoever owns them now.
    this.pairs.addByKey(
      olds,
      news,
      ({ place, equals, text }) => `${[place.previous, place.next, equals.length, text]}`,
    );
    // Otherwise, where a text such as `#` is there twice, the one whose owner stays has the first claim.
    for (const claimants of [olds.filter(({ owner }) => newOf.has(owner)), olds])
      for (const round of ROUNDS) this.pairs.addByKey(claimants, news, (comment) => `${round(comment)}${comment.text}`);
    return [olds, news];
  }

  private report(fate: Fate, predicate: string, old: CommentLine | undefined, now?: CommentLine): Finding {
    const { text, owner } = (old ?? now) as CommentLine;
    const message = `The comment ${excerpt(text)} of ${describeItem(owner)} ${predicate}.`;
    this.findings.push(finding(`comment-${fate}`, message, owner, old, now));
    return this.findings.at(-1) as Finding;
  }

  private judge(old: Placed, now: Placed | undefined): void {
    const owner = this.items.sure.newOf.get(old.owner);
    if (!now) {
      if (this.switchedOn.has(old)) this.report("removed", "was switched on", old);
      else if (this.remarked.newOf.has(old)) this.report("removed", "was switched with the lines around it", old);
      else if (owner) this.report("lost", "was lost", old);
      else this.report("removed", "went with it", old);
    } else if (this.isInPlace(old, now, owner)) this.inPlace.push([old, now]);
    else if (this.followsOwner(old, now, owner)) return;
    else if (owner === now.owner) this.report("moved", "was moved", old, now);
    else this.report("reassigned", `now belongs to ${describeItem(now.owner)}`, old, now);
  }

  private isInPlace(old: Placed, now: Placed, owner: Item | undefined): boolean {
    const hasSameNeighbour = old.place.previous === now.place.previous || old.place.next === now.place.next;
    if (!owner) return hasSameNeighbour && !!old.home && (!old.home.parent || this.items.sure.newOf.has(old.home));
    if (old.stance === "within") return hasSameNeighbour;
    if (owner === now.owner) return old.stance === now.stance || (old.sharesLine && now.sharesLine);
    const touched = touchedBy(now, this.after);
    return !!touched && this.items.sure.oldOf.get(touched) === touchedBy(old, this.before);
  }

  /** Whether a comment's owner was renamed, moved, replaced or switched, and the comment is still with it. */
  private followsOwner(old: Placed, now: Placed, owner: Item | undefined): boolean {
    const near = [now.owner, touchedBy(now, this.after)];
    const isBetweenSame = old.place.previous === now.place.previous && old.place.next === now.place.next;
    if (isBetweenSame && near.some((item) => isInAny(this.switchedOn.items, item))) return true;
    if (owner) return false;
    return isInAny(this.switchedOff.items, old.owner) || near.some((item) => item && !this.items.sure.oldOf.has(item));
  }

  /** A tool writes no comments of its own, so one that is there twice now was copied along with some spacing. */
  private judgeNew(comment: Placed, original: Placed | undefined): void {
    const isSwitched =
      this.switchedOff.has(comment) ||
      this.remarked.oldOf.has(comment) ||
      isInAny(this.switchedOn.items, comment.owner);
    if (!original || isSwitched || !hasWords(comment.text)) this.report("added", "is new", undefined, comment);
    else this.report("added", `is a copy of that of ${describeItem(original.owner)}`, undefined, comment).damage = true;
  }
}
