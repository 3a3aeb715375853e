// What became of each comment line. Ownership can change with a comment's neighbours, as when a heading is left
// over one entry, so a comment that stands where it stood is never a finding.
import { excerpt } from "../../base/errors.js";
import { countWhile, listIn } from "../../base/lists.js";
import { type Item, ownEntry } from "../../model/items.js";
import { type Finding, type FindingKind, finding, nameOf } from "./findings.js";
import { Pairing } from "./pairing.js";
import { entryOf, type Note, type Side } from "./side.js";

/** The nearest of the items that start before a comment, and after it. */
function neighbours(items: readonly Item[], { from }: Note): (Item | undefined)[] {
  const index = countWhile(items, (item) => entryOf(item).from < from);
  return [items[index - 1], items[index]];
}

/** What a comment follows on its line, or else stands above. */
const touchedBy = (note: Note, { written }: Side): Item | undefined =>
  neighbours(written, note)[note.sharesLine ? 0 : 1];

/** Gives each comment's owner and its neighbours that both texts have, as numbers that the texts share. */
function placesIn({ notes, written }: Side, numberOf: (item: Item | undefined) => number | undefined) {
  const shared = written.filter((item) => numberOf(item) !== undefined);
  const twins = new Map<string, Note[]>();
  return notes.map((note): Placed => {
    const [previous, next] = neighbours(shared, note).map(numberOf);
    const alike = listIn(twins, `${[previous, next, note.text]}`);
    alike.push(note);
    return { ...note, twins: alike, place: { owner: numberOf(note.owner), previous, next } };
  });
}

interface Placed extends Note {
  place: Record<"owner" | "previous" | "next", number | undefined>;
  /** The comments with its text between the same neighbours, itself among them. */
  twins: Note[];
}

/** What a comment must share with its heir beside its text, from the surest to the least. */
const ROUNDS: ((note: Placed) => unknown)[] = [
  ({ place }) => Object.values(place),
  ({ place, stance }) => [place.owner, stance === "within" && place.previous],
  ({ place }) => place.next,
  ({ place }) => place.previous,
  ({ place }) => place.owner,
  () => "",
];

export function auditComments(before: Side, after: Side, { heirs, origins }: Pairing<Item>): Finding[] {
  const numbers = new Map<Item | undefined, number>();
  for (const [old, heir] of heirs) {
    if (!ownEntry(old) === !ownEntry(heir)) numbers.set(old, numbers.size).set(heir, numbers.get(old) as number);
  }
  const [olds, news] = [before, after].map((side) => placesIn(side, (item) => numbers.get(item))) as [
    Placed[],
    Placed[],
  ];
  const pairing = new Pairing<Placed>();
  // Between two items, as many equal lines as before are the same lines, whoever owns them now.
  pairing.addByKey(olds, news, ({ place, twins, text }) => `${[place.previous, place.next, twins.length, text]}`);
  // Otherwise, where a text such as `#` is there twice, the one whose owner stays has the first claim.
  for (const claimants of [olds.filter(({ owner }) => heirs.has(owner)), olds]) {
    for (const round of ROUNDS) pairing.addByKey(claimants, news, (note) => `${round(note)}${note.text}`);
  }

  function fateOf(old: Placed, heir: Placed | undefined): [FindingKind, string] | undefined {
    const owner = heirs.get(old.owner);
    if (!heir) return owner ? ["comment-lost", "was lost"] : ["comment-removed", "went with it"];
    const touched = touchedBy(heir, after);
    // The owner was renamed, moved or replaced, and took its comment along.
    if (!owner && [heir.owner, touched].some((item) => item && !origins.has(item))) return undefined;
    const isInPlace =
      old.stance === "within"
        ? old.place.previous === heir.place.previous || old.place.next === heir.place.next
        : owner === heir.owner
          ? old.stance === heir.stance || (old.sharesLine && heir.sharesLine)
          : owner && touched && origins.get(touched) === touchedBy(old, before);
    if (isInPlace) return undefined;
    return owner === heir.owner
      ? ["comment-moved", "was moved"]
      : ["comment-reassigned", `now belongs to ${nameOf(heir.owner)}`];
  }

  const findings: Finding[] = [];
  const report = (kind: FindingKind, predicate: string, old: Note | undefined, heir: Note | undefined): void => {
    const { text, owner } = (old ?? heir) as Note;
    findings.push(finding(kind, `The comment ${excerpt(text)} of ${nameOf(owner)} ${predicate}.`, owner, old, heir));
  };
  for (const old of olds) {
    const heir = pairing.heirs.get(old);
    const fate = fateOf(old, heir);
    if (fate) report(...fate, old, heir);
  }
  for (const note of news) if (!pairing.origins.has(note)) report("comment-added", "is new", undefined, note);
  return findings;
}
