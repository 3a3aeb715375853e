// Writes all the new entries and sections of one edit, which may meet in one place.
import { listIn } from "../../base/lists.js";
import { keysOfHeader } from "../habits/sections.js";
import type { Block, EntryText, SectionText } from "../pieces.js";
import { addToList } from "./commas.js";
import type { EntrySpot, SectionSpot } from "./spots.js";
import { StatementWriter } from "./statements.js";
import type { Writer } from "./writer.js";

export type NewEntries = [spot: EntrySpot, entries: readonly EntryText[]];
export type NewSections = [spot: SectionSpot, blocks: readonly Block[]];

function sharedSectionOf([, [block]]: NewSections): SectionText | undefined {
  return block && "pairs" in block && block.isShared ? block : undefined;
}

/** Two keys that each bring the header `[a]` to one place get one header between them. */
function joinShared(sections: readonly NewSections[]): NewSections[] {
  const pairsByPlace = new Map<string, EntryText[]>();
  const joined: NewSections[] = [];
  for (const addition of sections) {
    const [spot] = addition;
    const shared = sharedSectionOf(addition);
    if (!shared) {
      joined.push(addition);
      continue;
    }
    const pairs = listIn(pairsByPlace, `${(spot.before ?? spot.after)?.from}${shared.header}`);
    if (!pairs.length) joined.push([spot, [{ ...shared, pairs }]]);
    for (const pair of shared.pairs) pairs.push(pair);
  }
  return joined;
}

/**
 * The order in which sections for one offset must stand: those that stay with the section above, those for the end
 * of the file, new headers for the tables below, outer before inner, and last those that go before the header below.
 */
function inStandingOrder(sections: readonly NewSections[]): NewSections[] {
  const leading = sections.filter(([{ before }]) => before);
  const depth = ([, [block]]: NewSections): number => keysOfHeader(block?.header ?? "").length;
  return [
    ...sections.filter(([{ before, after }]) => !before && after),
    ...sections.filter(([{ before, after }]) => !before && !after),
    ...leading.filter(sharedSectionOf).sort((a, b) => depth(a) - depth(b)),
    ...leading.filter((addition) => !sharedSectionOf(addition)),
  ];
}

function entriesToAdd(additions: readonly NewEntries[]): EntryText[] {
  const all: EntryText[] = [];
  for (const [{ isApart }, texts] of additions) {
    for (const text of texts) all.push(isApart && text === texts[0] ? { ...text, isApart } : text);
  }
  return all;
}

export function writeAdditions(writer: Writer, entries: readonly NewEntries[], sections: readonly NewSections[]): void {
  const statements = new StatementWriter(writer);
  const byGap = new Map<number, NewEntries[]>();
  for (const addition of entries) listIn(byGap, addition[0].gap.from).push(addition);
  for (const additions of byGap.values()) {
    const [spot] = additions[0] as NewEntries;
    // Between brackets they share the gap's comma, and so stay together.
    if (spot.gap.list) addToList(writer, spot, entriesToAdd(additions));
    else {
      const bySpot = new Map<number | boolean, NewEntries[]>();
      for (const addition of additions) listIn(bySpot, addition[0].under?.end ?? addition[0].isBefore).push(addition);
      for (const some of bySpot.values()) statements.pairs((some[0] as NewEntries)[0], entriesToAdd(some));
    }
  }
  if (sections.length)
    for (const [spot, blocks] of inStandingOrder(joinShared(sections))) statements.sections(spot, blocks);
}
