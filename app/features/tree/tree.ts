import { ask, settled } from "../../session/client/engine";
import { inTurn } from "../../session/scheduling";
import { type State, store } from "../../session/store";
import type { Side } from "../../shared/sides";
import type { Span } from "../../shared/spans";
import type { TreeMove, TreeView } from "./types";

export const treeViewOf = ({ treeMode, selection, treeFilter, treeOnlyChanges, treeToggled }: State): TreeView => ({
  mode: treeMode,
  selection,
  filter: treeFilter,
  onlyChanges: treeOnlyChanges,
  toggled: treeToggled,
});

/** Selects a row and moves the editor's cursor to it. */
export function chooseRow({ row, expand }: TreeMove): void {
  const { treeToggled } = store.getState();
  const opened = Object.fromEntries(row.ancestors.map((id) => [id, true]));
  store.setState({
    treeToggled: { ...treeToggled, ...opened, ...(expand !== undefined && { [row.id]: expand }) },
    selection: { side: row.side, anchor: row.from, head: row.from, row: row.selects },
    reveal: { editor: row.side, span: row, cursor: "move" },
  });
}

/** Selects what the latest line of the script adds, once the result has it. */
export async function selectAdded({ path, ...span }: Span & { path: string }): Promise<void> {
  const { edits } = store.getState();
  if (!(await settled()) || store.getState().edits !== edits) return;
  store.setState({
    treeFilter: "",
    selection: { side: "result", anchor: span.from, head: span.from, row: path },
    reveal: { editor: "result", span, cursor: "move" },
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
