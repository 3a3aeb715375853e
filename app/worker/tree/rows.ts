import type { RowPage, RowWindow, TreeMove, TreeRow, TreeView } from "../../shared/protocol";
import { memo } from "../memo";
import { indexAfterKey, pageOf } from "../paging";
import type { ParsedText } from "../parsed-text";
import type { Workspace } from "../workspace";
import { type Branches, syntaxBranches, tableBranches } from "./branches";

interface Placed {
  node: unknown;
  id: string;
  parent: Placed | undefined;
  position: number;
  siblings: number;
  isOpen: boolean;
}

type Shape = Omit<TreeView, "selection"> & {
  /** The rows around the selected one, which are open whatever the user did to them. */
  around: string[];
};

const branchesOf = (parsed: ParsedText, mode: TreeView["mode"]): Branches<unknown> =>
  mode === "tables" ? tableBranches(parsed) : syntaxBranches(parsed);

/** With a filter, a row stays only if it or something within it matches. */
const flatten = memo((parsed: ParsedText, { mode, filter, toggled, around }: Shape): Placed[] => {
  const branches = branchesOf(parsed, mode);
  const needle = filter.trim().toLowerCase();
  const wishes = new Map([...Object.entries(toggled), ...around.map((id) => [id, true] as const)]);
  const rows: Placed[] = [];
  const visit = (row: Placed): boolean => {
    const { node, id, parent } = row;
    const index = rows.push(row) - 1;
    row.isOpen = wishes.get(id) ?? (!parent || !!needle || branches.opens(node));
    const kept: Placed[] = [];
    for (const [place, child] of (row.isOpen || needle ? branches.children(node) : []).entries()) {
      const placed = {
        node: child,
        id: branches.idOf(child, id, place),
        parent: row,
        position: kept.length + 1,
        siblings: 0,
        isOpen: false,
      };
      if (visit(placed)) kept.push(placed);
    }
    for (const child of kept) child.siblings = kept.length;
    const stays = !needle || !parent || kept.length > 0 || branches.words(node, id).toLowerCase().includes(needle);
    if (!stays || !row.isOpen) rows.length = stays ? index + 1 : index;
    return stays;
  };
  visit({ node: branches.root, id: branches.rootId, parent: undefined, position: 1, siblings: 1, isOpen: true });
  return rows;
});

function listOf(workspace: Workspace, { selection, ...shape }: TreeView) {
  const parsed = workspace.parsed(selection.side);
  const branches = branchesOf(parsed, shape.mode);
  const trail = branches.trail(selection);
  const rows = flatten(parsed, { ...shape, around: trail.slice(0, -1) });
  const selectedId = trail.at(-1);
  const toRow = ({ node, id, parent, position, siblings, isOpen }: Placed): TreeRow => {
    const ancestors: string[] = [];
    for (let above = parent; above; above = above.parent) ancestors.push(above.id);
    const expanded = branches.hasChildren(node) ? isOpen : undefined;
    return { ...branches.look(node), id, ancestors, level: ancestors.length + 1, position, siblings, expanded };
  };
  return { rows, toRow, selected: rows.findIndex(({ id }) => id === selectedId) };
}

export function tree(workspace: Workspace, { view, window }: { view: TreeView; window: RowWindow }): RowPage<TreeRow> {
  const { rows, toRow, selected } = listOf(workspace, view);
  return pageOf(rows, window, selected, toRow);
}

/** Right opens a row and then enters it; Left closes a row and then leaves it. */
export function treeMove(workspace: Workspace, { view, key }: { view: TreeView; key: string }): TreeMove | undefined {
  const { rows, toRow, selected } = listOf(workspace, view);
  const here = rows[selected];
  const row = here && toRow(here);
  const to = (placed: Placed | undefined) => placed && { row: toRow(placed) };
  if (row && key === "ArrowLeft") return row.expanded ? { row, expand: false } : to(here.parent);
  if (row?.expanded === false && key === "ArrowRight") return { row, expand: true };
  return to(rows[indexAfterKey(row?.expanded && key === "ArrowRight" ? "ArrowDown" : key, selected, rows.length)]);
}
