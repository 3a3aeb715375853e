import type { TreeRow } from "../types";

/** A row, but for its place in the list. */
export type Look = Omit<TreeRow, "id" | "ancestors" | "level" | "position" | "siblings" | "expanded">;

/** What the list of rows needs of a tree, be it of tables or of syntax. */
export interface Branches<Node extends object> {
  root: Node;
  rootId: string;
  /** The ids from the root down to the selected node. */
  trail: string[];
  children(node: Node): readonly Node[];
  hasChildren(node: Node): boolean;
  /** The id of the child at `index` of the row `parentId`. Ids outlast changes to the text. */
  idOf(node: Node, parentId: string, index: number): string;
  /** Whether a row starts open. */
  opens(node: Node): boolean;
  /** The text that the filter searches. */
  words(node: Node): string;
  look(node: Node, id: string): Look;
}

export const PREVIEW_LENGTH = 80;
