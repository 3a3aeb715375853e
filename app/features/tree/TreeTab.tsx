import { memo, useEffect, useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { RowPage, RowWindow } from "../../shared/paging";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { MenuList } from "../../ui/parts/MenuList";
import { Split } from "../../ui/parts/Split";
import { useScreen } from "../../ui/parts/screen";
import { FIRST_ROWS, VirtualList } from "../../ui/parts/VirtualList";
import { focusTree, pressInTree } from "./choosing";
import { Details } from "./Details";
import { GestureStrip } from "./GestureStrip";
import { pressOnRow } from "./keys";
import { Row } from "./Row";
import { type Moving, treeState, useTree, viewSettings } from "./state";
import { Tools } from "./Tools";
import type { TreeRow } from "./types";

/** A finger needs a taller row than a mouse does. */
const ROW_HEIGHT = matchMedia("(pointer: coarse)").matches ? 32 : 24;

/** After an open table is after the last row within it. */
const rowThatShows = ({ row, place }: NonNullable<Moving["over"]>, rows: readonly TreeRow[]): TreeRow =>
  (place === "after" && rows.findLast(({ ancestors }) => ancestors.includes(row.id))) || row;

/** Kept apart, so that a key which changes the question does not draw the old answer again. */
const Rows = memo(({ page, onWindow }: { page: RowPage<TreeRow>; onWindow(window: RowWindow): void }) => {
  const latest = useRef(page.rows);
  useEffect(() => {
    latest.current = page.rows;
  });
  const over = useTree((state) => state.moving?.over);
  const dropId = over && rowThatShows(over, page.rows).id;
  const drop = over && { place: over.place, level: over.row.level };
  return (
    <VirtualList
      role="tree"
      aria-label="Outline"
      aria-description="Enter edits a value, F2 renames, Delete removes, Space moves, and the menu key lists every action."
      className="list"
      page={page}
      rowHeight={ROW_HEIGHT}
      onWindow={onWindow}
      onMove={pressInTree}
      onKeyDown={pressOnRow}
      // The menu key has opened ours already.
      onContextMenu={(event) => event.target === event.currentTarget && event.preventDefault()}
    >
      {(row, place) => (
        <Row
          key={row.id}
          row={row}
          place={place}
          drop={row.id === dropId ? drop : undefined}
          rows={() => latest.current}
        />
      )}
    </VirtualList>
  );
});

function Tree() {
  const view = { ...useTree(useShallow(viewSettings)), selection: usePage((state) => state.selection) };
  const [window, setWindow] = useState(FIRST_ROWS);
  const page = useAnswer("tree", { view, window });
  return (
    <div className="pane">
      <Tools />
      {page?.total === 1 && view.filter && <p className="strip">Nothing matches the filter.</p>}
      {page?.total === 1 && !view.filter && view.mode === "tables" && view.onlyChanges && !page.rows[0]?.change && (
        <p className="strip">The edits do not change any key or value.</p>
      )}
      {page && <Rows page={page} onWindow={setWindow} />}
      {page && view.mode === "tables" && <GestureStrip />}
    </div>
  );
}

function RowMenu() {
  const menu = useTree((state) => state.menu);
  // It would be there again when the tab is next shown.
  useEffect(() => closeMenu, []);
  return menu && <MenuList {...menu} returnFocus={focusTree} onClose={closeMenu} />;
}

const closeMenu = (): void => treeState.setState({ menu: undefined });

export function TreeTab() {
  const isLow = ["phone", "low"].includes(useScreen());
  return (
    <div className="pane tree-tab">
      <Split id={isLow ? "tree-low" : "tree"} orientation="vertical" sizes={isLow ? [78, 22] : [62, 38]}>
        <Tree />
        <Details />
      </Split>
      <RowMenu />
    </div>
  );
}
