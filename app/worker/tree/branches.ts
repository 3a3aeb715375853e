import { countWhile } from "../../../engine/base/lists";
import type { OutlineNode } from "../../../engine/explore";
import { formatPath, type SyntaxNode } from "../../../engine/index";
import type { TreeRow } from "../../shared/protocol";
import type { Selection } from "../../shared/snapshot";
import { count, shorten } from "../../shared/wording";
import { commentsOwnedBy, commentUnder, ownerOf } from "../comments/owners";
import { memo } from "../memo";
import type { ParsedText } from "../parsed-text";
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
export function selectedItem(parsed: ParsedText, { row, head }: Selection): OutlineNode {
  const chosen = row === null || row.startsWith("#") ? undefined : findPath(parsed, row);
  const owner = commentUnder(parsed, head)?.owner;
  const { exploration } = parsed;
  return chosen ?? (owner && exploration.find(owner)) ?? exploration.nodeAt(Math.min(head, parsed.text.length));
}

function previewOf(parsed: ParsedText, node: OutlineNode): string {
  if (node.valueRange) return shorten(spellingOf(parsed, node), PREVIEW_LENGTH);
  // The tables of an array have no names, so their first values tell them apart.
  const first = typeof node.key === "number" ? node.children()[0] : undefined;
  if (first?.valueRange) return shorten(`${first.key} = ${spellingOf(parsed, first)}`, PREVIEW_LENGTH);
  return count(node.size, node.type === "array" ? "table" : "key");
}

export const tableBranches = (parsed: ParsedText): Branches<OutlineNode> => ({
  root: parsed.exploration.root,
  rootId: ".",
  children: (node) => node.children(),
  hasChildren: (node) => isContainer(node) && node.size > 0,
  idOf: ({ key }, parentId) => childPath(parentId, key),
  opens: (node) => parsed.text.length <= OPEN_LENGTH && node.form !== "inline",
  words: (node, id) => (isContainer(node) ? id : `${id} = ${spellingOf(parsed, node)}`),
  look: (node) => ({
    from: node.from,
    to: node.to,
    label: node.parent ? formatPath([node.key]) : "document",
    kind: kindOf(node),
    preview: previewOf(parsed, node),
    comments: commentsOwnedBy(parsed, node.path).length,
    tint: ownerOf(parsed, node.path).tint,
  }),
  trail(selection) {
    const { path } = selectedItem(parsed, selection);
    return Array.from({ length: path.length + 1 }, (_, length) => pathOf({ path: path.slice(0, length) }));
  },
});

const syntaxRoot = memo(({ exploration }: ParsedText): SyntaxNode => exploration.syntax());

/** The nodes from the root down to the row that was chosen, or else to the leaf at the cursor. */
export function selectedSyntax(parsed: ParsedText, { row, head }: Selection): { node: SyntaxNode; id: string }[] {
  const chosen = row?.startsWith("#") ? row.split(".").slice(1).map(Number) : undefined;
  let last = { node: syntaxRoot(parsed), id: "#" };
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

function syntaxPreview(parsed: ParsedText, node: SyntaxNode): string {
  if (node.kind === "document" || node.kind === "bom") return "";
  const text = parsed.slice(node);
  return text.trim() ? shorten(text, PREVIEW_LENGTH) : JSON.stringify(text.slice(0, PREVIEW_LENGTH));
}

export const syntaxBranches = (parsed: ParsedText): Branches<SyntaxNode> => ({
  root: syntaxRoot(parsed),
  rootId: "#",
  children: (node) => node.children ?? [],
  hasChildren: (node) => !!node.children?.length,
  idOf: (_, parentId, index) => `${parentId}.${index}`,
  opens: () => false,
  words: (node) => (node.children ? node.kind : `${node.kind} ${parsed.slice(node)}`),
  look: (node) => {
    const { from, to, kind } = node;
    return {
      from,
      to,
      label: kind,
      kind: `${from}–${to}`,
      preview: syntaxPreview(parsed, node),
      comments: 0,
      tint: 0,
    };
  },
  trail: (selection) => selectedSyntax(parsed, selection).map(({ id }) => id),
});
