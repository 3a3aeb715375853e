import type { TreeMove, TreeView } from "../shared/protocol";
import type { Side } from "../shared/snapshot";
import { ask } from "./engine";
import { inTurn } from "./scheduling";
import { type State, store } from "./store";

export const treeViewOf = ({ treeMode, selection, treeFilter, treeToggled }: State): TreeView => ({
  mode: treeMode,
  selection,
  filter: treeFilter,
  toggled: treeToggled,
});

/** Selects a row and moves the editor's cursor to it. */
export function chooseRow({ row, expand }: TreeMove): void {
  const { selection, treeToggled } = store.getState();
  const opened = Object.fromEntries(row.ancestors.map((id) => [id, true]));
  store.setState({
    treeToggled: { ...treeToggled, ...opened, ...(expand !== undefined && { [row.id]: expand }) },
    selection: { side: selection.side, anchor: row.from, head: row.from, row: row.id },
    reveal: { editor: selection.side, span: row, cursor: "move" },
  });
}

export const pressInTree = inTurn(async (key: string) => {
  const move = await ask("treeMove", { view: treeViewOf(store.getState()), key });
  if (move) chooseRow(move);
});

export function showTreeOf(side: Side): void {
  store.setState(({ selection }) => ({ selection: { ...selection, side, anchor: 0, head: 0 } }));
}

export function setTreeMode(treeMode: State["treeMode"]): void {
  store.setState(({ selection }) => ({ treeMode, selection: { ...selection, row: null } }));
}
