import type { OutlineNode } from "../../../../engine/internal";
import type { Selection } from "../../../repro/snapshot";
import type { ParsedText } from "../../../text/parsed-text";
import { findPath } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import { commentsIn, type OwnedComment } from "../../comments/worker/comment-owners";
import { CommentedOutSetting, childrenOf, disabledAt, settingOf, type TreeNode } from "./commented-out";
import { type ComparedItem, comparedRoot } from "./compared-item";

/** The row that was chosen, else the owner of the comment at the cursor, else the item there. */
function selectedItem(parsed: ParsedText, { row, head }: Selection, comment?: OwnedComment): OutlineNode {
  const chosen = row === null || row.startsWith("#") ? undefined : findPath(parsed, row);
  const owner = chosen ? undefined : comment?.owner;
  const { exploration } = parsed;
  return chosen ?? (owner && exploration.find(owner)) ?? exploration.nodeAt(Math.min(head, parsed.text.length));
}

/** For a cursor on a commented-out setting: its row, or what the edits made of it by enabling it. */
function settingAt(root: ComparedItem, parsed: ParsedText, { side, row, head }: Selection): TreeNode | undefined {
  const item = row === null && disabledAt(parsed, head);
  if (!item) return undefined;
  const container = root.find(side, parsed.exploration.find(item.within) ?? parsed.exploration.root);
  const keys = item.path.slice(item.within.length).filter((segment) => typeof segment === "string");
  const enabled = container.descend(keys);
  return settingOf(container, item) ?? (enabled.change === "added" ? enabled : undefined);
}

/** The node of the tree of tables that a selection is on. */
export function selectedNode(workspace: Workspace, selection: Selection): TreeNode {
  const parsed = workspace.parsed(selection.side);
  const root = comparedRoot(workspace, selection.side);
  const comment = commentsIn(workspace, selection.side).at(selection.head);
  const item =
    (comment && settingAt(root, parsed, selection)) ??
    root.find(selection.side, selectedItem(parsed, selection, comment));
  if (item instanceof CommentedOutSetting || item.result) return item;
  let gone = item;
  while (gone.parent && !gone.parent.result) gone = gone.parent;
  return childrenOf(gone.parent ?? root).find((row) => row instanceof CommentedOutSetting && row.was === gone) ?? item;
}
