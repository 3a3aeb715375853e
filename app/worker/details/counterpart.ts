import { invertChanges, mapOffset } from "../../../engine/base/changes";
import type { OutlineNode } from "../../../engine/explore";
import type { Change } from "../../../engine/index";
import type { ParsedText } from "../parsed-text";
import type { Run } from "../run";

/** The same item after some changes, though it was renamed or its index shifted. Nothing where it is gone. */
export function counterpart(
  node: OutlineNode,
  before: ParsedText,
  after: ParsedText,
  changes: readonly Change[],
): OutlineNode | undefined {
  if (!node.parent) return after.exploration.root;
  const parent = counterpart(node.parent, before, after, changes);
  if (!parent || parent.type !== node.parent.type) return undefined;
  const atSamePath = after.exploration.find([...parent.path, node.key]);
  const isElement = typeof node.key === "number";
  const looksSame = (other: OutlineNode | undefined) => other && after.slice(other) === before.slice(node);
  if (atSamePath && (!isElement || (parent.size === node.parent.size && looksSame(atSamePath)))) return atSamePath;

  const isDeleted = changes.some(({ from, to, insert }) => !insert && from <= node.from && node.to <= to);
  const starts = isDeleted ? [] : [mapOffset(node.from, changes, 1), mapOffset(node.from, changes, -1)];
  // A key that the text had all along is another item, not this one renamed.
  const isNew = ({ key }: OutlineNode) => !before.exploration.find([...node.path.slice(0, -1), key]);
  const inPlace = parent.children().findLast((other) => starts.includes(other.from) && (isElement || isNew(other)));
  return isElement && !looksSame(inPlace) ? (parent.children().find(looksSame) ?? inPlace) : inPlace;
}

export const inSource = (node: OutlineNode, { source, result, changes }: Run): OutlineNode | undefined =>
  counterpart(node, result, source, invertChanges(source.text, changes));
