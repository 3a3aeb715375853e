import { type OutlineNode, type TomlScalar, tagScalar } from "../../../../engine/internal";
import type { ParsedText } from "../../../text/parsed-text";
import { childPath, isContainer } from "../../../worker/outline";
import { PAGE } from "../paging";
import type { Box, Unfolding } from "../types";

/** Boxes open by themselves until there are this many. A long pyproject.toml fits, and a lock file does not. */
export const MOST_BOXES = 400;
/** Deeper than this, a box on a phone would have no room for its keys. */
const MOST_OPEN_LEVELS = 7;
/** Enough of a long string to know it by, such as a checksum or the start of a licence. */
const MOST_CHARACTERS = 160;

function shownValue(node: OutlineNode): string | undefined {
  const { type } = node;
  if (type === "table" || type === "array" || type === "invalid") return undefined;
  const { value } = tagScalar(type, node.value() as TomlScalar);
  return value.length > MOST_CHARACTERS ? `${value.slice(0, MOST_CHARACTERS).replace(/\p{Cs}$/u, "")}…` : value;
}

const foldedBox = (node: OutlineNode, id: string): Box => ({
  id,
  key: node.key,
  type: node.type,
  value: shownValue(node),
  size: node.size,
});

/** The index that a box's page starts at: where the user turned it, else where it shows the `wanted` child. */
function pageStart(node: OutlineNode, turnedTo: number | undefined, wanted: OutlineNode | undefined): number {
  const index = turnedTo ?? (wanted ? node.children().indexOf(wanted) : 0);
  return Math.floor(Math.max(0, Math.min(index, node.size - 1)) / PAGE) * PAGE;
}

/** A text's data as boxes. They open a level at a time, so that a long file still shows its overall shape. */
export function boxesOf({ exploration }: ParsedText, { isOpen, pages, around }: Unfolding): Box {
  const root = foldedBox(exploration.root, ".");
  // A key may be called `constructor`.
  const [chosen, turned] = [new Map(Object.entries(isOpen)), new Map(Object.entries(pages))];
  const waiting = [{ node: exploration.root, box: root, level: 0, isAround: true }];
  let room = MOST_BOXES;
  for (const { node, box, level, isAround } of waiting) {
    const fits = Math.min(box.size, PAGE) <= Math.max(room, 0) && level < MOST_OPEN_LEVELS;
    if (!(chosen.get(box.id) ?? (isAround || fits))) continue;
    const step = isAround ? around[level] : undefined;
    const wanted = step === undefined ? undefined : node.child(step);
    const first = pageStart(node, turned.get(box.id), wanted);
    box.inside = { first, boxes: [] };
    for (const child of node.children().slice(first, first + PAGE)) {
      const inner = foldedBox(child, childPath(box.id, child.key));
      box.inside.boxes.push(inner);
      if (isContainer(child)) waiting.push({ node: child, box: inner, level: level + 1, isAround: child === wanted });
    }
    room -= box.inside.boxes.length;
  }
  return root;
}
