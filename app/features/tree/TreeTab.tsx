import { type KeyboardEvent, type MouseEvent, memo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { store } from "../../session/store";
import type { RowPage, RowWindow } from "../../shared/paging";
import type { Side } from "../../shared/sides";
import { count } from "../../shared/wording";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Icon } from "../../ui/parts/Icon";
import { Menu } from "../../ui/parts/Menu";
import type { MenuItem } from "../../ui/parts/MenuList";
import { Split } from "../../ui/parts/Split";
import { FIRST_ROWS, type RowPlace, VirtualList } from "../../ui/parts/VirtualList";
import { Details, focusActions } from "./Details";
import { chooseRow, pressInTree, setTreeMode, showTreeOf, treeViewOf } from "./tree";
import type { TreeRow, TreeView } from "./types";

const INDENT = 14;
const MOST_INDENTS = 12;

type Looks = Omit<TreeRow, "from" | "to" | "ancestors">;

/** A key moves the offsets of most rows, and changes the looks of few. */
const Cells = memo(({ level, expanded, label, kind, preview, comments, tint, change, was }: Looks) => (
  <>
    <span className="name" style={{ paddingLeft: Math.min(level - 1, MOST_INDENTS) * INDENT }}>
      <span className="twisty">{expanded !== undefined && <Icon name={expanded ? "down" : "right"} />}</span>
      <span className="label">{label}</span>
    </span>{" "}
    <span className="kind">{change && change !== "within" ? change : kind}</span>{" "}
    <span className="preview">
      {preview} {was !== undefined && <span className="was">was {was}</span>}
    </span>{" "}
    {change === "within" && (
      <span className="dot" role="img" aria-label="has changes" title="Something within it is changed" />
    )}{" "}
    {comments > 0 && (
      <span className={`badge tint-${tint}`} title={`Owns ${count(comments, "comment")}`}>
        {comments} #
      </span>
    )}
  </>
));

function Row({ row, place }: { row: TreeRow; place: RowPlace }) {
  const { from: _, to: __, ancestors: ___, ...looks } = row;
  const { level, position, siblings, expanded, change, isCommentedOut } = row;
  const onClick = ({ target, detail }: MouseEvent) => {
    const toggles = expanded !== undefined && (detail === 2 || (target as Element).closest(".twisty"));
    chooseRow({ row, expand: toggles ? !expanded : undefined });
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree has the focus and the keys
    <div
      {...place}
      role="treeitem"
      className={isCommentedOut ? "tree-row commented-out" : "tree-row"}
      data-change={change}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={expanded}
      onClick={onClick}
    >
      <Cells {...looks} />
    </div>
  );
}

/** Kept apart, so that a key which changes the question does not draw the old answer again. */
const Rows = memo(({ page, onWindow }: { page: RowPage<TreeRow>; onWindow(window: RowWindow): void }) => {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    focusActions();
  };
  return (
    <VirtualList
      role="tree"
      aria-label="Outline"
      className="list"
      page={page}
      rowHeight={24}
      onWindow={onWindow}
      onMove={pressInTree}
      onKeyDown={onKeyDown}
    >
      {(row, place) => <Row key={row.id} row={row} place={place} />}
    </VirtualList>
  );
});

function showItems({ mode, onlyChanges, side }: Pick<TreeView, "mode" | "onlyChanges"> & { side: Side }): MenuItem[] {
  const tables = (label: string, treeOnlyChanges: boolean) => ({
    label,
    isChosen: mode === "tables" && onlyChanges === treeOnlyChanges,
    run() {
      if (mode !== "tables") setTreeMode("tables");
      store.setState({ treeOnlyChanges, treeToggled: {} });
    },
  });
  const syntax = (text: Side) => ({
    label: `Syntax of the ${text}`,
    isChosen: mode === "syntax" && side === text,
    run() {
      setTreeMode("syntax");
      if (side !== text) showTreeOf(text);
    },
  });
  return [tables("Tables and keys", false), tables("Only changes", true), syntax("source"), syntax("result")];
}

const Tools = memo(
  ({ filter, mode, onlyChanges, side }: Pick<TreeView, "filter" | "mode" | "onlyChanges"> & { side: Side }) => (
    <div className="bar tools">
      <input
        type="search"
        aria-label="Filter"
        placeholder="Filter"
        spellCheck={false}
        value={filter}
        onChange={({ target }) => store.setState({ treeFilter: target.value, treeToggled: {} })}
      />
      <Menu label="Show" items={showItems({ mode, onlyChanges, side })} />
    </div>
  ),
);

function Tree() {
  const view = usePage(useShallow(treeViewOf));
  const [window, setWindow] = useState(FIRST_ROWS);
  const page = useAnswer("tree", { view, window });
  return (
    <div className="pane">
      <Tools filter={view.filter} mode={view.mode} onlyChanges={view.onlyChanges} side={view.selection.side} />
      {page?.total === 1 && view.filter && <p className="strip">Nothing matches the filter.</p>}
      {page?.total === 1 && !view.filter && view.mode === "tables" && view.onlyChanges && !page.rows[0]?.change && (
        <p className="strip">The edits do not change any key or value.</p>
      )}
      {page && <Rows page={page} onWindow={setWindow} />}
    </div>
  );
}

export function TreeTab() {
  return (
    <Split id="tree" orientation="vertical" sizes={[56, 44]}>
      <Tree />
      <Details />
    </Split>
  );
}
