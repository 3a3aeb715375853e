// The children of a table or array that stand near a place, found without visiting the rest.
import { firstSpelling, type Item, List, lastHeaderOf, type Table } from "../../model/items.js";
import type { Entry, Section } from "../../syntax/nodes.js";
import { childKeyIndex, lastPairOf, pairOrNone } from "./pairs.js";
import type { Survey } from "./survey.js";

/** How many entries or sections are visited in each direction, so that an edit stays cheap in a large file. */
const REACH = 24;

type Step = (entry: Entry) => Entry | undefined;

const previousPair: Step = (pair) => pairOrNone(pair.previous);
const nextPair: Step = (pair) => pairOrNone(pair.next);
export const previousHeader: Step = (header) => header.previous?.section?.header;
export const nextHeader: Step = (header) => header.section?.last?.next;

/** An entry, and then those around it by turns, the earlier first. */
export function outwardFrom(start: Entry | undefined, back: Step, forth: Step): Entry[] {
  if (!start) return [];
  const found = [start];
  let earlier = back(start);
  let later = forth(start);
  for (let steps = 0; steps < REACH && (earlier || later); steps++) {
    if (earlier) found.push(earlier);
    if (later) found.push(later);
    earlier &&= back(earlier);
    later &&= forth(later);
  }
  return found;
}

function childrenOfPairs(table: Table, start: Entry | undefined): (Item | undefined)[] {
  return outwardFrom(start, previousPair, nextPair).map((pair) =>
    table.form === "dotted" && !table.dottedPairs?.has(pair)
      ? undefined
      : table.children.get(pair.tape.key(pair.node + 1 + childKeyIndex(table, pair))),
  );
}

function childrenOfHeaders({ editor }: Survey, table: Table, start: Entry | undefined): (Item | undefined)[] {
  return outwardFrom(start, previousHeader, nextHeader).map((header) => {
    let item: Item | undefined = editor.tables.tableOf(header.section as Section);
    while (item && item.parent !== table) item = item.parent;
    return item;
  });
}

/** The first few elements that pass a test, from one of an array's outward, or else from its end. */
export function elementsAround(
  { items }: List,
  near: Item | undefined,
  isWanted: (item: Item) => boolean,
  most = Infinity,
): Item[] {
  const at = (near?.key as number | undefined) ?? items.length - 1;
  const found: Item[] = [];
  for (let step = 0; step < REACH * 2 && found.length < most; step++) {
    const index = step % 2 ? at + (step + 1) / 2 : at - step / 2;
    if (index >= 0 && index < items.length && isWanted(items[index] as Item)) found.push(items[index] as Item);
  }
  return found;
}

/** A container's children from one of them outward, or else from its end. The same for any history of edits. */
export function neighboursIn(survey: Survey, container: Table | List, near?: Item): Item[] {
  if (container instanceof List) return elementsAround(container, near, () => true);
  const start = near && firstSpelling(near);
  const pairs = childrenOfPairs(container, pairOrNone(start) ?? survey.once(lastPairOf, container));
  const lastHeader = survey.once(lastHeaderOf, container);
  const hasSections = lastHeader && lastHeader !== container.section?.header;
  const sections = hasSections ? childrenOfHeaders(survey, container, start?.isHeader ? start : lastHeader) : [];
  const found = new Set(start?.isHeader ? sections.concat(pairs) : pairs.concat(sections));
  found.delete(undefined);
  return [...found] as Item[];
}
