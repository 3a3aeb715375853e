import type { Selection } from "../../repro/snapshot";
import type { Span } from "../../shared/spans";
import type { TreeMode } from "../../worker/protocol";

export interface Focus {
  mode: TreeMode;
  selection: Selection;
}

export interface TreeView extends Focus {
  filter: string;
  onlyChanges: boolean;
  /** The rows that the user opened or closed, by id. */
  toggled: Record<string, boolean>;
}

/** What the edits do to a node. "within" is for one that only has changes somewhere inside it. */
export type NodeChange = "added" | "removed" | "disabled" | "changed" | "renamed" | "reordered" | "within";

export interface TreeRow extends Span {
  id: string;
  /** The text that its span is in, and the `row` of a selection on it there. */
  side: Selection["side"];
  selects: Selection["row"];
  change?: NodeChange;
  /** Its value, key or form before the change. */
  was?: string;
  isCommentedOut?: boolean;
  /** The rows that it lies within, which stay open once it is chosen. */
  ancestors: string[];
  level: number;
  position: number;
  siblings: number;
  /** Nothing for a row without children. */
  expanded: boolean | undefined;
  label: string;
  kind: string;
  preview: string;
  comments: number;
  tint: number;
}

/** What a key does in the tree: the row that it selects, and whether it opens or closes that row. */
export interface TreeMove {
  row: TreeRow;
  expand?: boolean;
}
