import type { Range } from "../../base/changes.js";
import { excerpt } from "../../base/errors.js";
import type { Item } from "../../model/items.js";
import { formatSegments, type Segment } from "../../values/types.js";

/** What an edit is made for. */
const CHANGES = ["added", "removed", "changed", "comment-added", "comment-removed"] as const;

export type FindingKind =
  | (typeof CHANGES)[number]
  | "invalid"
  | "comment-lost"
  | "comment-moved"
  | "comment-reassigned"
  | "reordered"
  | "respelled"
  | "line-endings"
  | "byte-order-mark";

/** One difference between two texts. */
export interface Finding {
  kind: FindingKind;
  /** False for a change to the data, for a new comment, and for a comment that went with its owner. */
  damage: boolean;
  message: string;
  /** The item, or the comment's owner. It is a path in the first text, unless only the second has it. */
  path: Segment[];
  /** Its place in each text that has it. */
  before: Range | undefined;
  after: Range | undefined;
}

const plain = (range: Range | undefined): Range | undefined => range && { from: range.from, to: range.to };

export function finding(kind: FindingKind, message: string, item?: Item, before?: Range, after?: Range): Finding {
  const damage = !CHANGES.some((change) => change === kind);
  return { kind, damage, message, path: item?.path ?? [], before: plain(before), after: plain(after) };
}

export const nameOf = (item: Item): string => (item.parent ? excerpt(formatSegments(item.path)) : "the document");
