import { countWhile, type OutlineNode } from "../../../engine/explore";
import { formatPath, type SyntaxNode } from "../../../engine/index";
import type { Selection } from "../../state/snapshot";
import { count, shorten } from "../../state/wording";
import { commentsOwnedBy, commentUnder, ownerOf } from "../comments/owners";
import { memo } from "../memo";
import type { TreeRow } from "../protocol";
import type { Reading } from "../reading";
import { childPath, findPath, isContainer, kindOf, pathOf, spellingOf } from "./outline";

type Look = Pick<TreeRow, "from" | "to" | "label" | "kind" | "preview" | "comments" | "tint">;

/** What the list of rows needs of a tree, be it of tables or of syntax. */
export interface Branches<Node> {
  root: Node;
  children(node: Node): readonly Node[];
  hasChildren(node: Node): boolean;
  /** The id of the child at `index` of the row `parentId`. Ids outlast changes to the text. */
  idOf(node: Node, parentId: string, index: number): string;
  rootId: string;
  /** Whether a row starts open. */
  opens(node: Node): boolean;
  /** The text that the filter searches. */
  words(node: Node, id: string): string;
  look(node: Node): Look;
  /** The ids from the root down to the selected node. */
  trail(selection: Selection): string[];
}

const PREVIEW_LENGTH = 80;
/** A larger document starts with its tables closed. */
const OPEN_LENGTH = 20_000;

/** The row that was chosen, else the owner of the comment at the cursor, else the item there. */
export function selectedItem(reading: Reading, { row, head }: Selection): OutlineNode {
  const chosen = row === null || row.startsWith("#") ? undefined : findPath(reading, row);
  const owner = commentUnder(reading, head)?.owner;
  const { exploration } = reading;
  return chosen ?? (owner && exploration.find(owner)) ?? exploration.nodeAt(Math.min(head, reading.text.length));
}

function previewOf(reading: Reading, node: OutlineNode): string {
  if (node.valueRange) return shorten(spellingOf(reading, node), PREVIEW_LENGTH);
  // The tables of an array have no names, so their first values tell them apart.
  const first = typeof node.key === "number" ? node.children()[0] : undefined;
  if (first?.valueRange) return shorten(`${first.key} = ${spellingOf(reading, first)}`, PREVIEW_LENGTH);
  return count(node.size, node.type === "array" ? "table" : "key");
}

export const tableBranches = (reading: Reading): Branches<OutlineNode> => ({
  root: reading.exploration.root,
  rootId: ".",
  children: (node) => node.children(),
  hasChildren: (node) => isContainer(node) && node.size > 0,
  idOf: ({ key }, parentId) => childPath(parentId, key),
  opens: (node) => reading.text.length <= OPEN_LENGTH && node.form !== "inline",
  words: (node, id) => (isContainer(node) ? id : `${id} = ${spellingOf(reading, node)}`),
  look: (node) => ({
    from: node.from,
    to: node.to,
    label: node.parent ? formatPath([node.key]) : "document",
    kind: kindOf(node),
    preview: previewOf(reading, node),
    comments: commentsOwnedBy(reading, node.path).length,
    tint: ownerOf(reading, node.path).tint,
  }),
  trail(selection) {
    const { path } = selectedItem(reading, selection);
    return Array.from({ length: path.length + 1 }, (_, length) => pathOf({ path: path.slice(0, length) }));
  },
});

const syntaxRoot = memo(({ exploration }: Reading): SyntaxNode => exploration.syntax());

/** The nodes from the root down to the row that was chosen, or else to the leaf at the cursor. */
export function selectedSyntax(reading: Reading, { row, head }: Selection): { node: SyntaxNode; id: string }[] {
  const chosen = row?.startsWith("#") ? row.split(".").slice(1).map(Number) : undefined;
  let last = { node: syntaxRoot(reading), id: "#" };
  const trail = [last];
  for (let children = last.node.children; children; children = last.node.children) {
    const atCursor = Math.min(
      countWhile(children, ({ to }) => to <= head),
      children.length - 1,
    );
    const index = chosen ? (chosen[trail.length - 1] ?? -1) : atCursor;
    const node = children[index];
    if (!node) break;
    last = { node, id: `${last.id}.${index}` };
    trail.push(last);
  }
  return trail;
}

function syntaxPreview(reading: Reading, node: SyntaxNode): string {
  if (node.kind === "document" || node.kind === "bom") return "";
  const text = reading.slice(node);
  return text.trim() ? shorten(text, PREVIEW_LENGTH) : JSON.stringify(text.slice(0, PREVIEW_LENGTH));
}

export const syntaxBranches = (reading: Reading): Branches<SyntaxNode> => ({
  root: syntaxRoot(reading),
  rootId: "#",
  children: (node) => node.children ?? [],
  hasChildren: (node) => !!node.children?.length,
  idOf: (_, parentId, index) => `${parentId}.${index}`,
  opens: () => false,
  words: (node) => (node.children ? node.kind : `${node.kind} ${reading.slice(node)}`),
  look: (node) => {
    const { from, to, kind } = node;
    return {
      from,
      to,
      label: kind,
      kind: `${from}–${to}`,
      preview: syntaxPreview(reading, node),
      comments: 0,
      tint: 0,
    };
  },
  trail: (selection) => selectedSyntax(reading, selection).map(({ id }) => id),
});
