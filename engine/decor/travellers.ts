// An edit moves a comment by deleting it and writing it again. This recognises it, and gives it the owner that it had.
import { listIn } from "../base/lists.js";
import type { Entry } from "../syntax/nodes.js";
import { ARRAY } from "../syntax/tape.js";
import { containerOf, isBeside, type OwnedComment, type Verdict } from "./policy.js";

/** Where a comment's owner stands, seen from the comment. */
type Side = "next" | "previous" | "container" | "document";

export interface Traveller extends Omit<Verdict, "owner"> {
  side: Side;
  wasBeside: boolean;
  /** Whether it stood before the first element of an array. */
  wasOpening: boolean;
  /** For one that comes from the same text: its offset when that was read, and the id of its table or array. */
  home: { origin: number | undefined; container: number | undefined; disabledBy: Verdict["disabledBy"] } | undefined;
}

/** What is known of the entries around a comment that has just been written. */
interface Place {
  idOf(entry: Entry): number;
  isNew(entry: Entry | undefined): boolean;
  /** Whether the next entry of its brackets starts on the line on which it ends. */
  sharesLine(entry: Entry): boolean;
}

function sideOf({ owner, gap, line }: OwnedComment): Side {
  if (!owner) return "document";
  if (owner === gap.after) return "next";
  return owner === gap.before && (!owner.isHeader || isBeside(line)) ? "previous" : "container";
}

/** So much of the next line tells a bare `#` in a title from one in an entry's comment. */
const CONTEXT_LENGTH = 40;

function withNextLine({ text, gap, line }: OwnedComment): string {
  const next =
    gap.slice(line.end, Math.min(gap.to, line.end + CONTEXT_LENGTH * 2)).trimStart() || gap.after?.text || "";
  return `${text}\n${/^.*/.exec(next.slice(0, CONTEXT_LENGTH))?.[0]}`;
}

/** The owner of a comment that stood on one side of its owner, and now stands on a line of its own. */
function ownerOfLine(traveller: Traveller, comment: OwnedComment, place: Place): Entry | undefined {
  const { side, wasBeside, wasOpening, home } = traveller;
  const { before, after, list } = comment.gap;
  const container = containerOf(comment.gap);
  if (side === "previous" && !wasBeside && place.isNew(before)) return before;
  if (side === "next" || side === "previous") {
    // It stands above the line on which its owner has landed, and another entry may start that line.
    const isAboveStranger = list && after && !place.isNew(after) && place.sharesLine(after);
    return after && !isAboveStranger ? after : container;
  }
  if (side === "document") {
    // One that was the document's within a section, such as a marker, is not the section's for having moved with it.
    if (!list && home?.container !== undefined) return undefined;
    const isAmongEntries = list || (after && !after.isHeader);
    return isAmongEntries || comment.owner === container ? container : undefined;
  }
  // A table that is put on one line has the comments that were within it above that line. So has an array that becomes sections.
  if (wasOpening && after?.isArrayHeader && place.isNew(after)) return after;
  const hasLeft = home && !place.isNew(container) && home.container !== (container && place.idOf(container));
  return hasLeft && place.isNew(after) && (after?.value.isList || after?.isHeader) ? after : container;
}

export class Travellers {
  /** By their text, and by their text with the line after it. There is one for each side. */
  private readonly known = new Map<string, Traveller[]>();

  add(comment: OwnedComment, home: Traveller["home"]): void {
    const { rule, isCorrected, text, line, gap } = comment;
    const wasOpening = gap.list?.kind === ARRAY && !gap.before;
    const traveller = { side: sideOf(comment), wasBeside: isBeside(line), wasOpening, rule, isCorrected, home };
    for (const key of [withNextLine(comment), text]) {
      const alike = listIn(this.known, key);
      if (!alike.some(({ side }) => side === traveller.side)) alike.push(traveller);
    }
  }

  /** The verdict for a comment that has been written again. It comes with the owner that the text alone would give it. */
  arrive(comment: OwnedComment, place: Place): { verdict: Verdict; origin: number | undefined } | undefined {
    const alike = this.known.get(withNextLine(comment)) ?? this.known.get(comment.text) ?? [];
    const traveller = alike.find(({ side }) => side === sideOf(comment)) ?? alike[0];
    if (!traveller) return undefined;
    const { side, wasBeside, isCorrected, home } = traveller;
    const origin = home?.origin;
    if (isBeside(comment.line)) {
      const owner = side === "container" && comment.gap.list ? containerOf(comment.gap) : comment.owner;
      return { verdict: { owner, rule: comment.rule }, origin };
    }
    const owner = ownerOfLine(traveller, comment, place);
    const isNewlyAbove = owner && owner === comment.gap.after && side !== "next";
    const rule = isNewlyAbove ? "above" : wasBeside ? "inside" : traveller.rule;
    return { verdict: { owner, rule, isCorrected, disabledBy: home?.disabledBy }, origin };
  }
}
