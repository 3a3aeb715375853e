import type { Range } from "../../base/changes.js";
import { excerpt } from "../../base/errors.js";
import type { Fate } from "../../decor/fate.js";
import { type Item, orderedChildren, Scalar } from "../../model/items.js";
import { spellKey } from "../../values/strings.js";
import type { Segment } from "../../values/types.js";

/** What an edit is made for. */
const CHANGES = ["added", "removed", "changed", "renamed", "comment-added", "comment-removed"] as const;

/** The kinds that only `layout: true` gives, beside `renamed`. */
type LayoutKind = "rewrapped" | "blank-lines" | "respaced" | "misshapen" | "requoted";

export type FindingKind =
  | (typeof CHANGES)[number]
  | `comment-${Fate}`
  | "invalid"
  | "reordered"
  | "respelled"
  | "line-endings"
  | "byte-order-mark"
  | LayoutKind;

/** One difference between two texts. */
export interface Finding {
  kind: FindingKind;
  /** False for a change to the data, for a new comment that is no copy, and for a comment that went with its owner. */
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

/** A longer value names nothing better than an index does. */
const LONGEST_LABEL = 40;

/** A path in which a table of an array is named by its first string, as in `bin[name="cli"]`, if it starts with one. */
function labelledPath(item: Item): string {
  const { parent, key } = item;
  if (!parent) return "";
  const above = labelledPath(parent);
  if (typeof key === "string") return (above && `${above}.`) + spellKey(key);
  const [first] = item.type === "table" ? orderedChildren(item) : [];
  const value = first?.type === "string" ? (first as Scalar).entry.value.text : "";
  const isLabel = value && value.length <= LONGEST_LABEL && !value.includes("\n");
  return `${above}[${isLabel ? `${spellKey(first?.key as string)}=${value}` : key}]`;
}

/** What a message calls an item. An index would mislead, as it changes with the elements before it. */
export function describeItem(item: Item): string {
  const { parent } = item;
  if (!parent) return "the document";
  if (parent.type === "array" && item instanceof Scalar)
    return `${excerpt(item.entry.value.text)} in ${excerpt(labelledPath(parent))}`;
  return excerpt(labelledPath(item));
}
