// The commands for a row that is put before, after or into another.

import type { OutlineNode } from "../../../../engine/internal";
import type { ParsedText } from "../../../text/parsed-text";
import { childPath, isContainer, pathOf } from "../../../worker/outline";
import { matchingOf, runEdits } from "../../../worker/run";
import { scriptPathOf } from "../../../worker/selectors";
import type { DropPlace, Planned } from "../types";

export const moveBeside = (node: OutlineNode, place: "before" | "after", sibling: OutlineNode): string =>
  `move ${scriptPathOf(node)} ${place} ${scriptPathOf(sibling)}`;

/** One command takes an item to another table or array. A second is added if it does not land in the wanted place. */
export function planMove(parsed: ParsedText, node: OutlineNode, place: DropPlace, target: OutlineNode): Planned {
  const container = place === "into" ? target : target.parent;
  if (!node.parent) return { problem: "The document itself cannot be moved." };
  if (!container) return { problem: "Nothing can stand beside the document." };
  if (!isContainer(container)) return { problem: "Only a table or an array can hold another item." };
  if (container === node.parent)
    return place === "into" ? { problem: "It is in there already." } : { lines: moveBeside(node, place, target) };
  const hasKey = typeof node.key === "string";
  if (hasKey !== (container.type === "table")) {
    const problem = hasKey
      ? `\`${pathOf(node)}\` has a key, so it can only go into a table.`
      : "An element has no key, so it can only go into an array. To give it one, choose “Move to a new path”.";
    return { problem };
  }
  const across = `move ${scriptPathOf(node)} to ${childPath(scriptPathOf(container), hasKey ? node.key : container.size)}`;
  if (place === "into") return { lines: across };
  const { run } = runEdits(parsed, across);
  const [moved, sibling] = [node, target].map((old) => matchingOf(run).newOf(old));
  if (!moved || !sibling || run.steps[0]?.outcome !== "applied") return { lines: across };
  const beside = moveBeside(moved, place, sibling);
  const isNeeded = run.result.exploration.run(beside).steps[0]?.outcome === "applied";
  return { lines: isNeeded ? `${across}\n${beside}` : across };
}
