import { memo } from "../../../shared/memo";
import { indexAfterKey, pageOf, type RowPage, type RowWindow } from "../../../shared/paging";
import type { Workspace } from "../../../worker/workspace";
import type { TreeMove, TreeRow, TreeView } from "../types";
import type { Branches } from "./branches";
import { syntaxBranches } from "./syntax-branches";
import { tableBranches } from "./table-branches";

interface Placed {
  node: object;
  id: string;
  parent: Placed | undefined;
  position: number;
  siblings: number;
  isOpen: boolean;
}

type Shape = Omit<TreeView, "selection"> & {
  /** The rows around the selected one, which are open whatever the user did to them. */
  around: string[];
  /** A row that stays whether or not it matches the filter. */
  keptId: string | undefined;
};

/** With a filter, a row stays only if it or something within it matches. */
function flatten(branches: Branches<object>, { filter, toggled, around, keptId }: Shape): Placed[] {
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
    const stays =
      !needle || !parent || kept.length > 0 || id === keptId || branches.words(node).toLowerCase().includes(needle);
    if (!stays || !row.isOpen) rows.length = stays ? index + 1 : index;
    return stays;
  };
  visit({ node: branches.root, id: branches.rootId, parent: undefined, position: 1, siblings: 1, isOpen: true });
  return rows;
}

/** The last list of each tree, by its root. */
const lists = memo((_root: object, _shape: Shape): { rows?: Placed[] } => ({}));

function listOf(workspace: Workspace, view: TreeView) {
  const branches: Branches<object> = (view.mode === "tables" ? tableBranches : syntaxBranches)(workspace, view);
  const { root, trail } = branches;
  const { selection: _, ...settings } = view;
  const shape = {
    ...settings,
    around: trail.slice(0, -1),
    keptId: view.filter && view.keepsSelected ? trail.at(-1) : undefined,
  };
  const list = lists(root, shape);
  list.rows ??= flatten(branches, shape);
  const { rows } = list;
  const selectedId = trail.at(-1);
  const toRow = ({ node, id, parent, position, siblings, isOpen }: Placed): TreeRow => {
    const ancestors: string[] = [];
    for (let above = parent; above; above = above.parent) ancestors.push(above.id);
    const expanded = branches.hasChildren(node) ? isOpen : undefined;
    return { ...branches.look(node, id), id, ancestors, level: ancestors.length + 1, position, siblings, expanded };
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

/** Nothing where the filter hides it. */
export function selectedRow(workspace: Workspace, view: TreeView): TreeRow | undefined {
  const { rows, toRow, selected } = listOf(workspace, view);
  const placed = rows[selected];
  return placed && toRow(placed);
}
