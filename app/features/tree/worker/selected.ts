import type { OutlineNode } from "../../../../engine/internal";
import type { Selection } from "../../../repro/snapshot";
import type { ParsedText } from "../../../text/parsed-text";
import { findPath } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import { commentUnder } from "../../comments/worker/owners";
import { childrenOf, disabledAt, Ghost, ghostOf } from "./ghost";
import { rootTwin, type Twin } from "./twin";

/** The row that was chosen, else the owner of the comment at the cursor, else the item there. */
export function selectedItem(parsed: ParsedText, { row, head }: Selection): OutlineNode {
  const chosen = row === null || row.startsWith("#") ? undefined : findPath(parsed, row);
  const owner = chosen ? undefined : commentUnder(parsed, head)?.owner;
  const { exploration } = parsed;
  return chosen ?? (owner && exploration.find(owner)) ?? exploration.nodeAt(Math.min(head, parsed.text.length));
}

/** For a cursor on a commented-out setting: its ghost, or what the edits made of it by enabling it. */
function settingAt(root: Twin, parsed: ParsedText, { side, row, head }: Selection): Twin | Ghost | undefined {
  const item = row === null && commentUnder(parsed, head) && disabledAt(parsed, head);
  if (!item) return undefined;
  const holder = root.descend(side, item.within);
  const keys = item.path.slice(item.within.length).filter((segment) => typeof segment === "string");
  const enabled = holder.descend("result", keys);
  return ghostOf(holder, item) ?? (enabled.change === "added" ? enabled : undefined);
}

/** The node of the tree of tables that a selection is on. */
export function selectedNode(workspace: Workspace, selection: Selection): Twin | Ghost {
  const parsed = workspace.parsed(selection.side);
  const root = rootTwin(workspace, selection.side);
  const twin = settingAt(root, parsed, selection) ?? root.descend(selection.side, selectedItem(parsed, selection).path);
  if (twin instanceof Ghost || twin.result) return twin;
  let gone = twin;
  while (gone.parent && !gone.parent.result) gone = gone.parent;
  return childrenOf(gone.parent ?? root).find((row) => row instanceof Ghost && row.was === gone) ?? twin;
}
