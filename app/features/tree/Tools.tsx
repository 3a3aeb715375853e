import { memo } from "react";
import { useShallow } from "zustand/react/shallow";
import { store } from "../../session/store";
import type { Side } from "../../shared/sides";
import { usePage } from "../../ui/parts/hooks";
import { Menu } from "../../ui/parts/Menu";
import { treeState, useTree } from "./state";
import type { TreeMode } from "./types";

/** A row of one kind of outline means nothing in the other, so only the cursor stays. */
function setMode(mode: TreeMode, side?: Side): void {
  const { selection } = store.getState();
  const place = side && side !== selection.side ? { side, anchor: 0, head: 0 } : {};
  if (mode !== treeState.getState().mode || side) store.setState({ selection: { ...selection, ...place, row: null } });
  treeState.setState({ mode, typing: undefined, moving: undefined });
}

export const Tools = memo(() => {
  const [filter, mode, onlyChanges] = useTree(useShallow((it) => [it.filter, it.mode, it.onlyChanges] as const));
  const side = usePage(({ selection }) => selection.side);
  const tables = (label: string, isNarrowed: boolean) => ({
    label,
    isChosen: mode === "tables" && onlyChanges === isNarrowed,
    run() {
      setMode("tables");
      treeState.setState({ onlyChanges: isNarrowed, toggled: {} });
    },
  });
  const syntax = (text: Side) => ({
    label: `Syntax of the ${text}`,
    isChosen: mode === "syntax" && side === text,
    run: () => setMode("syntax", text),
  });
  const views = [tables("Tables and keys", false), tables("Only changes", true), syntax("source"), syntax("result")];
  return (
    <div className="bar tools">
      <input
        type="search"
        aria-label="Filter"
        placeholder="Filter"
        spellCheck={false}
        value={filter}
        onChange={({ target }) => treeState.setState({ filter: target.value, keepsSelected: false, toggled: {} })}
      />
      <span className="quiet">{views.slice(1).find(({ isChosen }) => isChosen)?.label}</span>
      <Menu label="Show" items={views} />
    </div>
  );
});
