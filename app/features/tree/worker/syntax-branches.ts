import type { SyntaxNode } from "../../../../engine/index";
import { countWhile } from "../../../../engine/internal";
import type { Selection } from "../../../repro/snapshot";
import { memo } from "../../../shared/memo";
import { shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { TreeView } from "../types";
import { type Branches, PREVIEW_LENGTH } from "./branches";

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

export function syntaxBranches(workspace: Workspace, { selection }: TreeView): Branches<SyntaxNode> {
  const { side } = selection;
  const parsed = workspace.parsed(side);
  return {
    root: syntaxRoot(parsed),
    rootId: "#",
    trail: selectedSyntax(parsed, selection).map(({ id }) => id),
    children: (node) => node.children ?? [],
    hasChildren: (node) => !!node.children?.length,
    idOf: (_, parentId, index) => `${parentId}.${index}`,
    opens: () => false,
    words: (node) => (node.children ? node.kind : `${node.kind} ${parsed.slice(node)}`),
    look: (node, id) => {
      const { from, to, kind } = node;
      const preview = syntaxPreview(parsed, node);
      return { side, from, to, selects: id, label: kind, kind: `${from}–${to}`, preview, comments: 0, tint: 0 };
    },
  };
}
